package acceptance

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
	"example.com/tenantd/internal/test/pgtest"
)

func forceDelete(env *apitest.Env, tenant *gql.Tenant, dropSchema bool) apitest.Result[string] {
	return env.Admin.Query(`mutation($id: ID!, $slug: String!, $drop: Boolean) { deleteTenant(id: $id, confirmSlug: $slug, dropSchema: $drop, force: true) }`,
		apitest.Vars{"id": tenant.Id, "slug": tenant.Slug, "drop": dropSchema})
}

func lastChanges(t *testing.T, env *apitest.Env, action string) string {
	t.Helper()
	return apitest.Value[string](t, env, "SELECT changes::text FROM audit_events WHERE action = $1 ORDER BY id DESC LIMIT 1", action)
}

func TestDroppingASchemaTakesNothingOfAnothers(t *testing.T) {
	pgtest.SkipOnCitus(t, "most links between two tenants' schemas")
	env := start(t)
	other := env.Tenant(t, 1)
	for link, named := range map[string]string{
		"CREATE EXTENSION btree_gist SCHEMA app; CREATE TABLE other.x (a int, CONSTRAINT booked EXCLUDE USING gist (a WITH =))":             "constraint booked on",
		"CREATE TYPE app.mood AS ENUM ('ok'); CREATE TABLE other.x (feeling app.mood)":                                                      "x.feeling",
		"CREATE SEQUENCE app.numbers; CREATE TABLE other.x (n int DEFAULT nextval('app.numbers'))":                                          "default value for",
		"CREATE TABLE app.parent (a int); CREATE TABLE other.x () INHERITS (app.parent)":                                                    "table " + other.SchemaName + ".x",
		"CREATE TABLE app.whole (a int) PARTITION BY LIST (a); CREATE TABLE other.x PARTITION OF app.whole DEFAULT":                         "table " + other.SchemaName + ".x",
		"CREATE TABLE other.x (a int); CREATE STATISTICS other.st ON email, role FROM app.users":                                            "statistics object",
		"CREATE TABLE other.x (a int); CREATE POLICY mine ON other.x USING (a IN (SELECT id FROM app.users))":                               "policy mine on",
		"CREATE VIEW other.v AS SELECT id FROM app.users; CREATE MATERIALIZED VIEW other.m AS SELECT * FROM other.v":                        "materialized view",
		"CREATE VIEW other.v AS SELECT id FROM app.users; CREATE TABLE other.x (copy other.v)":                                              "x.copy",
		"CREATE TABLE other.x (a int); " + trigger("BEFORE INSERT ON other.x", "RETURN NEW"):                                                "trigger guard on",
		"CREATE FUNCTION app.f(int) RETURNS int IMMUTABLE RETURN $1; CREATE TABLE other.x (a int); CREATE INDEX by_f ON other.x (app.f(a))": "by_f",
	} {
		tenant := env.Tenant(t, 1)
		execIn(t, env, tenant, strings.ReplaceAll(link, "other.", other.SchemaName+"."))
		setTenantActive(env, tenant, false).OK(t)
		require.Contains(t, env.Admin.DeleteTenant(tenant.Id, tenant.Slug, new(true)).Fails(t, fault.InUse).Message, named, link)
		forceDelete(env, tenant, true).Fails(t, fault.InUse)

		execIn(t, env, other, "DROP TABLE IF EXISTS app.x; DROP MATERIALIZED VIEW IF EXISTS app.m; DROP STATISTICS IF EXISTS app.st")
		env.Admin.DeleteTenant(tenant.Id, tenant.Slug, new(true)).OK(t)
	}
}

func TestAForeignKeyToASharedTableDoesNotGoWithOneOfItsPartitions(t *testing.T) {
	pgtest.SkipOnCitus(t, "a partition of a table in another schema")
	env := start(t)
	tenant := env.Tenant(t, 1)
	execIn(t, env, tenant, `CREATE TABLE public.whole (id int PRIMARY KEY) PARTITION BY LIST (id);
		CREATE TABLE app.part PARTITION OF public.whole DEFAULT; CREATE TABLE public.child (id int CONSTRAINT declared REFERENCES public.whole)`)
	require.Contains(t, forceDelete(env, tenant, true).Fails(t, fault.InUse).Message, "constraint declared on")
}

