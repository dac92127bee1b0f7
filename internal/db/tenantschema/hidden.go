package tenantschema

import (
	"context"
	"fmt"

	"example.com/tenantd/internal/db/postgres"
)

// A view may hide anything. A table hides nothing if one policy lets this role read every row, and
// none restricts it.
const mayHideRows = `
	WITH ours AS (
		SELECT polpermissive AS permissive, pg_get_expr(polqual, polrelid) = 'true' AS passes_all FROM pg_policy
		WHERE polrelid = to_regclass($1) AND polcmd IN ('r', '*') AND polqual IS NOT NULL
			AND EXISTS (SELECT FROM unnest(polroles) AS role WHERE role = 0 OR pg_has_role(nullif(role, 0), 'USAGE')))
	SELECT relkind NOT IN ('r', 'p') OR row_security_active(oid) AND (NOT EXISTS (SELECT FROM ours WHERE permissive AND passes_all)
			OR EXISTS (SELECT FROM ours WHERE NOT permissive AND NOT passes_all)),
		pg_has_role(relowner, 'USAGE') AND relkind IN ('r', 'p')
	FROM pg_class WHERE oid = to_regclass($1)`

// requireVisible fails if row level security, or a view in the table's place, hides any row u that
// meets the condition.
//
// The table's owner can count past the policies, at the price of locking the table until the
// transaction ends. Anyone else cannot tell, and so fails if rows are suspected to be hidden.
func (s *Schema) requireVisible(ctx context.Context, table string, suspected bool, where string, args ...any) error {
	var mayHide, countable bool
	if err := postgres.Get(s.own(ctx), s.tx, mayHideRows, []any{s.table(table)}, &mayHide, &countable); err != nil || !mayHide {
		return err
	}
	hidden := suspected
	if countable {
		name := "{schema}." + quote(table)
		var counts [2]int
		for i, change := range []string{"NO FORCE", "FORCE"} {
			if _, err := s.exec(ctx, fmt.Sprintf("ALTER TABLE %s %s ROW LEVEL SECURITY", name, change)); err != nil {
				return err
			}
			var err error
			if counts[i], err = queryOne[int](ctx, s, "SELECT count(*) FROM "+name+" u WHERE "+where, args...); err != nil {
				return err
			}
		}
		hidden = counts[0] != counts[1]
	}
	if hidden {
		return s.syncFailed(fmt.Sprintf("row level security or a view hides rows of %s from tenantd's role (a policy for that role with USING (true) shows them)", table))
	}
	return nil
}
