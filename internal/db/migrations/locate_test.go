package migrations

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/db/postgres"
	"example.com/tenantd/internal/test/pgtest"
)

func TestANewInstallationAvoidsEveryKindOfTakenName(t *testing.T) {
	t.Parallel()
	url := pgtest.NewDatabase(t)
	for sql, taken := range map[string]string{
		"CREATE TABLE tenants ()":                                      "tenants",
		"CREATE VIEW plans AS SELECT":                                  "plans",
		"CREATE TABLE a (n int); CREATE INDEX tenants_by_age ON a (n)": "tenants_by_age",
		"CREATE TABLE a (n int CONSTRAINT api_keys_pkey PRIMARY KEY)":  "api_keys_pkey",
		"CREATE SEQUENCE saas_users_id_seq":                            "saas_users_id_seq",
		"CREATE TYPE audit_events AS ENUM ()":                          "audit_events",
		"CREATE DOMAIN migration_states AS text":                       "migration_states",
	} {
		execute(t, url, "DROP SCHEMA public CASCADE; CREATE SCHEMA public; "+sql)
		db, err := open(t, url, "")
		require.NoError(t, err)
		require.Equal(t, "tenantd", db.Schema(), sql)
		_, err = open(t, url, "public")
		require.ErrorContains(t, err, `taken in the schema "public" (`+taken+`); set TENANTD_SCHEMA`)
	}
	execute(t, url, "CREATE SCHEMA tenantd; CREATE TABLE tenantd.plans ()")
	_, err := open(t, url, "")
	require.ErrorContains(t, err, `taken in the schema "tenantd" (plans)`)
}

func TestOpeningWritesNothingAndTransactionsWorkBeforeTheTablesExist(t *testing.T) {
	t.Parallel()
	url := pgtest.NewDatabase(t)
	// The first release left its version table behind when it met a taken name.
	execute(t, url, "CREATE TABLE tenants (); "+createVersionTable+"; INSERT INTO tenantd_migrations VALUES (1, 0, true)")
	db, err := open(t, url, "")
	require.NoError(t, err)
	tx, err := db.Begin(t.Context())
	require.NoError(t, err)
	require.Empty(t, column(t, tx, "SELECT nspname::text FROM pg_namespace WHERE nspname = $1", tx.Schema()))
	require.NoError(t, tx.Commit())
	installed, err := Installed(t.Context(), db)
	require.NoError(t, err)
	require.False(t, installed)

	require.NoError(t, Migrate(t.Context(), db))
	installed, err = Installed(t.Context(), db)
	require.NoError(t, err)
	require.True(t, installed)
	require.Empty(t, column(t, db, "SELECT slug FROM tenants"))
	require.Equal(t, "tenantd", install(t, url, "").Schema())

	execute(t, url, "ALTER TABLE tenantd.tenants RENAME TO lost")
	require.ErrorContains(t, Migrate(t.Context(), db), "has lost some of tenantd's tables (tenants)")
}

func TestAnInstallationIsFoundWhereverItIs(t *testing.T) {
	t.Parallel()
	const odd = `Año "1", it's.odd`
	url := pgtest.NewDatabase(t)
	pgtest.SetDefaults(t, url, `search_path = elsewhere, "$user"`)
	execute(t, url, "CREATE SCHEMA elsewhere; CREATE SCHEMA AUTHORIZATION CURRENT_USER")
	install(t, url, odd)
	execute(t, url, strings.Replace(createVersionTable, versionTable, "elsewhere."+versionTable, 1))
	require.Equal(t, odd, install(t, url, "").Schema(), "an empty copy is no installation")
	_, err := open(t, url, "public")
	require.ErrorContains(t, err, "correct TENANTD_SCHEMA or unset it")

	execute(t, url, "INSERT INTO elsewhere.tenantd_migrations VALUES (1, 1, true)")
	_, err = open(t, url, "")
	require.ErrorContains(t, err, "several schemas")
	require.Equal(t, odd, install(t, url, odd).Schema())
}

func TestReplicasThatDisagreeOnTheSchemaInstallOnce(t *testing.T) {
	t.Parallel()
	url := pgtest.NewDatabase(t)
	late, err := open(t, url, "second")
	require.NoError(t, err)
	install(t, url, "first")
	require.ErrorContains(t, Migrate(t.Context(), late), `are in the schema "first"`)
}

func TestAnUpgradeRefusesATakenName(t *testing.T) {
	t.Parallel()
	url := pgtest.NewDatabase(t)
	db := install(t, url, "")
	execute(t, url, "CREATE TABLE tenantd_later ()")
	require.ErrorContains(t, migrate(t.Context(), db, withLater(t, "CREATE TABLE IF NOT EXISTS tenantd_later ()")), "(tenantd_later); rename")
}

func TestANameThatCannotBeASchemaIsRefused(t *testing.T) {
	t.Parallel()
	url := pgtest.NewDatabase(t)
	for _, name := range []string{"pg_temp", "pg_catalog", "information_schema", "$user", strings.Repeat("é", 32)} {
		_, err := open(t, url, name)
		require.ErrorContains(t, err, "TENANTD_SCHEMA cannot be")
	}
}

func TestTrigramsAreFoundInAnySchemaAndOtherwiseGoToPublic(t *testing.T) {
	t.Parallel()
	home := func(db *postgres.DB) []string {
		return column(t, db, "SELECT extnamespace::regnamespace::text FROM pg_extension WHERE extname = 'pg_trgm'")
	}
	require.Equal(t, []string{"public"}, home(install(t, pgtest.NewDatabase(t), "admin")))

	url := pgtest.NewDatabase(t)
	execute(t, url, "CREATE SCHEMA extensions; CREATE EXTENSION pg_trgm SCHEMA extensions; DROP SCHEMA public")
	db := install(t, url, "")
	require.Equal(t, []string{"extensions"}, home(db))
	require.Equal(t, "tenantd", db.Schema())
}
