package tenantschema

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"example.com/tenantd/internal/db/layout"
)

// RestoreTables creates, empty, the missing tables of a schema that exists.
func (s *Schema) RestoreTables(ctx context.Context, present Presence) (err error) {
	l := s.layout
	if missing := present.MissingFromApplication(l); missing != "" && l.NewTenants == layout.ByApplication {
		return s.syncFailed("the table " + missing + " is gone, and only the application or a backup can bring it back")
	}
	if !present.Roles {
		// Rows still hold the ids of the lost roles. A new role must not take one, and its holders with it.
		firstID := 1
		if present.Users && l.Users.RoleID != "" && !present.Lacks(l.Users.Table, l.Users.RoleID) {
			if firstID, err = queryOne[int](ctx, s, "SELECT greatest(max("+quote(l.Users.RoleID)+"), 0) + 1 FROM {users}"); err != nil {
				return err
			}
		}
		if err := s.writeRoles(ctx, s.createRoles(firstID)); err != nil {
			return err
		}
	}
	if !present.Users {
		_, err = s.exec(ctx, s.createUsers())
	}
	return err
}

// RestoreColumns adds, empty, the columns that are missing.
func (s *Schema) RestoreColumns(ctx context.Context, present Presence) error {
	roles, err := s.describe(ctx, s.layout.Roles.Table)
	if err != nil {
		return err
	}
	var statements []string
	for _, table := range s.needs(roles.column(s.layout.Roles.ID)) {
		missing := slices.DeleteFunc(slices.Clone(table.columns), func(n need) bool { return !present.Lacks(table.name, n.name) })
		if len(missing) > 0 {
			if err := s.refuseRenamed(ctx, table, missing[0].name); err != nil {
				return err
			}
		}
		for _, need := range missing {
			add := alterTable(table.name) + " ADD COLUMN " + quote(need.name) + " "
			switch {
			case need.define == "":
				return s.syncFailed("the column " + table.name + "." + need.name + " is gone, and only the application or a backup can bring it back")
			case table.name == s.layout.Users.Table && need.name == s.layout.Users.IsActive:
				// Which of the application's own users were active is not known, and a guess could let one in.
				statements = append(statements, add+"boolean NOT NULL DEFAULT false", alterTable(table.name)+" ALTER "+quote(need.name)+" SET DEFAULT true")
			default:
				statements = append(statements, add+need.define)
			}
		}
	}
	if err := s.execAll(ctx, statements); err != nil {
		return err
	}
	return s.addIndexes(ctx, &Fitting{}, present.Lacks)
}

// refuseRenamed fails if a missing column cannot have been dropped, and another may be it. An empty
// column beside that one would leave emails or hashes where no removal reaches them.
func (s *Schema) refuseRenamed(ctx context.Context, table tableNeeds, missing string) error {
	others, err := queryOne[[]string](ctx, s, `
		SELECT array_agg(attname::text ORDER BY attnum) FROM pg_attribute
		WHERE attrelid = to_regclass($1) AND attnum > 0 AND attname::text <> ALL($2::text[])
			AND NOT EXISTS (SELECT FROM pg_attribute WHERE attrelid = to_regclass($1) AND attisdropped)`,
		s.table(table.name), column(table.columns, func(n need) string { return n.name }))
	if err == nil && len(others) > 0 {
		return s.syncFailed(fmt.Sprintf("the column %s.%s does not exist, and seems to have been renamed (if it is one of %s, rename it back, and otherwise add it)",
			table.name, missing, strings.Join(others, ", ")))
	}
	return err
}
