package acceptance

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/app"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
	"example.com/tenantd/internal/test/pgtest"
)

// addMigrations saves files, named and filled in turn, in a server's folder.
func addMigrations(t *testing.T, env *apitest.Env, namesAndSQL ...string) {
	t.Helper()
	for i := 0; i < len(namesAndSQL); i += 2 {
		path := filepath.Join(env.Config.TenantMigrationsDir, namesAndSQL[i])
		require.NoError(t, os.MkdirAll(filepath.Dir(path), 0o700))
		require.NoError(t, os.WriteFile(path, []byte(namesAndSQL[i+1]), 0o600))
	}
}

// inEveryWay gives the files after the first to a tenant that exists, to a new one and to a repaired one.
func inEveryWay(t *testing.T, first string, later ...string) (*apitest.Env, []*gql.Tenant) {
	t.Helper()
	env := start(t, withMigrations(t, first))
	migrated := env.Tenant(t, 1)
	for i, sql := range later {
		addMigrations(t, env, fmt.Sprintf("%d_step.sql", i+2), sql)
	}
	runBeside(t, env, "migrate-tenants").exits(t, 0)
	restarted := env.Replica(t)
	created, repaired := restarted.Tenant(t, 1), restarted.Tenant(t, 1)
	execIn(t, env, repaired, "DROP SCHEMA app CASCADE")
	repairTenant(restarted, repaired.Id).OK(t)
	require.Equal(t, "3 tenants current, 0 behind, 0 failed.\n", runBeside(t, env, "migrate-tenants").exits(t, 0))
	return restarted, []*gql.Tenant{migrated, created, repaired}
}

// requireResult checks the text that the migrations have left in each tenant's view named result.
func requireResult(t *testing.T, env *apitest.Env, tenants []*gql.Tenant, want string) {
	t.Helper()
	for _, tenant := range tenants {
		require.Equal(t, want, apitest.Value[string](t, env, "SELECT * FROM "+apitest.Table(tenant, "result")), tenant.SchemaName)
	}
}

func TestANewEnumValueCanBeUsedByTheNextFile(t *testing.T) {
	env, tenants := inEveryWay(t, `
		DO $$ BEGIN CREATE TYPE "Mood" AS ENUM ('sad', 'ok'); EXCEPTION WHEN duplicate_object THEN NULL; END $$;
		CREATE TABLE moods (mood "Mood" UNIQUE);
		INSERT INTO moods SELECT unnest(enum_range(NULL::"Mood"))`,
		`ALTER TYPE "Mood" ADD VALUE 'unused'; ALTER TYPE "Mood" ADD VALUE 'glad';
		ALTER TYPE "Mood" ADD VALUE IF NOT EXISTS 'ok'; ALTER TYPE "Mood" ADD VALUE 'it''s so-so' BEFORE 'ok'`,
		`INSERT INTO moods VALUES ('glad'), ('it''s so-so'); ALTER TYPE "Mood" RENAME VALUE 'sad' TO 'low'; ALTER TYPE "Mood" RENAME TO mood`,
		`DO $$ BEGIN EXECUTE 'ALTER TYPE mood ADD VALUE IF NOT EXISTS ''sad'' AFTER ''low'';'; END $$`,
		`ALTER TABLE moods ALTER mood SET DEFAULT 'sad'; INSERT INTO moods DEFAULT VALUES;
		CREATE VIEW result AS SELECT array_agg(mood ORDER BY mood)::text FROM moods`)
	requireResult(t, env, tenants, `{low,sad,"it's so-so",ok,glad}`)
	for _, tenant := range tenants {
		require.Equal(t, `{low,sad,"it's so-so",ok,unused,glad}`,
			apitest.Value[string](t, env, "SELECT enum_range(NULL::"+apitest.Table(tenant, "mood")+")::text"))
	}
}