func TestTheViewsAndForeignKeysThatADropTakesAreRecorded(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 1)
	env.Fill(t, tenant, 1)
	execIn(t, env, tenant, `CREATE VIEW app.own AS SELECT id FROM app.users; CREATE TABLE app.notes (body text, by bigint REFERENCES app.users);
		CREATE VIEW public.staff AS SELECT id FROM app.own; CREATE VIEW public.report AS SELECT count(*) FROM public.staff;
		CREATE TABLE public.bills (payer bigint CONSTRAINT payer REFERENCES app.users); CREATE EXTENSION citext SCHEMA app`)
	forceDelete(env, tenant, true).OK(t)
	require.Contains(t, lastChanges(t, env, "tenant.deleted"), `["extension citext", "table constraint payer on public.bills", "view public.report", "view public.staff"]`)
	require.Empty(t, env.Snapshot(t)["public.mirror_leftovers"])
}

func TestATenantWhoseTablesCannotBeWrittenIsDeletedByForce(t *testing.T) {
	env := start(t)
	healthy, broken, locked := env.Tenant(t, 1), env.Tenant(t, 1), env.Tenant(t, 1)
	var ana *gql.Member
	for _, tenant := range []*gql.Tenant{healthy, broken, locked} {
		ana = env.Assign(t, tenant, "ana@example.com")
	}
	forceDelete(env, healthy, false).OK(t)
	require.False(t, env.Mirror(t, healthy)[0].IsActive)
	require.NotContains(t, lastChanges(t, env, "tenant.deleted"), "rowsLeftAsTheyWere")

	execIn(t, env, broken, "ALTER TABLE app.users ADD CONSTRAINT stay CHECK (is_active)")
	setTenantActive(env, broken, false).Fails(t, fault.SyncFailed)
	forceDelete(env, broken, false).OK(t)
	require.Contains(t, lastChanges(t, env, "tenant.deleted"), "rowsLeftAsTheyWere")

	holder, err := env.DB.Begin(t.Context())
	require.NoError(t, err)
	_, err = holder.Exec(t.Context(), "LOCK "+apitest.Table(locked, "users"))
	require.NoError(t, err)
	deleted := forceDelete(env, locked, false)
	require.NoError(t, holder.Rollback(t.Context()))
	deleted.OK(t)

	setAccountActive(env, ana.UserId, false).OK(t)
	env.Admin.DeleteUser(ana.UserId).Fails(t, fault.SyncFailed) // The rows that were left are not forgotten.
	execIn(t, env, broken, "ALTER TABLE app.users DROP CONSTRAINT stay")
	env.Admin.DeleteUser(ana.UserId).OK(t)
	require.Empty(t, env.Snapshot(t).Find("ana@example.com"))
}

func TestRepairRestoresAMissingColumn(t *testing.T) {
	env := start(t)
	for _, column := range []string{
		"users DROP saas_user_id", "users DROP email", "users DROP full_name", "users DROP password_hash", "users DROP role", "users DROP role_id",
		"users DROP is_active", "users DROP created_at", "users DROP updated_at", "roles DROP name", "roles DROP description", "roles DROP permissions",
	} {
		tenant := env.Tenant(t, 2)
		member := env.Fill(t, tenant, 1)[0]
		execIn(t, env, tenant, "INSERT INTO app.users (full_name, is_active) VALUES ('Left', false); ALTER TABLE app."+column)
		require.Contains(t, tenantDrift(env, tenant.Id).OK(t)[0].Detail, "The column", column)
		repairTenant(env, tenant.Id).OK(t)
		require.Empty(t, tenantDrift(env, tenant.Id).OK(t), column)
		require.EqualValues(t, 1, env.MirrorOf(t, tenant, member.UserId).ID, column)
		require.False(t, env.Mirror(t, tenant)[1].IsActive, column)
		env.Fill(t, tenant, 1)
	}
}

func TestRepairRefusesToReplaceWhatWasOnlyRenamed(t *testing.T) {
	env := start(t)
	for rename, back := range map[string]string{
		"ALTER TABLE app.users RENAME TO people": "ALTER TABLE app.people RENAME TO users",
		"ALTER TABLE app.users ADD x int; ALTER TABLE app.users DROP x; ALTER TABLE app.users RENAME password_hash TO pw": "ALTER TABLE app.users RENAME pw TO password_hash",
	} {
		tenant := env.Tenant(t, 1)
		env.Fill(t, tenant, 1)
		execIn(t, env, tenant, rename)
		require.Contains(t, repairTenant(env, tenant.Id).Fails(t, fault.SyncFailed).Message, "seems to have been renamed")
		execIn(t, env, tenant, back)
	}
}
