package tenantschema

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/jackc/pgx/v5"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/base/text"
	"example.com/tenantd/internal/db/postgres"
)

// Role is a row of a tenant's roles table.
type Role struct {
	Name        string  `json:"name"`
	Description *string `json:"description"`
	// Permissions are the names of those that are granted, sorted.
	Permissions []string `json:"permissions"`
	// Denied are the names that are false, under a layout where that differs from absent.
	Denied []string `json:"-"`
}

// Roles is a tenant's role configuration.
type Roles []Role

// Find returns the role with this name, regardless of case and outer spaces, or nil. If the
// application has made two that differ only so, the exact spelling wins.
func (roles Roles) Find(name string) *Role {
	i := slices.IndexFunc(roles, func(r Role) bool { return r.Name == name })
	if i < 0 {
		i = slices.IndexFunc(roles, func(r Role) bool { return text.SameName(r.Name, name) })
	}
	if i < 0 {
		return nil
	}
	return &roles[i]
}

// NotFound is ROLE_NOT_FOUND about an input field, with the names to choose from.
func (roles Roles) NotFound(field, name string) *fault.Error {
	names := make([]string, len(roles))
	for i, role := range roles {
		names[i] = role.Name
	}
	remedy := "Use one of: " + strings.Join(names, ", ")
	if len(roles) == 0 {
		remedy = "Create a role first"
	}
	return fault.New(fault.RoleNotFound, "The tenant has no role %.200q. %s.", name, remedy).
		With("field", field).With("roles", names)
}

// Role returns the role that the input field names, or ROLE_NOT_FOUND.
func (s *Schema) Role(ctx context.Context, field, name string) (*Role, error) {
	roles, err := s.Roles(ctx)
	if err != nil {
		return nil, err
	}
	if role := roles.Find(name); role != nil {
		return role, nil
	}
	return nil, roles.NotFound(field, name)
}

// lastRoles is the transaction's latest reading of a roles table.
type lastRoles struct {
	schema string
	roles  Roles
	// required are the schema and the name of the last call of RequireRole.
	required [2]string
}

// ownRoles selects, as r, the rows of the roles table that are tenantd's concern. More conditions may follow.
func (s *Schema) ownRoles() string {
	return "{roles} r WHERE r.{roles.name} IS NOT NULL" + matching("r", s.layout.Roles.Where)
}

// roleID is the SQL for the id of a role, given the SQL for its name.
func (s *Schema) roleID(name string) string {
	return "(SELECT r.{roles.id} FROM " + s.ownRoles() + " AND r.{roles.name} = " + name + " LIMIT 1)"
}

// Roles returns the roles, oldest first. Repeated calls in a transaction share one reading, which
// callers must not modify. Permissions that are kept in other tables are left out; see
// [Schema.RolesWithPermissions].
func (s *Schema) Roles(ctx context.Context) (Roles, error) {
	last := postgres.Local[lastRoles](s.tx)
	if last.schema != s.quoted {
		roles, err := query(ctx, s.everyday(), s.scanRole, s.selectRoles())
		if err != nil {
			return nil, err
		}
		last.schema, last.roles = s.quoted, roles
	}
	return last.roles, nil
}

// ErrNotExactRole fails a transaction in which [Schema.RequireRole] did not find its role.
var ErrNotExactRole = errors.New("tenantschema: no role has exactly this name")

// RequireRole makes the transaction's next statement fail unless a role has exactly this name. It saves
// [Schema.Role]'s round trip for a caller who can start again.
func (s *Schema) RequireRole(ctx context.Context, name string) {
	s.tx.Require(s.everyday().onTables(ctx), func(rows pgx.Rows) error {
		// The column's type may compare without regard to case.
		if found, err := pgx.CollectRows(rows, pgx.RowTo[string]); !slices.Contains(found, name) {
			return cmp.Or(err, ErrNotExactRole)
		}
		return nil
	}, s.qualify("SELECT r.{roles.name}::text FROM "+s.ownRoles()+" AND r.{roles.name}::text = $1::text"), name)
	postgres.Local[lastRoles](s.tx).required = [2]string{s.quoted, name}
}

// RequiresRole reports whether [Schema.RequireRole] has been called for this role, so that the transaction
// cannot commit without it.
func (s *Schema) RequiresRole(name string) bool {
	return postgres.Local[lastRoles](s.tx).required == [2]string{s.quoted, name}
}

func (s *Schema) selectRoles() string {
	read := func(column string) string {
		if column == "" {
			return "NULL::text"
		}
		return "r." + quote(column) + "::text"
	}
	l := s.layout.Roles
	return "SELECT " + read(l.Name) + ", " + read(l.Description) + ", " + read(l.Permissions) + " FROM " + s.ownRoles() + " ORDER BY r.{roles.id}"
}

func (s *Schema) scanRole(row pgx.CollectableRow) (role Role, err error) {
	var permissions []byte
	err = row.Scan(&role.Name, &role.Description, &permissions)
	if role.Permissions = keysWith(permissions, "true"); s.layout.Roles.WithdrawnIsFalse {
		role.Denied = keysWith(permissions, "false")
	}
	return role, err
}