func TestEachFileStartsAsInATransactionOfItsOwn(t *testing.T) {
	pgtest.SkipOnCitus(t, "altering a table whose deferred constraints are yet to be checked")
	const scratch = "CREATE TEMP TABLE scratch () ON COMMIT DROP; PREPARE one AS SELECT $1::int; DECLARE open CURSOR FOR SELECT 1;"
	env, tenants := inEveryWay(t, `
		CREATE TABLE parents (id int PRIMARY KEY);
		CREATE TABLE late (parent int REFERENCES parents DEFERRABLE INITIALLY DEFERRED);
		CREATE TABLE prompt (parent int REFERENCES parents DEFERRABLE);
		INSERT INTO late VALUES (1); INSERT INTO parents VALUES (1);
		INSERT INTO prompt VALUES (1); ALTER TABLE prompt ADD a int`,
		scratch+"ALTER TABLE late ADD a int; INSERT INTO late VALUES (2); INSERT INTO parents VALUES (2); SET app.note = 'left'",
		scratch+`ALTER TABLE late ADD b int; INSERT INTO prompt VALUES (2); ALTER TABLE prompt ADD b int;
		BEGIN; INSERT INTO late VALUES (3); INSERT INTO parents VALUES (3); COMMIT;
		START TRANSACTION; ALTER TABLE late ADD c int; SAVEPOINT s; DELETE FROM late; ROLLBACK TO s; END;
		CREATE FUNCTION total(n int) RETURNS bigint BEGIN ATOMIC SELECT 1; SELECT CASE WHEN $1 > 0 THEN count(*) END FROM late; END;
		SELECT total(1) || current_setting('app.note', true) IS NOT DISTINCT FROM '3left' AS leaked, total(1) INTO seen;
		CREATE VIEW result AS SELECT concat(leaked, total) FROM seen`)
	requireResult(t, env, tenants, "f3")
}

func TestADumpWithoutItsSchemaNameLoadsWithItsRows(t *testing.T) {
	env, tenants := inEveryWay(t, "", "\\restrict abc\n"+`
SET statement_timeout = 0;
SET transaction_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SET row_security = off;
CREATE TABLE notes (id integer, body text);
COPY notes (id, body) FROM stdin;
1	it's; -- fine
2	\N
\.

CREATE VIEW result AS SELECT string_agg(id || coalesce(body, '?'), ',' ORDER BY id) FROM notes;
\unrestrict abc`)
	requireResult(t, env, tenants, "1it's; -- fine,2?")
}

func TestAFileThatFailsOrLeavesItsSchemaLeavesNoTenant(t *testing.T) {
	env := start(t)
	env.Exec(t, "CREATE TABLE public.shared (id int PRIMARY KEY)")
	dynamic := func(sql string) string { return "DO $$ BEGIN EXECUTE replace('" + sql + "', '@', 'public'); END $$" }
	for sql, says := range map[string]string{
		"SET LOCAL statement_timeout = '200ms';\nSELECT pg_sleep(60)":                                            "statement timeout) at line 2",
		"CREATE TABLE a (id int REFERENCES public.shared INITIALLY DEFERRED); INSERT INTO a VALUES (1)":          "violates foreign key",
		"SELECT set_config('search_path', 'pub' || 'lic', true);\nDELETE FROM plans":                             "moves the search_path to public",
		"DO $$ BEGIN SET search_path = public; END $$":                                                           "moves the search_path to public",
		dynamic("CREATE TABLE @.a ()"):                                                                           "a outside",
		"DO $$ BEGIN EXECUTE format('CREATE TYPE %I.a AS ENUM ()', 'public'); EXCEPTION WHEN OTHERS THEN END $$": "a outside",
		dynamic("CREATE FUNCTION @.f() RETURNS int RETURN 1"):                                                    "f() outside",
		dynamic("CREATE INDEX i ON @.shared (id)"):                                                               "i outside",
		dynamic("ALTER TABLE @.shared ADD b int"):                                                                "column b of table",
		"CREATE TABLE a ();" + dynamic("ALTER TABLE a SET SCHEMA @"):                                             "a outside",
		dynamic("CREATE SCHEMA @_too"):                                                                           "schema public_too outside",
		dynamic("CREATE EXTENSION citext"):                                                                       "extension citext in the tenant's schema",
		"CREATE EXTENSION citext; DELETE FROM audit_events":                                                      `"audit_events" does not exist`,
	} {
		if strings.Contains(sql, "REFERENCES") && env.OnCitus(t) {
			continue // Citus refuses the foreign key itself.
		}
		replica := env.Replica(t, withMigrations(t, sql), func(config *app.Config) { config.MaxConnections = 2 })
		env.RequireUnchanged(t, func() {
			refusal := replica.Admin.CreateTenant(gql.CreateTenantInput{Name: "Acme"}).Fails(t, fault.SyncFailed)
			require.Contains(t, refusal.Message, "1_products.sql")
			require.Contains(t, refusal.Message, says)
		})
	}
}

