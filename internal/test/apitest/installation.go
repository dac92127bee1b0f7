package apitest

import (
	"embed"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/app"
	"example.com/tenantd/internal/db/layout"
	"example.com/tenantd/internal/maintenance/adoption"
	"example.com/tenantd/internal/test/apitest/gql"
)

//go:embed installations/*.sql
var installations embed.FS

// Layouts maps each application in installations/ to its built-in layout.
var Layouts = map[string]string{"torn": "torn", "django": "django", "rails": "devise", "laravel": "laravel"}

// Install builds an application's tables in an empty database, and then runs more SQL there.
func Install(tb testing.TB, databaseURL, application string, more ...string) {
	tb.Helper()
	sql, err := installations.ReadFile("installations/" + application + ".sql")
	require.NoError(tb, err)
	conn, err := pgx.Connect(tb.Context(), databaseURL)
	require.NoError(tb, err)
	defer conn.Close(tb.Context())
	for _, script := range append([]string{string(sql)}, more...) {
		require.NoError(tb, conn.PgConn().Exec(tb.Context(), script).Close())
	}
}

// Beside is the option to start on a database that an application already has.
func Beside(tb testing.TB, application string, more ...string) Option {
	tb.Helper()
	return func(config *app.Config) { Install(tb, config.DatabaseURL, application, more...) }
}

// MovedIn starts a server beside an application, and adopts all its tenants with room for 20 in those
// that had no limit.
func MovedIn(tb testing.TB, application string, options ...Option) *Env {
	tb.Helper()
	e := New(tb, append([]Option{Beside(tb, application)}, options...)...)
	l, err := layout.Load(Layouts[application])
	require.NoError(tb, err)
	move, err := e.App.Adoption.All(tb.Context(), adoption.AllOptions{Options: adoption.Options{Layout: l}, MaxUsers: new(20), ResetConflicts: true})
	require.NoError(tb, err)
	for _, tenant := range move.Tenants {
		require.Empty(tb, tenant.Error)
	}
	return e
}

// TenantOf returns the tenant that has a schema.
func (e *Env) TenantOf(tb testing.TB, schemaName string) *gql.Tenant {
	tb.Helper()
	return e.Admin.GetTenant(Value[string](tb, e, "SELECT id::text FROM "+e.App.DB.Schema()+".tenants WHERE schema_name = $1", schemaName)).OK(tb)
}
