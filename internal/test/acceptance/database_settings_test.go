package acceptance

import (
	"strings"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/app"
	"example.com/tenantd/internal/db/postgres"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
	"example.com/tenantd/internal/test/pgtest"
)

var unusualDefaults = []string{
	"DateStyle = 'SQL, DMY'", "IntervalStyle = sql_standard", "TimeZone = 'Asia/Kathmandu'", "client_encoding = LATIN1",
	"standard_conforming_strings = off", "bytea_output = escape", "extra_float_digits = -10", "array_nulls = off",
	"transform_null_equals = on", "quote_all_identifiers = on", "gin_fuzzy_search_limit = 1", "row_security = off",
	"default_transaction_isolation = serializable", "default_transaction_deferrable = on", "default_transaction_read_only = on",
	"statement_timeout = 1000", "lock_timeout = 1", "idle_in_transaction_session_timeout = 500", "search_path = ''", "exit_on_error = on",
}

func withUnusualDefaults(t *testing.T) apitest.Option {
	t.Helper()
	return func(config *app.Config) { pgtest.SetDefaults(t, config.DatabaseURL, unusualDefaults...) }
}

func TestTheAPIDependsOnNoSettingOfTheDatabase(t *testing.T) {
	t.Parallel()
	const name = `Zoë 李 \n 'NULL'`
	env := apitest.New(t, withUnusualDefaults(t), withMigrations(t, productsMigration))
	env.Tenant(t, 1)
	tenant := env.Tenant(t, 3)
	for _, member := range env.Fill(t, tenant, 3) {
		env.Admin.UpdateUser(member.UserId, gql.UpdateUserInput{FullName: new(name)}).OK(t)
	}
	members := env.Admin.TenantUsers(tenant.Id).OK(t)
	require.Len(t, members, 3)
	require.Equal(t, name, *members[0].User.FullName)
	require.WithinDuration(t, time.Now(), env.Events(t, gql.AuditFilter{})[0].At, 10*time.Minute)
	require.Equal(t, 3, strings.Count(env.Admin.Query(`{ users(filter: {search: "zoe"}) { nodes { email } } }`, nil).OK(t), "@"))

	expiry := time.Date(2100, time.February, 3, 4, 5, 6, 0, time.UTC)
	env.Admin.CreateAPIKey("script", &expiry).OK(t)
	require.True(t, expiry.Equal(*env.Admin.APIKeys().OK(t)[0].ExpiresAt))
	env.Admin.DeleteUser(members[0].UserId).OK(t)
	run(t, apitest.Command(t, []string{"DATABASE_URL=" + env.Config.DatabaseURL, "PGOPTIONS=-c role=nobody", "PGTZ=Nowhere"}, "doctor"))
}

// requireUsualSettings judges by what statements do, in the text form that unprepared ones use.
func requireUsualSettings(t *testing.T, q postgres.Querier) {
	t.Helper()
	got, err := postgres.Select(postgres.Unprepared(t.Context()), q, pgx.RowTo[string], `SELECT unnest(ARRAY[
		'2001-02-03 04:05+00'::timestamptz::text, '1 day 2 hours'::interval::text, '\x01'::bytea::text, (1 / 3::float8)::text,
		length('李\n')::text, (('{NULL}'::text[])[1] IS NULL)::text, ((1 = NULL) IS NULL)::text, quote_ident('a'), current_schema::text,
		(current_user = session_user)::text, current_setting('transaction_isolation'), current_setting('transaction_read_only'),
		current_setting('statement_timeout'), current_setting('row_security')])`)
	require.NoError(t, err)
	require.Equal(t, []string{
		"2001-02-03 04:05:00+00", "1 day 02:00:00", `\x01`, "0.3333333333333333", "3", "true", "true", "a", "año",
		"true", "read committed", "off", "0", "on",
	}, got)
}

