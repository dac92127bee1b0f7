package tenantschema

import (
	"context"
	"encoding/json"
	"regexp"
	"slices"
	"strings"

	"github.com/jackc/pgx/v5"

	"example.com/tenantd/internal/db/postgres"
)

// keysWith reads a permissions column. The application may have written anything there, and only an
// object has keys.
func keysWith(column []byte, wanted string) []string {
	names := []string{}
	for name, value := range asObject(column) {
		if string(value) == wanted {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return names
}

func asObject(column []byte) map[string]json.RawMessage {
	var object map[string]json.RawMessage
	if json.Unmarshal(column, &object) != nil || object == nil {
		return map[string]json.RawMessage{}
	}
	return object
}

// grantOnly edits a permissions column so that it grants exactly what a role does. Keys that grant
// nothing stay, since the application may tell false from absent.
func (s *Schema) grantOnly(column []byte, role Role) string {
	object := asObject(column)
	for _, name := range role.Denied {
		object[name] = json.RawMessage("false")
	}
	for _, name := range keysWith(column, "true") {
		if delete(object, name); s.layout.Roles.WithdrawnIsFalse {
			object[name] = json.RawMessage("false")
		}
	}
	for _, name := range role.Permissions {
		object[name] = json.RawMessage("true")
	}
	encoded, _ := json.Marshal(object) //nolint:errchkjson // Each value was read as JSON.
	return string(encoded)
}

var tableInQuery = regexp.MustCompile(`\{schema\}\.(\w+|"[^"]+")`)

// RolesWithPermissions is [Schema.Roles], with the permissions that the layout's query finds. A tenant
// that lacks a table of that query has none.
func (s *Schema) RolesWithPermissions(ctx context.Context) (Roles, error) {
	roles, err := s.Roles(ctx)
	sql := strings.TrimRight(s.layout.Roles.PermissionsQuery, "; \t\r\n")
	if err != nil || sql == "" {
		return roles, err
	}
	var complete bool
	if err := postgres.Get(s.own(ctx), s.tx, "SELECT NOT EXISTS (SELECT FROM unnest($1::text[]) AS name WHERE to_regclass(name) IS NULL)",
		[]any{column(tableInQuery.FindAllString(sql, -1), s.qualify)}, &complete); err != nil || !complete {
		return roles, err
	}
	type grant struct{ Role, Permission string }
	grants, err := query(ctx, s, pgx.RowToStructByPos[grant], "SELECT DISTINCT r.{roles.name}::text, p.name::text FROM ("+sql+"\n) AS p(role_id, name), "+
		s.ownRoles()+" AND r.{roles.id} = p.role_id AND p.name IS NOT NULL")
	byRole := map[string][]string{}
	for _, g := range grants {
		byRole[g.Role] = append(byRole[g.Role], g.Permission)
	}
	for i, role := range roles {
		roles[i].Permissions = append([]string{}, slices.Sorted(slices.Values(byRole[role.Name]))...)
	}
	return roles, err
}
