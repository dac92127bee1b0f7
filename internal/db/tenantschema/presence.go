package tenantschema

import (
	"context"
	"slices"

	"example.com/tenantd/internal/db/postgres"
)

// Presence says which parts of a schema exist.
type Presence struct {
	// UserRoles is true, too, under a layout that has no join table.
	Schema, Users, Roles, UserRoles bool
	// MissingTables are those that the layout names and the schema lacks.
	MissingTables []string
	// MissingColumns are those that the layout names and an existing table lacks.
	MissingColumns []ColumnName
	// MayHideRows says that the users table has row level security, or is a view.
	MayHideRows bool
}

// ColumnName is a column of one of a schema's tables.
type ColumnName struct{ Table, Name string }

// Lacks reports whether an existing table lacks one of the layout's columns.
func (p Presence) Lacks(table, column string) bool {
	return slices.Contains(p.MissingColumns, ColumnName{table, column})
}

// Presence looks for the schema, and for the tables and columns of the layout.
func (s *Schema) Presence(ctx context.Context) (Presence, error) {
	const columnsOf = "(SELECT array_agg(attname::text) FROM pg_attribute WHERE NOT attisdropped AND attrelid = to_regclass"
	tables := s.needs(nil)
	var p Presence
	var columns [3][]string
	err := postgres.Get(s.own(ctx), s.tx, "SELECT to_regnamespace($1) IS NOT NULL, "+columnsOf+"($2)), "+columnsOf+"($3)), "+columnsOf+"($4)), "+
		"EXISTS (SELECT FROM pg_class WHERE oid = to_regclass($3) AND (relrowsecurity OR relkind NOT IN ('r', 'p')))",
		[]any{s.quoted, s.table(tables[0].name), s.table(tables[1].name), s.table(tables[len(tables)-1].name)},
		&p.Schema, &columns[0], &columns[1], &columns[2], &p.MayHideRows)
	p.Roles, p.Users, p.UserRoles = columns[0] != nil, columns[1] != nil, columns[2] != nil || s.layout.UserRoles == nil
	for i, table := range tables {
		if columns[i] == nil {
			p.MissingTables = append(p.MissingTables, table.name)
			continue
		}
		for _, need := range table.columns {
			if !slices.Contains(columns[i], need.name) {
				p.MissingColumns = append(p.MissingColumns, ColumnName{table.name, need.name})
			}
		}
	}
	return p, err
}

// UsersTable returns the qualified name of the users table.
func (s *Schema) UsersTable() string { return s.table(s.layout.Users.Table) }

// UsersTableID returns the id that PostgreSQL has for the users table, or nil if there is no such table.
func (s *Schema) UsersTableID(ctx context.Context) (id *int, err error) {
	err = postgres.Get(s.own(ctx), s.tx, "SELECT to_regclass($1)::oid::bigint", []any{s.UsersTable()}, &id)
	return id, err
}
