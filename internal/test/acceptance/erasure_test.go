package acceptance

import (
	"fmt"
	"slices"
	"strconv"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/db/tenantschema"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

func TestRepairErasesWhatAnOlderDumpBringsBack(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 3)
	erased, inactive, removed := assignAs(t, env, tenant, "zelda@example.com", "Zelda Quay", apitest.Cajero),
		env.Assign(t, tenant, "zelda2@example.com"), env.Assign(t, tenant, "ana@example.com")
	setMemberActive(env, inactive, false).OK(t)
	setMemberActive(env, removed, false).OK(t)
	execIn(t, env, tenant, "CREATE TABLE app.dump AS TABLE app.users")
	env.Admin.DeleteUser(erased.UserId).OK(t)
	env.Admin.DeleteUser(inactive.UserId).OK(t)
	env.Admin.RemoveTenantUser(tenant.Id, removed.UserId).OK(t)
	execIn(t, env, tenant, "DELETE FROM app.users; INSERT INTO app.users TABLE app.dump; DROP TABLE app.dump")

	found := repairTenant(env, tenant.Id).OK(t)
	require.Len(t, found, 3)
	require.NotContains(t, fmt.Sprint(found), "zelda")
	require.Empty(t, env.Snapshot(t).Find("zelda"))
	require.Empty(t, tenantDrift(env, tenant.Id).OK(t))
}

func TestErasureFollowsAKeptSchemaOrSaysThatItIsGone(t *testing.T) {
	env := start(t)
	for i, change := range []string{
		"ALTER SCHEMA app RENAME TO archive",
		"ALTER SCHEMA app RENAME TO archive; CREATE SCHEMA app; CREATE TABLE app.users (LIKE archive.users)",
		"CREATE SCHEMA archive; CREATE TABLE archive.users AS TABLE app.users; DROP SCHEMA app CASCADE", // as a restore does
		"ALTER TABLE app.users RENAME TO former",
		"DROP SCHEMA app CASCADE",
	} {
		tenant := env.Tenant(t, 1)
		zelda := env.Assign(t, tenant, "zelda@example.com")
		forceDelete(env, tenant, false).OK(t)
		execIn(t, env, tenant, change)
		if i == 3 {
			require.Contains(t, env.Admin.DeleteUser(zelda.UserId).Fails(t, fault.SyncFailed).Message, "former")
			execIn(t, env, tenant, "ALTER TABLE app.former RENAME TO users")
		}
		env.Admin.DeleteUser(zelda.UserId).OK(t)
		require.Empty(t, env.Snapshot(t).Find("zelda"), change)
		if i == 4 {
			require.Contains(t, lastChanges(t, env, "user.schemas_not_found"), tenant.SchemaName)
		}
		env.Exec(t, "DROP SCHEMA IF EXISTS archive CASCADE")
	}
}

func TestErasingSomeoneWhoLeftHundredsOfSchemasTakesSeveralTransactions(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 1)
	env.Admin.AssignUser(tenant.Id, apitest.Newcomer(apitest.AdminEmail)).OK(t)
	const schemas = 210
	env.Exec(t, fmt.Sprintf(`DO $$ BEGIN FOR i IN 1..%d LOOP
		EXECUTE format('CREATE SCHEMA kept_%%1$s; CREATE TABLE kept_%%1$s.users AS SELECT id, saas_user_id, email, ''''::varchar AS full_name,
			password_hash::varchar, role, role_id, is_active, updated_at FROM %s', i);
		INSERT INTO mirror_leftovers (user_id, schema_name) VALUES (1, 'kept_' || i);
	END LOOP; END $$`, schemas, apitest.Table(tenant, "users")))

	env.Admin.DeleteUser("1").Fails(t, fault.LastSuperuser)
	require.Equal(t, schemas, apitest.Value[int](t, env, "SELECT count(*) FROM mirror_leftovers"))
	second, _ := newSuperuser(t, env, "second@example.com")
	statements := env.Statements(func() { second.DeleteUser("1").OK(t) })
	require.Len(t, slices.DeleteFunc(statements, func(sql string) bool { return sql != "COMMIT" }), 2)
	require.Empty(t, env.Snapshot(t).Find(apitest.AdminEmail))
}

func TestErasureFindsASchemaThatWasRenamedOrCopiedWhileInUse(t *testing.T) {
	env := start(t)
	for i, then := range []func(*gql.Tenant){
		func(tenant *gql.Tenant) { forceDelete(env, tenant, false).OK(t) },
		func(tenant *gql.Tenant) { forceDelete(env, tenant, true).OK(t) },
		func(tenant *gql.Tenant) { repairTenant(env, tenant.Id).OK(t) },
		func(tenant *gql.Tenant) {
			execIn(t, env, tenant, "CREATE SCHEMA app; CREATE TABLE app.users AS TABLE archive.users; CREATE TABLE app.roles AS TABLE archive.roles")
		},
	} {
		tenant := env.Tenant(t, 1)
		zelda := env.Assign(t, tenant, "zelda@example.com")
		execIn(t, env, tenant, "ALTER SCHEMA app RENAME TO archive")
		then(tenant)
		env.Admin.UpdateUser(zelda.UserId, gql.UpdateUserInput{Email: new("zelda.q@example.com")}).OK(t)
		env.Admin.DeleteUser(zelda.UserId).OK(t)
		require.Empty(t, env.Snapshot(t).Find("zelda"), i)
		env.Exec(t, "DROP SCHEMA archive CASCADE")
	}
	require.Contains(t, fmt.Sprint(apitest.Column[string](t, env, "SELECT changes::text FROM audit_events WHERE action = 'tenant.deleted'")), "usersTableNotFound")
}

func TestErasureLeavesAnotherSystemsRowWithTheSameID(t *testing.T) {
	env := start(t)
	zelda := env.Assign(t, env.Tenant(t, 1), "zelda@example.com")
	env.Exec(t, "CREATE SCHEMA theirs; CREATE TABLE theirs.users AS SELECT '"+zelda.UserId+"'::text AS saas_user_id, 'yan@example.com' AS email, 'x' AS password_hash")
	env.Admin.DeleteUser(zelda.UserId).OK(t)
	require.Len(t, env.Snapshot(t).Find("yan@example.com"), 1)
}

// Otherwise an erasure beside thousands of unknown schemas would run out of lock slots.
func TestLookingForAPersonsRowKeepsNoLockOnTheTable(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 1)
	id, err := strconv.Atoi(env.Assign(t, tenant, "ana@example.com").UserId)
	require.NoError(t, err)
	require.NoError(t, env.App.Store.InTx(t.Context(), func(tx *ent.Tx) error {
		found, err := tenantschema.Of(tx, &ent.Tenant{SchemaName: tenant.SchemaName}).HasRowOf(t.Context(), id, []string{"ana@example.com"})
		require.NoError(t, err)
		require.True(t, found)
		held, err := tx.SQL().Exec(t.Context(), "SELECT FROM pg_locks WHERE pid = pg_backend_pid() AND relation = to_regclass($1)", apitest.Table(tenant, "users"))
		require.Zero(t, held)
		return err
	}))
}
