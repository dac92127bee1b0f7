package tenantschema

import (
	"context"
	"encoding/json"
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
	// Permissions are the names whose value in the table is true, sorted.
	Permissions []string `json:"permissions"`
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
}

// Roles returns the roles, oldest first. Repeated calls in a transaction share one reading, which
// callers must not modify.
func (s *Schema) Roles(ctx context.Context) (Roles, error) {
	last := postgres.Local[lastRoles](s.tx)
	if last.schema != s.quoted {
		roles, err := query(ctx, s, scanRole,
			"SELECT name, description, permissions FROM {schema}.roles WHERE name IS NOT NULL ORDER BY id")
		if err != nil {
			return nil, err
		}
		*last = lastRoles{s.quoted, roles}
	}
	return last.roles, nil
}

// writeRoles runs a statement that changes the roles table.
func (s *Schema) writeRoles(ctx context.Context, sql string, args ...any) error {
	*postgres.Local[lastRoles](s.tx) = lastRoles{}
	_, err := s.exec(ctx, sql, args...)
	return err
}

// AddRoles inserts roles.
func (s *Schema) AddRoles(ctx context.Context, roles ...Role) error {
	return s.writeRoles(ctx, `
		INSERT INTO {schema}.roles (name, description, permissions)
		SELECT name, description, permissions::jsonb
		FROM unnest($1::text[], $2::text[], $3::text[]) AS role(name, description, permissions)`,
		column(roles, func(r Role) string { return r.Name }),
		column(roles, func(r Role) *string { return r.Description }),
		column(roles, func(r Role) string { return permissionsJSON(r.Permissions) }))
}

// UpdateRole turns the role from into to. If its permissions stay the same, so does their JSON,
// with whatever else the application keeps there.
func (s *Schema) UpdateRole(ctx context.Context, from, to Role) error {
	set, args := "name = $2, description = $3", []any{from.Name, to.Name, to.Description}
	if !slices.Equal(from.Permissions, to.Permissions) {
		set, args = set+", permissions = $4::jsonb", append(args, permissionsJSON(to.Permissions))
	}
	return s.writeRoles(ctx, "UPDATE {schema}.roles SET "+set+" WHERE name = $1", args...)
}

// OwnRowsWithRole counts the application's own users that hold a role.
func (s *Schema) OwnRowsWithRole(ctx context.Context, name string) (int, error) {
	counts, err := query(ctx, s, pgx.RowTo[int], `
		SELECT count(*) FROM {schema}.users
		WHERE saas_user_id IS NULL AND role_id IN (SELECT id FROM {schema}.roles WHERE name = $1)`, name)
	if err != nil {
		return 0, err
	}
	return counts[0], nil
}

// DeleteRole deletes a role that only removed members still point at. It detaches them first, as
// an adopted table's foreign key might refuse, or cascade to their rows.
func (s *Schema) DeleteRole(ctx context.Context, name string) error {
	if _, err := s.exec(ctx, `
		UPDATE {schema}.users SET role_id = NULL
		WHERE saas_user_id IS NOT NULL AND role_id IN (SELECT id FROM {schema}.roles WHERE name = $1)`, name); err != nil {
		return err
	}
	return s.writeRoles(ctx, "DELETE FROM {schema}.roles WHERE name = $1", name)
}

func scanRole(row pgx.CollectableRow) (Role, error) {
	role := Role{Permissions: []string{}}
	var raw []byte
	if err := row.Scan(&role.Name, &role.Description, &raw); err != nil {
		return role, err
	}
	// The application may have written anything here. Only an object's true values grant.
	var granted map[string]any
	_ = json.Unmarshal(raw, &granted)
	for name, value := range granted {
		if value == true {
			role.Permissions = append(role.Permissions, name)
		}
	}
	slices.Sort(role.Permissions)
	return role, nil
}

func permissionsJSON(names []string) string {
	granted := make(map[string]bool, len(names))
	for _, name := range names {
		granted[name] = true
	}
	encoded, _ := json.Marshal(granted) //nolint:errchkjson // A map of strings to booleans always encodes.
	return string(encoded)
}
