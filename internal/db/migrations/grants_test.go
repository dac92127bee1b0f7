package migrations

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/db/postgres"
	"example.com/tenantd/internal/test/pgtest"
)

// reachable lists the relations of the global schema on which PostgreSQL gives the role any right.
func reachable(t *testing.T, db *postgres.DB, role string) []string {
	t.Helper()
	return column(t, db, `
		SELECT relname::text FROM pg_class WHERE relnamespace = to_regnamespace($1) AND CASE relkind
			WHEN 'S' THEN has_sequence_privilege($2::name, oid, 'USAGE, SELECT, UPDATE')
			WHEN 'r' THEN has_table_privilege($2::name, oid, 'SELECT, INSERT, UPDATE, DELETE, TRUNCATE, REFERENCES, TRIGGER') END
		ORDER BY 1`, db.Schema(), role)
}

func warnings(t *testing.T, db *postgres.DB) []string {
	t.Helper()
	found, err := Warnings(t.Context(), db)
	require.NoError(t, err)
	return found
}

func TestNewTablesInheritNoGrant(t *testing.T) {
	t.Parallel()
	for _, schema := range []string{"public", "admin"} {
		url := pgtest.NewDatabase(t)
		anon := pgtest.NewRole(t, url)
		for _, kind := range []string{"TABLES", "SEQUENCES", "SCHEMAS"} {
			execute(t, url, "ALTER DEFAULT PRIVILEGES GRANT ALL ON "+kind+" TO PUBLIC, "+anon)
		}
		db := install(t, url, schema)
		require.Empty(t, reachable(t, db, anon))
		require.Empty(t, warnings(t, db))
		require.Empty(t, column(t, db, "SELECT '' FROM pg_namespace WHERE nspname = 'admin' AND has_schema_privilege($1::name, oid, 'USAGE, CREATE')", anon))

		execute(t, url, "CREATE TABLE "+schema+".notes (); GRANT SELECT ON "+schema+".plans TO "+anon)
		require.NoError(t, migrate(t.Context(), db, withLater(t, "CREATE TABLE tenantd_later (id serial); ALTER TABLE plans ADD later int")))
		require.Equal(t, []string{"notes", "plans"}, reachable(t, db, anon), "an application's table and a deliberate grant stay")
	}
}

func TestTheWarningsSQLRemovesExistingGrants(t *testing.T) {
	t.Parallel()
	url := pgtest.NewDatabase(t)
	anon := pgtest.NewRole(t, url)
	db := install(t, url, "")
	execute(t, url, `CREATE TABLE notes ();
		GRANT ALL ON ALL TABLES IN SCHEMA public TO `+anon+` WITH GRANT OPTION; GRANT USAGE ON ALL SEQUENCES IN SCHEMA public TO PUBLIC`)
	require.Subset(t, reachable(t, db, anon), []string{"signing_keys", "tenantd_migrations", "tenantd_migrations_id_seq"})

	found := warnings(t, db)
	require.Len(t, found, 1)
	require.Contains(t, found[0], anon)
	_, remedy, _ := strings.Cut(found[0], "run: ")
	execute(t, url, remedy)
	require.Equal(t, []string{"notes"}, reachable(t, db, anon))
	require.Empty(t, warnings(t, db))
	require.Empty(t, column(t, db, "SELECT id FROM signing_keys"), "tenantd keeps its own access")

	execute(t, url, "GRANT SELECT (private_key) ON signing_keys TO "+anon)
	_, remedy, _ = strings.Cut(strings.Join(warnings(t, db), ""), "run: ")
	execute(t, url, remedy)
	require.Empty(t, column(t, db, "SELECT '' WHERE has_column_privilege($1::name, 'signing_keys', 'private_key', 'SELECT')", anon))
}
