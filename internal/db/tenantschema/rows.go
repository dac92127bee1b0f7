package tenantschema

import (
	"context"
	"slices"
	"strings"

	"github.com/jackc/pgx/v5"

	"example.com/tenantd/internal/base/pointer"
)

// Row is a row of the users table, whatever the layout calls its columns. Anything may be null.
type Row struct {
	LocalID   string
	AccountID *int
	Email     *string
	FullName  *string
	// PasswordHash is nil too where the row has the layout's mark for none.
	PasswordHash *string
	// Role is the column with a role's name.
	Role     *string
	IsActive *bool
	// Roles are the names of the roles that its id column or the join table point at, oldest first.
	Roles []string
}

const (
	ofAccounts = "u.{account_id} = ANY($1::bigint[])"
	isLinked   = "u.{account_id} IS NOT NULL"
)

// AllRows returns every row of the users table, the application's own included.
func (s *Schema) AllRows(ctx context.Context) ([]Row, error) {
	tables := []string{s.layout.Users.Table, s.layout.Roles.Table}
	if join := s.layout.UserRoles; join != nil {
		tables = append(tables, join.Table)
	}
	for _, table := range tables {
		if err := s.requireVisible(ctx, table, true, "true"); err != nil {
			return nil, err
		}
	}
	return s.rows(ctx, true, "true")
}

// LinkedRows returns the rows that are linked to an account. A missing table counts as empty. known
// are the accounts that tenantd has given a row here: if one lacks it, a policy may be hiding it.
func (s *Schema) LinkedRows(ctx context.Context, present Presence, known []int) ([]Row, error) {
	if !present.Users {
		return nil, nil
	}
	rows, err := s.rows(ctx, present.Roles && present.UserRoles, isLinked)
	if err != nil || !present.MayHideRows {
		return rows, err
	}
	seen := make(map[int]bool, len(rows))
	for _, row := range rows {
		seen[*row.AccountID] = true
	}
	return rows, s.requireVisible(ctx, s.layout.Users.Table, slices.ContainsFunc(known, func(id int) bool { return !seen[id] }), isLinked)
}

func (s *Schema) rows(ctx context.Context, withRoles bool, where string, args ...any) ([]Row, error) {
	l := s.layout.Users
	read := func(column, sqlType string) string {
		if column == "" {
			return "NULL::" + sqlType
		}
		return "u." + quote(column) + "::" + sqlType
	}
	roles := "NULL::text[]"
	names := "ARRAY(SELECT r.{roles.name}::text FROM " + s.ownRoles() + " AND r.{roles.id} "
	switch {
	case withRoles && l.RoleID != "":
		roles = names + "= u." + quote(l.RoleID) + ")"
	case withRoles && s.layout.UserRoles != nil:
		roles = names + "IN (SELECT m.{user_roles.role_id} FROM {user_roles} m WHERE " + s.joinedToUser() + ") ORDER BY r.{roles.id})"
	}
	columns := []string{
		read(l.ID, "text"), read(l.AccountID, "bigint"), read(l.Email, "text"), s.readName(), read(l.PasswordHash, "text"),
		read(l.Role, "text"), read(l.IsActive, "boolean"), roles,
	}
	return query(ctx, s, func(row pgx.CollectableRow) (r Row, err error) {
		err = row.Scan(&r.LocalID, &r.AccountID, &r.Email, &r.FullName, &r.PasswordHash, &r.Role, &r.IsActive, &r.Roles)
		return s.withoutMark(r), err
	}, "SELECT "+strings.Join(columns, ", ")+" FROM {users} u WHERE "+where+" ORDER BY u.{id}", args...)
}

func (s *Schema) readName() string {
	l := s.layout.Users
	read := func(column string) string { return "nullif(u." + quote(column) + "::text, " + orNull(l.NoName) + ")" }
	switch {
	case l.FullName != "":
		return read(l.FullName)
	case l.FirstName != "":
		return "nullif(concat_ws(' ', nullif(" + read(l.FirstName) + ", ''), nullif(" + read(l.LastName) + ", '')), '')"
	}
	return "NULL::text"
}

// withoutMark clears a hash that stands for none. Django follows its mark with random letters.
func (s *Schema) withoutMark(r Row) Row {
	mark := s.layout.Users.NoHash
	if r.PasswordHash != nil && (*r.PasswordHash == "" || (mark != nil && *mark != "" && strings.HasPrefix(*r.PasswordHash, *mark))) {
		r.PasswordHash = nil
	}
	return r
}

func (r Row) hasNoRoleBut(role string) bool {
	return !slices.ContainsFunc(r.Roles, func(other string) bool { return other != role })
}

// Differences names the columns in which a row is not what a user calls for. Unless role is
// [SetRole], further roles in a join table are no difference.
func (s *Schema) Differences(u User, row Row, role RoleWrite) (columns []string) {
	l := s.layout.Users
	compare := func(column string, same bool) {
		if column != "" && !same {
			columns = append(columns, column)
		}
	}
	sameName := pointer.Same(row.FullName, u.FullName) || (row.FullName == nil && pointer.Same(u.FullName, l.NoName))
	compare(l.Email, pointer.Same(row.Email, &u.Email))
	compare(l.FullName, sameName)
	compare(l.FirstName, sameName)
	compare(l.LastName, sameName)
	compare(l.PasswordHash, pointer.Same(row.PasswordHash, s.HashFor(u)))
	compare(l.Role, pointer.Same(row.Role, &u.Role) || role == SkipRole)
	hasRole := role == SkipRole || (slices.Contains(row.Roles, u.Role) && (role == EnsureRole || row.hasNoRoleBut(u.Role)))
	compare(l.RoleID, hasRole)
	if join := s.layout.UserRoles; join != nil {
		compare(join.Table, hasRole)
	}
	compare(l.IsActive, pointer.Same(row.IsActive, &u.IsActive))
	return columns
}
