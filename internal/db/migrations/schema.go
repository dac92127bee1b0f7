package migrations

import (
	"context"
	"fmt"

	"github.com/jackc/pgx/v5"

	"example.com/tenantd/internal/db/postgres"
)

// prepareSchema creates the global tables' schema if it is missing, and sets the transaction's
// search path to it and to the schema of pg_trgm, wherever that is.
func prepareSchema(ctx context.Context, tx *postgres.Tx) error {
	schema := pgx.Identifier{tx.Schema()}.Sanitize()
	if err := createSchema(ctx, tx, schema); err != nil {
		return err
	}
	// An application that later asks for the extension expects it in public.
	home := schema
	if shared, err := canCreateIn(ctx, tx, defaultSchema); err != nil {
		return err
	} else if shared {
		home = defaultSchema
	}
	tx.Queue(ctx, "CREATE EXTENSION IF NOT EXISTS pg_trgm SCHEMA "+home)

	var usable bool
	var role string
	if err := postgres.Get(ctx, tx, `
		SELECT extnamespace::regnamespace::text, has_schema_privilege(extnamespace, 'USAGE'), quote_ident(current_user)
		FROM pg_extension WHERE extname = 'pg_trgm'`, nil, &home, &usable, &role); err != nil {
		return err
	}
	if !usable {
		return fmt.Errorf("tenantd may not use the schema of pg_trgm; as its owner, run: GRANT USAGE ON SCHEMA %s TO %s", home, role)
	}
	tx.Queue(ctx, "SELECT set_config('search_path', $1, true)", schema+", "+home+", pg_temp")
	return nil
}

func createSchema(ctx context.Context, tx *postgres.Tx, quoted string) error {
	var exists bool
	if err := postgres.Get(ctx, tx, "SELECT to_regnamespace($1) IS NOT NULL", []any{quoted}, &exists); err != nil {
		return err
	}
	if exists {
		// PostgreSQL skips a schema on the path that the role may not use, and would create the tables in the next.
		writable, err := canCreateIn(ctx, tx, tx.Schema())
		if err == nil && !writable {
			err = fmt.Errorf("tenantd's role needs USAGE and CREATE on the schema %s; grant them, or set TENANTD_SCHEMA", quoted)
		}
		return err
	}
	if tx.OnCitus() { // The global tables stay on the coordinator.
		tx.Queue(ctx, "SELECT set_config('citus.enable_schema_based_sharding', 'off', true)")
	}
	tx.Queue(ctx, "CREATE SCHEMA "+quoted)
	return revokeOnSchema(ctx, tx, quoted)
}

// canCreateIn is false for a schema that does not exist.
func canCreateIn(ctx context.Context, q postgres.Querier, schema string) (can bool, err error) {
	err = postgres.Get(ctx, q, `SELECT EXISTS (SELECT FROM pg_namespace
		WHERE nspname = $1 AND has_schema_privilege(oid, 'USAGE') AND has_schema_privilege(oid, 'CREATE'))`, []any{schema}, &can)
	return can, err
}

// setUpCitus adds [postgres.TwoPhaseTable] where it is needed and missing. It runs at each start,
// since the extension may have come later than tenantd.
func setUpCitus(ctx context.Context, db *postgres.DB) error {
	ctx = postgres.Unprepared(ctx)
	var onCitus bool
	err := postgres.Get(ctx, db, "SELECT EXISTS (SELECT FROM pg_extension WHERE extname = 'citus')", nil, &onCitus)
	if err != nil || !onCitus {
		return err
	}
	table := pgx.Identifier{db.Schema(), postgres.TwoPhaseTable}.Sanitize()
	return locked(ctx, db, func(tx *postgres.Tx) error {
		var managed bool
		err := postgres.Get(ctx, tx, "SELECT EXISTS (SELECT FROM pg_dist_partition WHERE logicalrelid = to_regclass($1))", []any{table}, &managed)
		if err != nil || managed {
			return err
		}
		tx.Queue(ctx, "CREATE TABLE IF NOT EXISTS "+table+" (unused boolean)")
		if err := revokeInherited(ctx, tx, []string{postgres.TwoPhaseTable}); err != nil {
			return err
		}
		_, err = tx.Exec(ctx, "SELECT citus_add_local_table_to_metadata($1::text::regclass)", table)
		return err
	})
}
