package migrations

import (
	"strings"
	"testing"

	"entgo.io/ent/dialect"
	entsql "entgo.io/ent/dialect/sql"
	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/stdlib"
	"github.com/stretchr/testify/require"
	"golang.org/x/sync/errgroup"

	entmigrate "example.com/tenantd/ent/migrate"
	"example.com/tenantd/internal/db/postgres"
	"example.com/tenantd/internal/test/pgtest"
)

func TestMain(m *testing.M) { pgtest.Main(m) }

// execute runs SQL past tenantd.
func execute(t *testing.T, url, sql string) {
	t.Helper()
	conn, err := pgx.Connect(t.Context(), url)
	require.NoError(t, err)
	defer conn.Close(t.Context())
	_, err = conn.Exec(t.Context(), "DO $test$ BEGIN EXECUTE $sql$"+sql+"$sql$; END $test$")
	require.NoError(t, err)
}

func column(t *testing.T, q postgres.Querier, sql string, args ...any) []string {
	t.Helper()
	values, err := postgres.Select(t.Context(), q, pgx.RowTo[string], sql, args...)
	require.NoError(t, err)
	return values
}

func open(t *testing.T, url, setting string) (*postgres.DB, error) {
	t.Helper()
	db, err := postgres.Open(t.Context(), postgres.Config{URL: url, FindSchema: FindSchema(setting)})
	if err == nil {
		t.Cleanup(db.Close)
	}
	return db, err
}

func install(t *testing.T, url, setting string) *postgres.DB {
	t.Helper()
	db, err := open(t, url, setting)
	require.NoError(t, err)
	require.NoError(t, Migrate(t.Context(), db))
	return db
}

// withLater returns the migrations and one more.
func withLater(t *testing.T, sql string) []file {
	t.Helper()
	files, err := load()
	require.NoError(t, err)
	return append(files, file{name: "09000_later.sql", version: 9000, sql: sql})
}

func TestMigrationsBuildExactlyTheEntSchema(t *testing.T) {
	t.Parallel()
	db := stdlib.OpenDB(*install(t, pgtest.NewDatabase(t), "").ConnConfig())
	defer db.Close()
	difference := func() string {
		var sql strings.Builder
		require.NoError(t, entmigrate.NewSchema(entsql.OpenDB(dialect.Postgres, db)).
			WriteTo(t.Context(), &sql, entmigrate.WithDropColumn(true), entmigrate.WithDropIndex(true)))
		return sql.String()
	}
	require.Empty(t, difference())

	_, err := db.ExecContext(t.Context(), "DROP INDEX tenant_users_seats")
	require.NoError(t, err)
	require.Contains(t, difference(), "tenant_users_seats", "the comparison notices a difference")
}

func TestABinaryOlderThanItsDatabaseRefusesToStart(t *testing.T) {
	t.Parallel()
	db := install(t, pgtest.NewDatabase(t), "")
	require.NoError(t, Migrate(t.Context(), db))
	require.NoError(t, migrate(t.Context(), db, withLater(t, "SELECT")))
	require.ErrorContains(t, Migrate(t.Context(), db), "the database is at version 9000")
}

func TestAFailedFirstStartLeavesNothing(t *testing.T) {
	t.Parallel()
	db, err := open(t, pgtest.NewDatabase(t), "admin")
	require.NoError(t, err)
	require.ErrorContains(t, migrate(t.Context(), db, withLater(t, "SELECT 1/0")), "09000_later.sql")
	require.Empty(t, column(t, db, "SELECT nspname::text FROM pg_namespace WHERE nspname = 'admin'"))
}

func TestAMigrationOutlastsTheRolesTimeouts(t *testing.T) {
	t.Parallel()
	url := pgtest.NewDatabase(t)
	pgtest.SetDefaults(t, url, "statement_timeout = 1000", "idle_in_transaction_session_timeout = 200", "lock_timeout = 200")
	files := withLater(t, "SELECT pg_sleep(1.5); CREATE TABLE tenantd_later ()")
	var replicas errgroup.Group
	for range 2 {
		db, err := open(t, url, "")
		require.NoError(t, err)
		defer func() { require.Len(t, column(t, db, "SELECT '' FROM tenantd_migrations WHERE version_id = 9000"), 1) }()
		replicas.Go(func() error { return migrate(t.Context(), db, files) })
	}
	require.NoError(t, replicas.Wait())
}

func TestNoFileHasASectionThatWouldBeMisread(t *testing.T) {
	t.Parallel()
	files, err := load()
	require.NoError(t, err)
	for _, file := range files {
		require.NotRegexp(t, `(?i)\+goose (Down|NO TRANSACTION|ENVSUB)|\bpublic\.`, file.sql, file.name)
	}
}

func TestTheListOfNamesIsWhatPostgreSQLCreates(t *testing.T) {
	t.Parallel()
	files := withLater(t, `
		CREATE TYPE tenantd_mood AS ENUM ('a, b', 'CREATE TABLE no');
		CREATE SEQUENCE tenantd_numbers; -- CREATE TABLE neither
		CREATE TABLE tenantd_later (
			n serial, code text UNIQUE, price numeric(5, 2), other int CONSTRAINT tenantd_named UNIQUE,
			PRIMARY KEY (n, code), UNIQUE (code, price));
		ALTER TABLE tenantd_later ADD COLUMN more bigint GENERATED ALWAYS AS IDENTITY, ADD UNIQUE (more)`)
	db, err := open(t, pgtest.NewDatabase(t), "admin")
	require.NoError(t, err)
	require.NoError(t, migrate(t.Context(), db, files))
	created := column(t, db, `
		SELECT relname::text FROM pg_class WHERE relnamespace = 'admin'::regnamespace
		UNION SELECT typname::text FROM pg_type WHERE typnamespace = 'admin'::regnamespace AND typelem = 0`)
	require.Contains(t, created, "tenantd_later_code_price_key")
	require.Subset(t, allNames(files), created)
}

// Someone who was removed before single sign-on existed must not be able to join again by signing in.
func TestAnUpgradeRemembersEarlierRemovals(t *testing.T) {
	t.Parallel()
	url := pgtest.NewDatabase(t)
	db, err := open(t, url, "")
	require.NoError(t, err)
	files, err := load()
	require.NoError(t, err)
	require.NoError(t, migrate(t.Context(), db, files[:12]))
	execute(t, url, `
		INSERT INTO tenants (id, name, slug, schema_name) VALUES (1, 'Shop', 'shop', 'tenant_1');
		INSERT INTO saas_users (id, email, password_hash) VALUES (2, 'removed@example.com', ''), (3, 'stays@example.com', '');
		INSERT INTO audit_events (at, actor, changes, action, tenant_id, user_id) SELECT now(), 'tenantd', '{}', * FROM (VALUES
			('tenant_user.removed', 1, 2), ('tenant_user.removed', 1, 2), ('tenant_user.assigned', 1, 3),
			('tenant_user.removed', 1, 404), ('tenant_user.removed', 404, 3)) events`)

	require.NoError(t, Migrate(t.Context(), db))
	removed, err := postgres.Select(t.Context(), db, pgx.RowTo[[]int], "SELECT ARRAY[tenant_id, user_id] FROM tenantd_removed_members")
	require.NoError(t, err)
	require.Equal(t, [][]int{{1, 2}}, removed)
}
