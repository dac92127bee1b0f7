package tenantschema

import (
	"context"
	"slices"

	"github.com/jackc/pgx/v5"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/base/pointer"
	"example.com/tenantd/internal/base/text"
	"example.com/tenantd/internal/db/postgres"
)

// CheckRoleChange refuses a change for which the layout has no place. For a new role, from is empty.
func (s *Schema) CheckRoleChange(from, to Role) error {
	switch l := s.layout.Roles; {
	case l.Description == "" && to.Description != nil:
		return fault.Invalid("description", "Under the layout %s, roles have no description. Leave it out.", s.layout.Name)
	case l.Permissions == "" && !slices.Equal(from.Permissions, to.Permissions):
		return fault.Invalid("permissions", "Under the layout %s, only the application sets permissions. Leave them out, and set them there.", s.layout.Name)
	}
	return nil
}

// writeRoles runs a statement that changes the roles table.
func (s *Schema) writeRoles(ctx context.Context, sql string, args ...any) error {
	*postgres.Local[lastRoles](s.tx) = lastRoles{}
	_, err := s.exec(ctx, sql, args...)
	return err
}

// confirmRoles reads the roles back, and fails unless the table has these and lacks the one that is gone.
func (s *Schema) confirmRoles(ctx context.Context, gone *string, wanted ...Role) error {
	roles, err := s.Roles(ctx)
	if err != nil {
		return err
	}
	l := s.layout.Roles
	stored := gone == nil || !slices.ContainsFunc(roles, func(r Role) bool { return r.Name == *gone })
	for _, want := range wanted {
		stored = stored && slices.ContainsFunc(roles, func(have Role) bool {
			return have.Name == want.Name && (l.Description == "" || pointer.Same(have.Description, want.Description)) &&
				(l.Permissions == "" || slices.Equal(have.Permissions, slices.Sorted(slices.Values(want.Permissions))))
		})
	}
	if !stored {
		return s.notWritten(l.Table)
	}
	return nil
}

// AddRoles inserts roles, with as much of each as the layout has a place for.
func (s *Schema) AddRoles(ctx context.Context, roles ...Role) error {
	l := s.layout.Roles
	row := values{}.with(l.Name, "new.name").with(l.Description, "new.description").with(l.Permissions, "new.permissions::jsonb")
	if err := s.writeRoles(ctx, slices.Concat(row, values(l.Where), values(l.NewRow)).insertInto("{roles}")+
		" FROM unnest($1::text[], $2::text[], $3::text[]) AS new(name, description, permissions)",
		column(roles, func(r Role) string { return r.Name }),
		column(roles, func(r Role) *string { return r.Description }),
		column(roles, func(r Role) string { return s.grantOnly(nil, r) })); err != nil {
		return err
	}
	return s.confirmRoles(ctx, nil, roles...)
}

// UpdateRole turns the role from into to.
func (s *Schema) UpdateRole(ctx context.Context, from, to Role) error {
	l := s.layout.Roles
	row, permissions := values{}.with(l.Name, "new.name").with(l.Description, "new.description"), "{}"
	if !slices.Equal(from.Permissions, to.Permissions) {
		current, err := query(ctx, s, pgx.RowTo[[]byte],
			"SELECT r."+quote(l.Permissions)+"::text FROM "+s.ownRoles()+" AND r.{roles.name} = $1 FOR UPDATE", from.Name)
		if err != nil {
			return err
		} else if len(current) == 0 {
			return s.notWritten(l.Table)
		}
		row, permissions = row.with(l.Permissions, "new.permissions::jsonb"), s.grantOnly(current[0], to)
	}
	if err := s.writeRoles(ctx, "UPDATE {roles} r SET "+row.set()+" FROM (SELECT $2::text, $3::text, $4::text) AS new(name, description, permissions)"+
		" WHERE r.{roles.name} = $1"+matching("r", l.Where), from.Name, to.Name, to.Description, permissions); err != nil {
		return err
	}
	return s.confirmRoles(ctx, nil, to)
}

// OtherHolders counts the users who hold a role by the tenant's tables alone: the application's own,
// and under a join table the members who have it as a further role. assigned are the accounts whose
// assignment has it.
func (s *Schema) OtherHolders(ctx context.Context, name string, assigned []int) (count int, err error) {
	if join := s.layout.UserRoles; join != nil {
		if err := s.requireVisible(ctx, join.Table, true, "u.{user_roles.role_id} = "+s.roleID("$1"), name); err != nil {
			return 0, err
		}
		return queryOne[int](ctx, s, "SELECT count(*) FROM {user_roles} m WHERE m.{user_roles.role_id} = "+s.roleID("$2")+
			" AND NOT EXISTS (SELECT FROM {users} u WHERE "+s.joinedToUser()+" AND "+ofAccounts+")", append([]int{}, assigned...), name)
	}
	const own = "u.{account_id} IS NULL"
	if err := s.requireVisible(ctx, s.layout.Users.Table, false, own); err != nil {
		return 0, err
	}
	rows, err := s.rows(ctx, true, own)
	for _, row := range rows {
		if slices.Contains(row.Roles, name) || (row.Role != nil && text.SameName(*row.Role, name)) {
			count++
		}
	}
	return count, err
}

// DeleteRole deletes a role that only removed members still point at. It detaches them first, as
// an adopted table's foreign key might refuse, or cascade to their rows.
func (s *Schema) DeleteRole(ctx context.Context, name string) error {
	if roleID := s.layout.Users.RoleID; roleID != "" {
		holds := "u." + quote(roleID) + " = " + s.roleID("$1")
		if _, err := s.exec(ctx, "UPDATE {users} u SET "+quote(roleID)+" = NULL WHERE "+isLinked+" AND "+holds, name); err != nil {
			return err
		}
		if err := s.requireVisible(ctx, s.layout.Users.Table, false, holds, name); err != nil {
			return err
		}
		if held, err := queryOne[bool](ctx, s, "SELECT EXISTS (SELECT FROM {users} u WHERE "+holds+")", name); err != nil {
			return err
		} else if held {
			return s.notWritten(s.layout.Users.Table)
		}
	}
	if err := s.writeRoles(ctx, "DELETE FROM {roles} r WHERE r.{roles.name} = $1"+matching("r", s.layout.Roles.Where), name); err != nil {
		return err
	}
	return s.confirmRoles(ctx, &name)
}
