package tenantschema

import (
	"context"
	"slices"

	"example.com/tenantd/internal/db/layout"
)

// RestoreTables creates, empty, the missing tables of a schema that exists.
func (s *Schema) RestoreTables(ctx context.Context, present Presence) (err error) {
	l := s.layout
	if missing := present.MissingFromApplication(l); missing != "" && l.NewTenants == layout.ByApplication {
		return s.syncFailed("the table " + missing + " is gone, and only the application or a backup can bring it back")
	}
	if !present.Users {
		if err := s.refuseRenamedTable(ctx); err != nil {
			return err
		}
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

// RestoreColumns adds, empty, the columns that are missing. members are what the rows should hold.
func (s *Schema) RestoreColumns(ctx context.Context, present Presence, members []User) error {
	roles, err := s.describe(ctx, s.layout.Roles.Table)
	if err != nil {
		return err
	}
	var statements []string
	for _, table := range s.needs(roles.column(s.layout.Roles.ID)) {
		missing := slices.DeleteFunc(slices.Clone(table.columns), func(n need) bool { return !present.Lacks(table.name, n.name) })
		if len(missing) > 0 {
			if err := s.refuseRenamedColumn(ctx, table, missing, members); err != nil {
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
