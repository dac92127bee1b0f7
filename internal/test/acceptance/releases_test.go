package acceptance

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/app"
	"example.com/tenantd/internal/test/apitest"
)

// Each folder in testdata/releases is a database as one release left it, and is never edited:
//
//	dump.sql       pg_dump --inserts --no-owner, without the lines that set session state
//	query.graphql  a query for everything in it
//	answer.json    that release's answer
//	api-key.txt    the secret of a key in it
//
// Its superuser is apitest's, and ana@example.com has the fixtures' password. The signing key and
// the secret protect nothing else.
func TestTheDataOfEveryReleaseOpensWhole(t *testing.T) {
	t.Parallel()
	releases, err := filepath.Glob("testdata/releases/*")
	require.NoError(t, err)
	require.NotEmpty(t, releases)
	fresh := globalTables(t, apitest.New(t))

	for _, release := range releases {
		t.Run(filepath.Base(release), func(t *testing.T) {
			t.Parallel()
			file := func(name string) string {
				content, err := os.ReadFile(filepath.Join(release, name))
				require.NoError(t, err)
				return string(content)
			}
			env := apitest.New(t, func(config *app.Config) {
				conn, err := pgx.Connect(t.Context(), config.DatabaseURL)
				require.NoError(t, err)
				defer conn.Close(t.Context())
				require.NoError(t, conn.PgConn().Exec(t.Context(), file("dump.sql")).Close())
			})
			require.Equal(t, fresh, globalTables(t, env), "a released migration was edited")

			script := env.Anonymous.WithToken(strings.TrimSpace(file("api-key.txt")))
			require.JSONEq(t, file("answer.json"), script.Query(file("query.graphql"), nil).OK(t))
			require.Contains(t, file("dump.sql"), apitest.Value[string](t, env, "SELECT id FROM signing_keys WHERE private_key IS NOT NULL"))

			env.SignIn(t, "ana@example.com").IssueTenantToken("1").OK(t)
			env.Assign(t, env.Tenant(t, 1), "ana@example.com")
			env.Admin.Query(`mutation { updateUser(id: 2, input: {fullName: "Renamed"}) { id } }`, nil).OK(t)
			require.Empty(t, env.Disagreements(t))
		})
	}
}

// globalTables describes the columns, indexes and constraints of the global tables.
func globalTables(t *testing.T, env *apitest.Env) []string {
	t.Helper()
	return apitest.Column[string](t, env, `
		SELECT concat_ws(' ', table_name, column_name, data_type, is_nullable, column_default)
			FROM information_schema.columns WHERE table_schema = 'public'
		UNION ALL SELECT indexdef FROM pg_indexes WHERE schemaname = 'public'
		UNION ALL SELECT conname || ' ' || pg_get_constraintdef(oid)
			FROM pg_constraint WHERE connamespace = 'public'::regnamespace AND contype <> 'n'
		ORDER BY 1`)
}
