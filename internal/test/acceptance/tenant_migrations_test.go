package acceptance

import (
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/app"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

const productsMigration = `
	CREATE TABLE products (name text, seller bigint REFERENCES users);
	CREATE FUNCTION greeting() RETURNS text LANGUAGE plpgsql AS $$ BEGIN RETURN 'it''s; fine'; END $$;
	INSERT INTO products (name) VALUES (greeting()) -- no semicolon`

// withMigrations gives a server a folder with one migration, to which a test may add.
func withMigrations(t *testing.T, sql string) apitest.Option {
	t.Helper()
	dir := t.TempDir()
	saveFile(t, dir, "1_products.sql", sql)
	return func(config *app.Config) { config.TenantMigrationsDir = dir }
}

func products(t *testing.T, env *apitest.Env, tenant *gql.Tenant) int {
	t.Helper()
	return apitest.Value[int](t, env, "SELECT count(*) FROM "+apitest.Table(tenant, "products"))
}

func TestNewAndRecreatedSchemasGetTheApplicationsTables(t *testing.T) {
	env := start(t, withMigrations(t, productsMigration))
	tenant := env.Tenant(t, 1)
	require.Equal(t, 1, products(t, env, tenant))

	execIn(t, env, tenant, "DROP SCHEMA app CASCADE")
	repairTenant(env, tenant.Id).OK(t)
	require.Equal(t, 1, products(t, env, tenant))

	setTenantActive(env, tenant, false).OK(t)
	env.Admin.DeleteTenant(tenant.Id, tenant.Slug, new(true)).OK(t)
	require.Zero(t, apitest.Value[int](t, env, "SELECT count(*) FROM migration_states"))
}

func TestAMigrationCannotLeaveItsTransactionOrReachAGlobalTableByAccident(t *testing.T) {
	env := start(t)
	for _, sql := range []string{"CREATE TABLE a (); COMMIT; SELECT 1/0", "CREATE TABLE a (); DELETE FROM audit_events"} {
		replica := env.Replica(t, withMigrations(t, sql))
		env.RequireUnchanged(t, func() {
			refusal := replica.Admin.CreateTenant(gql.CreateTenantInput{Name: "Acme"}).Fails(t, fault.SyncFailed)
			require.Contains(t, refusal.Message, "1_products.sql")
		})
	}
}

func TestAMigrationLeavesNothingOnItsConnection(t *testing.T) {
	env := start(t, withMigrations(t, `
		CREATE TEMP TABLE scratch (); SET default_transaction_read_only = on; SELECT set_config('search_path', '', false)`),
		func(config *app.Config) { config.MaxConnections = 2 })
	for range 4 {
		env.Fill(t, env.Tenant(t, 1), 1)
	}
}

func TestMigrateTenantsGoesPastAFailureAndResumes(t *testing.T) {
	env := start(t, withMigrations(t, productsMigration))
	failing, sound := env.Tenant(t, 1), env.Tenant(t, 1)
	saveFile(t, env.Config.TenantMigrationsDir, "2_more.sql", "INSERT INTO products DEFAULT VALUES")
	saveFile(t, env.Config.TenantMigrationsDir, "10_stock.sql", "CREATE TABLE stock ()")
	execIn(t, env, failing, "CREATE TABLE app.stock ()")

	env.RequireUnchanged(t, func() {
		require.Contains(t, runBeside(t, env, "migrate-tenants", "--status").exits(t, 1), "2 pending, from 2_more.sql")
	})
	require.Contains(t, runBeside(t, env, "migrate-tenants", "--parallel=1").exits(t, 1), "1 tenant current, 0 behind, 1 failed.")
	require.Equal(t, []int{1, 2}, []int{products(t, env, failing), products(t, env, sound)})

	status := decodeJSON[struct {
		Tenants []struct {
			Version int
			Pending []string
			Error   string
		}
	}](t, runBeside(t, env, "migrate-tenants", "--status", "--json").exits(t, 1))
	require.Equal(t, []int{1, 10}, []int{status.Tenants[0].Version, status.Tenants[1].Version})
	require.Equal(t, []string{"2_more.sql", "10_stock.sql"}, status.Tenants[0].Pending)
	require.Contains(t, status.Tenants[0].Error, `10_stock.sql failed (relation "stock" already exists)`)

	execIn(t, env, failing, "DROP TABLE app.stock")
	runBeside(t, env, "migrate-tenants").exits(t, 0)
	require.Equal(t, []int{2, 2}, []int{products(t, env, failing), products(t, env, sound)})
	require.Len(t, env.Events(t, gql.AuditFilter{Action: new("tenant.migrated")}), 2)

	// With nothing to do, no schema is opened, so a missing one goes unnoticed.
	execIn(t, env, sound, "DROP SCHEMA app CASCADE")
	require.Equal(t, "2 tenants current, 0 behind, 0 failed.\n", runBeside(t, env, "migrate-tenants").exits(t, 0))
	runBeside(t, env, "doctor", "--repair").exits(t, 0)
	require.Equal(t, 2, products(t, env, sound))
}

func TestAKilledMigrationIsFinishedExactlyOnceByTheNextRuns(t *testing.T) {
	env := start(t, withMigrations(t, productsMigration))
	tenants := []*gql.Tenant{env.Tenant(t, 1), env.Tenant(t, 1), env.Tenant(t, 1)}
	// The second tenant stops half way, for as long as the test holds the lock.
	saveFile(t, env.Config.TenantMigrationsDir, "2_more.sql", strings.ReplaceAll(`
		INSERT INTO products DEFAULT VALUES;
		SET LOCAL lock_timeout = 0;
		SELECT pg_advisory_xact_lock(4242) WHERE current_schema = 'SECOND'`, "SECOND", tenants[1].SchemaName))
	hold, err := env.DB.Begin(t.Context())
	require.NoError(t, err)
	defer hold.Rollback(t.Context()) //nolint:errcheck // For a test that fails early.
	_, err = hold.Exec(t.Context(), "SELECT pg_advisory_xact_lock(4242)")
	require.NoError(t, err)

	killed := apitest.Command(t, settingsOf(env), "migrate-tenants", "--parallel=1")
	require.NoError(t, killed.Start())
	require.Eventually(t, func() bool {
		return apitest.Value[bool](t, env, `SELECT EXISTS (SELECT FROM pg_locks WHERE objid = 4242 AND NOT granted
			AND database = (SELECT oid FROM pg_database WHERE datname = current_database()))`)
	}, time.Minute, 20*time.Millisecond)
	require.NoError(t, killed.Process.Kill())
	require.Error(t, killed.Wait())
	require.NoError(t, hold.Rollback(t.Context()))
	counts := func() []int { return pluck(tenants, func(tenant *gql.Tenant) int { return products(t, env, tenant) }) }
	require.Equal(t, []int{2, 1, 1}, counts())

	for _, run := range together(2, func(int) shellRun { return runBeside(t, env, "migrate-tenants") }) {
		run.exits(t, 0)
	}
	require.Equal(t, []int{2, 2, 2}, counts())
}

func TestABaselineSkipsWhatAnAdoptedSchemaAlreadyHas(t *testing.T) {
	env := start(t, withMigrations(t, "CREATE TABLE sales ()"))
	saveFile(t, env.Config.TenantMigrationsDir, "2_products.sql", productsMigration)
	oldShop(t, env)
	tenant := adoptSchema(env, "Old Shop", 9, false).OK(t).Tenant

	require.Contains(t, runBeside(t, env, "migrate-tenants").err, "--baseline")
	runBeside(t, env, "migrate-tenants", "--baseline=1").exits(t, 1)
	runBeside(t, env, "migrate-tenants", "--baseline=7", "--tenant", tenant.Slug).exits(t, 1)
	runBeside(t, env, "migrate-tenants", "--baseline=1", "--tenant", tenant.Slug).exits(t, 0)
	runBeside(t, env, "migrate-tenants").exits(t, 0)
	require.Equal(t, 1, products(t, env, tenant))
}
