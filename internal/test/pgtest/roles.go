package pgtest

import (
	"crypto/rand"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/stretchr/testify/require"
)

// NewRole returns the name of a role with no rights, for a test to grant some in its database. The
// role goes when the test ends.
func NewRole(tb testing.TB, databaseURL string) string {
	tb.Helper()
	admin, name := AdminURL(tb), "tenantd_test_"+strings.ToLower(rand.Text()[:12])
	require.NoError(tb, execute(admin, citusLock, "CREATE ROLE "+name))
	tb.Cleanup(func() {
		require.NoError(tb, execute(inDatabase(admin, databaseOf(tb, databaseURL)), "DROP OWNED BY "+name))
		require.NoError(tb, execute(admin, citusLock, "DROP ROLE "+name))
	})
	return name
}

// SetDefaults gives a new database settings of its own, each written as "name = value". It goes
// past the database's own connections, so that a pooler keeps none from before.
func SetDefaults(tb testing.TB, databaseURL string, settings ...string) {
	tb.Helper()
	for _, setting := range settings {
		require.NoError(tb, execute(AdminURL(tb), "ALTER DATABASE "+databaseOf(tb, databaseURL)+" SET "+setting))
	}
}

func databaseOf(tb testing.TB, url string) string {
	tb.Helper()
	config, err := pgx.ParseConfig(url)
	require.NoError(tb, err)
	return config.Database
}
