package tenantschema

import (
	"context"

	"github.com/jackc/pgx/v5"

	"example.com/tenantd/internal/db/postgres"
)

// This file serves the layouts that keep people's roles in a join table.

const newRoles = "unnest($1::bigint[], $2::text[]) AS new(account_id, role)"

// joinedToUser is the condition that the row m of the join table belongs to the user u.
func (s *Schema) joinedToUser() string {
	return "m.{user_roles.user_id} = u.{id}" + matching("m", s.layout.UserRoles.Where)
}

// keepsOtherRoles is set for the rest of a transaction by [Schema.KeepOtherRoles].
type keepsOtherRoles bool

// KeepOtherRoles turns the transaction's later [SetRole] writes into [EnsureRole] ones. It is for a
// change to the global record that only follows the tenant's tables, as adoption and a rename do.
func (s *Schema) KeepOtherRoles() { *postgres.Local[keepsOtherRoles](s.tx) = true }

func (s *Schema) effective(role RoleWrite) RoleWrite {
	if role == SetRole && *postgres.Local[keepsOtherRoles](s.tx) {
		return EnsureRole
	}
	return role
}

// joinRoles gives each user's linked row their role.
func (s *Schema) joinRoles(ctx context.Context, users []User, role RoleWrite) error {
	join := s.layout.UserRoles
	if join == nil || role == SkipRole {
		return nil
	}
	accountIDs, names := column(users, accountID), column(users, func(u User) string { return u.Role })
	if _, err := s.deleteJoinedRoles(ctx, accountIDs, names, s.effective(role)); err != nil {
		return err
	}
	row := append(values{}.with(join.UserID, "u.{id}").with(join.RoleID, s.roleID("new.role")), join.Where...)
	_, err := s.exec(ctx, row.insertInto("{user_roles}")+" FROM {users} u JOIN "+newRoles+
		" ON u.{account_id} = new.account_id WHERE NOT "+s.hasNewRole(), accountIDs, names)
	return err
}

func (s *Schema) hasNewRole() string {
	return "EXISTS (SELECT FROM {user_roles} m WHERE " + s.joinedToUser() + " AND m.{user_roles.role_id} = " + s.roleID("new.role") + ")"
}

// deleteJoinedRoles deletes each account's roles but the one beside it in keep, which may be nil. It
// returns the names of those that it deleted.
func (s *Schema) deleteJoinedRoles(ctx context.Context, accountIDs []int, keep []string, role RoleWrite) ([]string, error) {
	join := s.layout.UserRoles
	if join == nil {
		return nil, nil
	}
	unwanted := "m.{user_roles.role_id} IS DISTINCT FROM " + s.roleID("new.role")
	if role == EnsureRole {
		unwanted = "NOT " + s.hasNewRole() + " AND m.{user_roles.role_id} IN (SELECT r.{roles.id} FROM " + s.ownRoles() + ")"
	}
	check := s.planReadBack(ctx)
	s.checkAtOnce(ctx)
	deleted, err := query(ctx, s, pgx.RowTo[string], "DELETE FROM {user_roles} m USING {users} u, "+newRoles+
		" WHERE u.{account_id} = new.account_id AND "+s.joinedToUser()+" AND "+unwanted+
		" RETURNING coalesce((SELECT r.{roles.name}::text FROM {roles} r WHERE r.{roles.id} = m.{user_roles.role_id}), '')",
		accountIDs, append([]string{}, keep...))
	if err != nil || !check.needed {
		return deleted, err
	}
	return deleted, s.requireVisible(ctx, join.Table, false,
		"u.{user_roles.user_id} IN (SELECT {id} FROM {users} WHERE {account_id} = ANY($1::bigint[]))", accountIDs)
}

// DropOtherRoles leaves a member with one role, and returns the names of the others that they had.
func (s *Schema) DropOtherRoles(ctx context.Context, accountID int, role string) ([]string, error) {
	if s.layout.UserRoles == nil {
		return nil, nil
	}
	dropped, err := s.deleteJoinedRoles(ctx, []int{accountID}, []string{role}, SetRole)
	if err != nil {
		return nil, err
	}
	rows, err := s.rows(ctx, true, ofAccounts, []int{accountID})
	for _, row := range rows {
		if !row.hasNoRoleBut(role) {
			return nil, s.notWritten(s.layout.UserRoles.Table)
		}
	}
	return dropped, err
}
