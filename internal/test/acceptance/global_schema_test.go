package acceptance

import (
	"errors"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/app"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/pgtest"
)

// sqlBeforeStart runs SQL in the new database before tenantd first sees it.
func sqlBeforeStart(t *testing.T, sql string) apitest.Option {
	t.Helper()
	return func(config *app.Config) {
		conn, err := pgx.Connect(t.Context(), config.DatabaseURL)
		require.NoError(t, err)
		defer conn.Close(t.Context())
		_, err = conn.Exec(t.Context(), "DO $test$ BEGIN EXECUTE $sql$"+sql+"$sql$; END $test$")
		require.NoError(t, err)
	}
}

func TestBesideAnApplicationsOwnTenantsTableEverythingWorksAndItIsLeftAlone(t *testing.T) {
	t.Parallel()
	env := apitest.New(t,
		sqlBeforeStart(t, `CREATE TABLE tenants (id int, name text); INSERT INTO tenants VALUES (1, 'theirs');
			CREATE FUNCTION shout(text) RETURNS text LANGUAGE sql AS 'SELECT upper($1)'`),
		withMigrations(t, "CREATE TABLE products (); SET search_path = public"))
	require.Equal(t, "tenantd", env.App.DB.Schema())
	env.Tenant(t, 1)
	tenant := env.Tenant(t, 1)
	if !env.OnCitus(t) { // A worker has a search path of its own.
		env.Exec(t, `ALTER TABLE `+apitest.Table(tenant, "users")+` ADD loud text;
			CREATE FUNCTION fill() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN NEW.loud = shout(NEW.email); RETURN NEW; END';
			CREATE TRIGGER fill BEFORE INSERT ON `+apitest.Table(tenant, "users")+` FOR EACH ROW EXECUTE FUNCTION fill()`)
		defer func() {
			require.Equal(t, "ANA@EXAMPLE.COM", apitest.Value[string](t, env, "SELECT loud FROM "+apitest.Table(tenant, "users")))
		}()
	}
	env.Assign(t, tenant, "ana@example.com")

	require.Len(t, env.Replica(t).Admin.TenantUsers(tenant.Id).OK(t), 1)
	require.Equal(t, []string{"theirs"}, apitest.Column[string](t, env, "SELECT name FROM public.tenants"))
	require.Contains(t, refusal(t, apitest.Command(t, []string{"DATABASE_URL=" + env.Config.DatabaseURL, "TENANTD_SCHEMA=public"}, "serve")),
		`are in the schema "tenantd"`)
}

func TestReplicasStartingTogetherAgreeOnTheSchema(t *testing.T) {
	t.Parallel()
	config := app.DefaultConfig()
	config.DatabaseURL = pgtest.NewDatabase(t)
	sqlBeforeStart(t, "CREATE TABLE plans ()")(&config)
	schemas := make([]string, 4)
	require.NoError(t, errors.Join(together(len(schemas), func(i int) error {
		replica, err := app.Open(t.Context(), config)
		if err == nil {
			defer replica.Close()
			schemas[i] = replica.DB.Schema()
		}
		return err
	})...))
	require.Equal(t, []string{"tenantd", "tenantd", "tenantd", "tenantd"}, schemas)
}
