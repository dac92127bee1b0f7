package pgtest

import (
	"net/url"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/stretchr/testify/require"
)

func TestMain(m *testing.M) { Main(m) }

func value[T any](t *testing.T, url, sql string, args ...any) T {
	t.Helper()
	conn, err := pgx.Connect(t.Context(), url)
	require.NoError(t, err)
	defer conn.Close(t.Context())
	var v T
	require.NoError(t, conn.QueryRow(t.Context(), sql, args...).Scan(&v))
	return v
}

func TestDatabasesAreSeparate(t *testing.T) {
	t.Parallel()
	first, second := NewDatabase(t), NewDatabase(t)
	require.NoError(t, execute(first, "CREATE TABLE notes (); CREATE SCHEMA extra"))
	require.True(t, value[bool](t, second, "SELECT to_regclass('notes') IS NULL"))
}

func TestDatabaseIsDroppedEvenWithAConnectionLeftOpen(t *testing.T) {
	t.Parallel()
	admin := AdminURL(t)
	var name string
	t.Cleanup(func() {
		require.ErrorContains(t, execute(admin, "ALTER DATABASE "+name+" RESET ALL"), "does not exist")
		require.ErrorContains(t, execute(admin, "ALTER ROLE "+name+" RESET ALL"), "does not exist")
	})
	conn, err := pgx.Connect(t.Context(), NewDatabase(t))
	require.NoError(t, err)
	name = conn.Config().Database
}

func TestRoleMerelyOwnsItsDatabaseWhereTheAdminCanCreateOne(t *testing.T) {
	server, err := StartThrowaway(t.Context())
	require.NoError(t, err)
	t.Cleanup(func() {
		require.NoError(t, server.Discard())
		require.NoDirExists(t, server.dir)
	})
	require.NoError(t, execute(server.AdminURL(), "CREATE ROLE manager LOGIN CREATEDB CREATEROLE; CREATE ROLE modest LOGIN CREATEDB"))

	for admin, privileged := range map[string]bool{"postgres": false, "manager": false, "modest": true} {
		t.Run(admin, func(t *testing.T) {
			target, err := url.Parse(server.AdminURL())
			require.NoError(t, err)
			target.User = url.User(admin)
			t.Setenv(URLVariable, target.String())
			database := NewDatabase(t)
			require.Equal(t, privileged, value[bool](t, database,
				"SELECT rolsuper OR rolcreatedb OR rolcreaterole FROM pg_roles WHERE rolname = current_user"))
			require.NoError(t, execute(database, "CREATE SCHEMA extra"))
		})
	}
}
