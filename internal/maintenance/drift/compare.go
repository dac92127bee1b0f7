package drift

import (
	"context"
	"fmt"
	"strings"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/db/tenantschema"
	"example.com/tenantd/internal/rules"
	"example.com/tenantd/internal/rules/mirror"
)

// comparison is a tenant's drift, and what repairing it takes.
type comparison struct {
	tenant  *ent.Tenant
	present tenantschema.Presence
	roles   tenantschema.Roles
	drift   []*Drift

	wrong      []tenantschema.User // as their rows should be
	unassigned []int               // accounts with an active row and no assignment
}

// compare counts a missing table as an empty one, so it also lists what that table should hold.
func (s Service) compare(ctx context.Context, tx *ent.Tx, tenant *ent.Tenant) (_ *comparison, err error) {
	schema, found := tenantschema.Of(tx, tenant), &comparison{tenant: tenant, drift: []*Drift{}}
	if found.present, err = schema.Presence(ctx); err != nil {
		return nil, err
	}
	if found.present.Roles {
		if found.roles, err = schema.Roles(ctx); err != nil {
			return nil, err
		}
	}
	rows, err := schema.LinkedRows(ctx, found.present)
	if err != nil {
		return nil, err
	}
	tables, err := s.Store.Mirror.Expected(ctx, tx.SQL(), mirror.ByTenant, []int{tenant.ID})
	if err != nil {
		return nil, err
	}
	var expected []tenantschema.User
	if len(tables) > 0 {
		expected = tables[0].Users
	}
	found.compareTables()
	found.compareRows(expected, rows)
	return found, nil
}

func (s *comparison) note(kind Kind, accountID *int, email *string, format string, args ...any) {
	s.drift = append(s.drift, &Drift{Kind: kind, UserID: accountID, Email: email, Detail: fmt.Sprintf(format, args...)})
}

func (s *comparison) compareTables() {
	if !s.present.Schema {
		s.note(SchemaMissing, nil, nil, "The schema %s is missing.", s.tenant.SchemaName)
		return
	}
	if !s.present.Roles {
		s.note(SchemaMissing, nil, nil, "The table %s.roles is missing.", s.tenant.SchemaName)
	}
	if !s.present.Users {
		s.note(SchemaMissing, nil, nil, "The table %s.users is missing.", s.tenant.SchemaName)
	}
}

func (s *comparison) compareRows(expected []tenantschema.User, rows []tenantschema.Row) {
	unclaimed := make(map[int]*tenantschema.Row, len(rows))
	for i, row := range rows {
		unclaimed[*row.AccountID] = &rows[i]
	}
	for _, user := range expected {
		before := len(s.drift)
		s.compareUser(user, unclaimed[user.AccountID])
		if len(s.drift) > before {
			s.wrong = append(s.wrong, user)
		}
		delete(unclaimed, user.AccountID)
	}
	for _, row := range rows {
		if unclaimed[*row.AccountID] != nil && rules.Same(row.IsActive, new(true)) {
			s.note(UserNotAssigned, row.AccountID, row.Email, "Row %s of users is active, but its account is not assigned to this tenant.", row.LocalID)
			s.unassigned = append(s.unassigned, *row.AccountID)
		}
	}
}

func (s *comparison) compareUser(user tenantschema.User, row *tenantschema.Row) {
	role := s.roles.Find(user.Role)
	switch {
	case role == nil:
		s.note(RoleMissing, &user.AccountID, &user.Email, "The role %q is not in roles. Repair adds it with no permissions.", user.Role)
	case role.Name != user.Role:
		s.note(RoleMissing, &user.AccountID, &user.Email, "The role %q is now spelled %q in roles.", user.Role, role.Name)
	}
	if row == nil {
		s.note(UserMissing, &user.AccountID, &user.Email, "The member has no row in users.")
		return
	}

	var differing []string
	for _, column := range []struct {
		name string
		same bool
	}{
		{"email", rules.Same(row.Email, &user.Email)},
		{"full_name", rules.Same(row.FullName, user.FullName)},
		{"password_hash", rules.Same(row.PasswordHash, user.PasswordHash)},
		{"role", rules.Same(row.Role, &user.Role)},
		{"role_id", role == nil || rules.Same(row.RoleByID, &role.Name)},
		{"is_active", rules.Same(row.IsActive, &user.IsActive)},
	} {
		if !column.same {
			differing = append(differing, column.name)
		}
	}
	if len(differing) > 0 {
		s.note(UserDiffers, &user.AccountID, &user.Email,
			"Row %s of users differs from the global record in %s.", row.LocalID, strings.Join(differing, ", "))
	}
}