func TestAFileMayUseSharedTablesAndSayThatItMakesThem(t *testing.T) {
	pgtest.SkipOnCitus(t, "a foreign key to a shared table")
	env, tenants := inEveryWay(t, "",
		"-- tenantd:shared\nCREATE TABLE IF NOT EXISTS public.countries (id int PRIMARY KEY); INSERT INTO public.countries VALUES (1) ON CONFLICT DO NOTHING",
		`CREATE TABLE gone (id int REFERENCES public.countries); DROP TABLE gone; CREATE TABLE shops (id int REFERENCES public.countries);
		SELECT set_config('search_path', quote_ident(current_schema) || ', public', true);
		CREATE VIEW result AS SELECT count(*)::text FROM countries`)
	requireResult(t, env, tenants, "1")
}

func TestExtensionsLandOutsideTenantsAndServeThemAll(t *testing.T) {
	env := start(t, withMigrations(t, ""))
	tenants := []*gql.Tenant{env.Tenant(t, 1), env.Tenant(t, 1), env.Tenant(t, 1)}
	addMigrations(t, env, "2_extensions.sql", `
		CREATE EXTENSION IF NOT EXISTS btree_gist; CREATE EXTENSION citext; CREATE EXTENSION IF NOT EXISTS pg_trgm;
		DO $$ BEGIN CREATE EXTENSION IF NOT EXISTS "uuid-ossp"; END $$;
		CREATE SCHEMA IF NOT EXISTS extensions; CREATE EXTENSION hstore WITH SCHEMA extensions; SELECT pg_sleep(0.2)`,
		"3_use.sql", `
		DROP TABLE IF EXISTS plans CASCADE;
		CREATE TABLE plans (id uuid PRIMARY KEY DEFAULT uuid_generate_v4(), parent uuid REFERENCES plans, name citext, tenants hstore,
			room int, during tstzrange, EXCLUDE USING gist (room WITH =, during WITH &&));
		CREATE INDEX ON plans USING gin ((name::text) gin_trgm_ops);
		INSERT INTO plans (name) VALUES ('Gold');
		CREATE VIEW result AS SELECT name::text FROM plans WHERE name = 'GOLD'`)
	restarted := env.Replica(t)
	tenants = append(tenants, together(3, func(i int) *gql.Tenant {
		if i == 0 {
			runBeside(t, env, "migrate-tenants").exits(t, 0)
		}
		return restarted.Tenant(t, 1)
	})...)
	require.Equal(t, []string{"extensions", "public"}, apitest.Column[string](t, env, `
		SELECT DISTINCT extnamespace::regnamespace::text FROM pg_extension
		WHERE extname IN ('btree_gist', 'citext', 'uuid-ossp', 'hstore') ORDER BY 1`))

	for len(tenants) > 1 {
		requireResult(t, env, tenants, "Gold")
		require.Equal(t, len(tenants), apitest.Value[int](t, env, "SELECT count(*) FROM pg_constraint WHERE contype = 'x' AND conrelid::regclass::text LIKE '%.plans'"))
		setTenantActive(env, tenants[0], false).OK(t)
		env.Admin.DeleteTenant(tenants[0].Id, tenants[0].Slug, new(true)).OK(t)
		tenants = tenants[1:]
	}
}

func TestTheServerAndTheCommandRefuseAFolderBeforeAnythingRuns(t *testing.T) {
	env := start(t, withMigrations(t, ""))
	env.Tenant(t, 1)
	addMigrations(t, env, "2_fine.sql", "CREATE TABLE a ()", "3_dump.sql", "\nCREATE TABLE public.b ();")
	env.RequireUnchanged(t, func() {
		for _, command := range []string{"serve", "migrate-tenants"} {
			run := runBeside(t, env, command)
			run.exits(t, 1)
			require.Contains(t, run.err, "3_dump.sql, line 2: public.b is outside")
		}
	})
}
