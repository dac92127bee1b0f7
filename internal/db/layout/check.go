package layout

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"example.com/tenantd/internal/base/password"
	"example.com/tenantd/internal/base/text"
)

// maxIdentifier is the length in bytes past which PostgreSQL cuts a name.
const maxIdentifier = 63

// IsIdentifier reports whether PostgreSQL would keep a name as it is.
func IsIdentifier(name string) bool {
	return name != "" && len(name) <= maxIdentifier &&
		!strings.ContainsFunc(name, func(r rune) bool { return unicode.IsControl(r) || r == unicode.ReplacementChar })
}

// checker keeps the first mistake.
type checker struct {
	*Layout
	err error
}

func (c *checker) refuseIf(wrong bool, key, format string, args ...any) {
	if wrong && c.err == nil {
		c.err = fmt.Errorf("line %d: %s %s", c.Line(key), key, fmt.Sprintf(format, args...))
	}
}

// check also fills in the defaults.
func (l *Layout) check() error {
	l.NewTenants = cmp.Or(l.NewTenants, ByApplication)
	l.Users.ID, l.Users.AccountID = cmp.Or(l.Users.ID, "id"), cmp.Or(l.Users.AccountID, "saas_user_id")
	l.Roles.ID, l.Roles.Name = cmp.Or(l.Roles.ID, "id"), cmp.Or(l.Roles.Name, "name")

	c := &checker{Layout: l}
	c.refuseIf(l.Name == "", "name", "is missing")
	c.refuseIf(l.NewTenants != ByTenantd && l.NewTenants != ByApplication, "new_tenants", "must be tenantd or application")
	c.checkUsers()
	c.checkRoles()
	c.checkUserRoles()

	c.refuseIf(l.Passwords.Form != "" && !slices.Contains(password.Algorithms, l.Passwords.Form), "passwords.form", "must be one of %v", password.Algorithms)
	c.refuseIf(l.Passwords.Form == "" && l.NewTenants == ByApplication, "passwords.form", "is missing; give the one of %v that the application verifies", password.Algorithms)
	c.refuseIf(slices.Contains(l.Passwords.AlsoVerified, ""), "passwords.also_verified", "has an empty entry")
	old := l.OldRecords
	c.refuseIf(old.Accounts != "" && old.Assignments == "", "old_records.accounts", "needs assignments too")
	c.refuseIf(old.Assignments != "" && (old.Accounts == "" || old.Tenants == ""), "old_records.assignments", "needs accounts and tenants too")
	c.refuseIf(old.Plans != "" && old.Tenants == "", "old_records.plans", "needs tenants too")
	return c.err
}

func (c *checker) checkUsers() {
	u := c.Users
	c.require("users.table", u.Table, "users.email", u.Email, "users.password_hash", u.PasswordHash)
	own := c.distinct("users.", "id", u.ID, "account_id", u.AccountID, "email", u.Email, "username", u.Username, "full_name", u.FullName,
		"first_name", u.FirstName, "last_name", u.LastName, "password_hash", u.PasswordHash, "role", u.Role, "role_id", u.RoleID,
		"is_active", u.IsActive, "created_at", u.CreatedAt, "updated_at", u.UpdatedAt)
	c.refuseIf(u.FirstName != "" && u.LastName == "", "users.first_name", "needs last_name too")
	c.refuseIf(u.LastName != "" && u.FirstName == "", "users.last_name", "needs first_name too")
	c.refuseIf(u.FullName != "" && u.FirstName != "", "users.full_name", "cannot go with first_name and last_name")
	c.refuseIf(u.NoHash != nil && password.CheckHash(*u.NoHash) == nil, "users.no_hash", "is a hash that a password would match")
	c.checkValues("users.new_row", u.NewRow, own[1:]) // It may give the id.
	c.checkValues("users.when_inactive", u.WhenInactive, own)
	c.checkValues("users.when_removed", u.WhenRemoved, own)
	c.checkValues("users.when_erased", u.WhenErased, own)
	for _, column := range u.AllowNull {
		c.checkColumn("users.allow_null", column, own)
	}
}

func (c *checker) checkRoles() {
	r := c.Roles
	c.require("roles.table", r.Table)
	c.refuseIf(r.Table == c.Users.Table, "roles.table", "is also the table of users")
	own := c.distinct("roles.", "id", r.ID, "name", r.Name, "description", r.Description, "permissions", r.Permissions)
	c.refuseIf(r.Permissions != "" && r.PermissionsQuery != "", "roles.permissions_query", "cannot go with permissions")
	c.refuseIf(r.WithdrawnIsFalse && r.Permissions == "", "roles.withdrawn_is_false", "needs permissions")
	c.refuseIf(r.AddedByTenantd && len(r.Where)+len(r.NewRow) > 0, "roles.added_by_tenantd", "cannot go with where or new_row")
	c.checkValues("roles.where", r.Where, own)
	for _, value := range r.Where {
		own = append(own, value.Column)
	}
	c.checkValues("roles.new_row", r.NewRow, own[1:])
	name, err := text.OptionalName("the name", r.ForPeopleWithNone)
	c.refuseIf(err != nil || name != r.ForPeopleWithNone, "roles.for_people_with_none", "is no valid name for a role")
}

func (c *checker) checkUserRoles() {
	join, inColumn := c.UserRoles, c.Users.Role != "" || c.Users.RoleID != ""
	c.refuseIf(join == nil && !inColumn, "users", "has no place for a role; give it role or role_id, or add user_roles")
	if join == nil {
		return
	}
	c.refuseIf(inColumn, "user_roles", "cannot go with users.role or users.role_id")
	c.refuseIf(c.NewTenants == ByTenantd, "user_roles", "needs new_tenants: application")
	c.require("user_roles.table", join.Table, "user_roles.user_id", join.UserID, "user_roles.role_id", join.RoleID)
	c.refuseIf(join.Table == c.Users.Table || join.Table == c.Roles.Table, "user_roles.table", "is also the table of users or of roles")
	c.checkValues("user_roles.where", join.Where, c.distinct("user_roles.", "user_id", join.UserID, "role_id", join.RoleID))
}

// require takes pairs of a key and its value.
func (c *checker) require(pairs ...string) {
	for pair := range slices.Chunk(pairs, 2) {
		c.refuseIf(pair[1] == "", pair[0], "is missing")
		c.checkColumn(pair[0], pair[1], nil)
	}
}

// distinct takes pairs of a key and its column, and returns the columns that are given.
func (c *checker) distinct(section string, pairs ...string) (columns []string) {
	for pair := range slices.Chunk(pairs, 2) {
		if pair[1] != "" {
			c.checkColumn(section+pair[0], pair[1], columns)
			columns = append(columns, pair[1])
		}
	}
	return columns
}

func (c *checker) checkValues(key string, values Values, taken []string) {
	c.refuseIf(len(values) > 0 && c.NewTenants == ByTenantd, key, "needs new_tenants: application")
	for _, value := range values {
		c.checkColumn(key+"."+value.Column, value.Column, taken)
		taken = append(slices.Clip(taken), value.Column)
	}
}

func (c *checker) checkColumn(key, name string, taken []string) {
	c.refuseIf(!IsIdentifier(name) || strings.ContainsAny(name, `"{}`), key,
		"must be a name as PostgreSQL stores it, without quotes and of at most %d bytes", maxIdentifier)
	c.refuseIf(slices.Contains(taken, name), key, "names the column %s, which another key already does", name)
}
