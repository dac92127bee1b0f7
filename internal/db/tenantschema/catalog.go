package tenantschema

import (
	"context"
	"slices"

	"github.com/jackc/pgx/v5"

	"example.com/tenantd/internal/db/postgres"
)

// isDistributed reports whether Citus manages the users table.
func (s *Schema) isDistributed(ctx context.Context) (bool, error) {
	var found bool
	err := postgres.Get(ctx, s.tx, "SELECT EXISTS (SELECT FROM pg_extension WHERE extname = 'citus')", nil, &found)
	if err != nil || !found {
		return false, err
	}
	err = postgres.Get(ctx, s.tx, "SELECT EXISTS (SELECT FROM pg_dist_partition WHERE logicalrelid = to_regclass($1))",
		[]any{s.table(s.layout.Users.Table)}, &found)
	return found, err
}

// catalogColumn is what PostgreSQL knows about a column.
type catalogColumn struct {
	Name string
	// Declared is the type as it is written; Base is its internal name, beneath any domain.
	Declared, Base string
	// Width is the limit in characters, or 0.
	Width   int
	NotNull bool
	// Filled says that an INSERT may leave the column out: it has a default, or is an identity.
	Filled     bool
	Generated  bool
	Unique     bool
	References bool
	// Pinned says that a view, a policy, a trigger or a function keeps the type from being changed.
	Pinned bool
}

// catalogTable has no columns if it is not a table.
type catalogTable []catalogColumn

func (t catalogTable) column(name string) *catalogColumn {
	if i := slices.IndexFunc(t, func(c catalogColumn) bool { return c.Name == name }); i >= 0 {
		return &t[i]
	}
	return nil
}

func (s *Schema) describe(ctx context.Context, table string) (catalogTable, error) {
	return query(ctx, s, pgx.RowToStructByPos[catalogColumn], `
		SELECT a.attname::text, format_type(a.atttypid, a.atttypmod), b.typname::text,
			CASE WHEN b.typname IN ('varchar', 'bpchar') THEN greatest(a.atttypmod - 4, t.typtypmod - 4, 0) ELSE 0 END,
			a.attnotnull, a.atthasdef OR a.attidentity <> '', a.attgenerated <> '',
			EXISTS (SELECT FROM pg_index WHERE indrelid = c.oid AND indisunique AND indisvalid
				AND indnkeyatts = 1 AND indkey[0] = a.attnum AND indpred IS NULL),
			EXISTS (SELECT FROM pg_constraint WHERE conrelid = c.oid AND contype = 'f' AND a.attnum = ANY(conkey)),
			EXISTS (SELECT FROM pg_depend WHERE refclassid = 'pg_class'::regclass AND refobjid = c.oid AND refobjsubid = a.attnum
				AND deptype = 'n' AND classid <> 'pg_constraint'::regclass)
		FROM pg_class c
		JOIN pg_attribute a ON a.attrelid = c.oid AND a.attnum > 0 AND NOT a.attisdropped
		JOIN pg_type t ON t.oid = a.atttypid
		JOIN pg_type b ON b.oid = coalesce(nullif(t.typbasetype, 0), t.oid)
		WHERE c.oid = to_regclass($1) AND c.relkind IN ('r', 'p')
		ORDER BY a.attnum`, s.table(table))
}