func TestSettingsHoldInAndOutOfATransactionAndAfterAScript(t *testing.T) {
	t.Parallel()
	db := apitest.New(t, withUnusualDefaults(t), func(config *app.Config) { config.Schema = "año" }).App.DB
	requireUsualSettings(t, db)
	_, err := db.Exec(t.Context(), "SELECT pg_sleep(1.2)")
	require.NoError(t, err)

	tx, err := db.Begin(postgres.WithLockWait(t.Context(), 3*time.Second))
	require.NoError(t, err)
	defer tx.Rollback() //nolint:errcheck // It cannot fail.
	requireUsualSettings(t, tx)
	for range 2 { // The second fails on whatever the first has left.
		for sql := range strings.SplitSeq(`
			CREATE TEMP TABLE scratch (); PREPARE own AS SELECT; DECLARE held CURSOR WITH HOLD FOR SELECT; SELECT pg_advisory_lock(7);
			SET search_path = public; SET LOCAL DateStyle = German; SET lock_timeout = 0; SET client_encoding = LATIN2;
			SET ROLE pg_database_owner`, ";") {
			_, err := tx.Exec(postgres.Unprepared(t.Context()), sql)
			require.NoError(t, err)
		}
		require.NoError(t, tx.ResetSettings(t.Context()))
		requireUsualSettings(t, tx)
	}
	var lockWait string
	var locks int
	require.NoError(t, postgres.Get(t.Context(), tx, `SELECT current_setting('lock_timeout'),
		(SELECT count(*) FROM pg_locks WHERE locktype = 'advisory' AND objid = 7 AND pid = pg_backend_pid())`, nil, &lockWait, &locks))
	require.Equal(t, "3s", lockWait)
	require.Zero(t, locks)
	require.NoError(t, tx.Commit())
	requireUsualSettings(t, db)
}

// Behind PgBouncer, the test's connections are the very ones that tenantd has used.
func TestOtherClientsKeepTheirOwnSettings(t *testing.T) {
	t.Parallel()
	env := apitest.New(t, withMigrations(t, productsMigration), func(config *app.Config) {
		pgtest.SetDefaults(t, config.DatabaseURL, "statement_timeout = '77s'", "default_transaction_isolation = serializable")
		config.Schema = "admin"
	})
	env.Fill(t, env.Tenant(t, 1), 1)
	for range 8 {
		require.Equal(t, "public 77s serializable", apitest.Value[string](t, env,
			"SELECT concat_ws(' ', current_schema, current_setting('statement_timeout'), current_setting('transaction_isolation'))"))
	}
}

func TestThePrivateServerIgnoresTheShellsVariables(t *testing.T) {
	t.Parallel()
	elsewhere := t.TempDir()
	shell := []string{
		"PGOPTIONS=-c default_transaction_read_only=on -c role=nobody", "PGTZ=Nowhere", "PGHOST=" + elsewhere, "PGPORT=1", "PGUSER=nobody",
		"PGDATABASE=other", "PGDATA=" + elsewhere, "PGSERVICE=missing", "PGSERVICEFILE=" + elsewhere + "/missing", "PGSSLMODE=verify-full",
		"PGSSLROOTCERT=system", "PGSSLNEGOTIATION=direct", "PGSSLCERTMODE=require", "PGCHANNELBINDING=require", "PGREQUIREAUTH=scram-sha-256",
		"PGTARGETSESSIONATTRS=standby", "PGCONNECT_TIMEOUT=soon", "PGMINPROTOCOLVERSION=3.2", "PGCLIENTENCODING=LATIN1",
		"TENANTD_DATA_DIR=" + t.TempDir(), "TENANTD_ADMIN_PASSWORD=" + apitest.AdminPassword,
	}
	server := apitest.Serve(t, apitest.Command(t, shell, "serve"))
	signInTo(t, server, apitest.AdminEmail, apitest.AdminPassword).CreateTenant(gql.CreateTenantInput{Name: "Acme"}).OK(t)
	run(t, apitest.Command(t, shell, "doctor"))
}
