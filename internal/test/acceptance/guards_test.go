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

const rowSecurity = "ALTER TABLE app.users ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;"

func trigger(when, body string) string {
	return "CREATE FUNCTION app.guard() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN " + body + "; END $$;" +
		"CREATE TRIGGER guard " + when + " FOR EACH ROW WHEN (pg_trigger_depth() = 0) EXECUTE FUNCTION app.guard()"
}

const unguard = `ALTER TABLE app.users DISABLE ROW LEVEL SECURITY; ALTER TABLE app.roles DISABLE ROW LEVEL SECURITY;
	DROP FUNCTION IF EXISTS app.guard CASCADE; DROP RULE IF EXISTS guard ON app.users`

func TestAWriteThatIsHiddenDroppedOrUndoneFails(t *testing.T) {
	env := start(t)
	for _, guard := range []string{
		rowSecurity,
		rowSecurity + "CREATE POLICY p ON app.users USING (current_setting('shop.id', true) = '1')",
		rowSecurity + "CREATE POLICY p ON app.users FOR SELECT USING (true)",
		rowSecurity + "CREATE POLICY p ON app.users USING (true); CREATE POLICY q ON app.users AS RESTRICTIVE USING (role = 'other')",
		trigger("BEFORE UPDATE ON app.users", "RETURN NULL"),
		trigger("BEFORE UPDATE ON app.users", "RETURN OLD"),
		trigger("BEFORE UPDATE ON app.users", "NEW.is_active = true; NEW.password_hash = OLD.password_hash; RETURN NEW"),
		trigger("AFTER UPDATE ON app.users", "UPDATE app.users SET is_active = true, password_hash = OLD.password_hash; RETURN NULL"),
		"CREATE RULE guard AS ON UPDATE TO app.users DO INSTEAD NOTHING",
	} {
		if strings.Contains(guard, "RESTRICTIVE") && env.OnCitus(t) {
			continue // Citus makes that policy permissive.
		}
		tenant := env.Tenant(t, 1)
		member := env.Fill(t, tenant, 1)[0]
		before := env.Snapshot(t)
		execIn(t, env, tenant, guard)
		for _, code := range []fault.Code{
			env.Admin.RemoveTenantUser(tenant.Id, member.UserId).Code(),
			env.Admin.DeleteUser(member.UserId).Code(),
			setMemberActive(env, member, false).Code(),
			setTenantActive(env, tenant, false).Code(),
			env.Admin.UpdateUser(member.UserId, gql.UpdateUserInput{Password: new(newPassword)}).Code(),
		} {
			require.Equal(t, fault.SyncFailed, code, guard)
		}
		execIn(t, env, tenant, unguard)
		require.Equal(t, before, env.Snapshot(t), guard)

		env.Admin.RemoveTenantUser(tenant.Id, member.UserId).OK(t)
		execIn(t, env, tenant, "UPDATE app.users SET is_active = true; ALTER TABLE app.users ENABLE ROW LEVEL SECURITY, NO FORCE ROW LEVEL SECURITY;"+
			"DROP POLICY IF EXISTS p ON app.users; DROP POLICY IF EXISTS q ON app.users;"+guard)
		require.Equal(t, fault.SyncFailed, repairTenant(env, tenant.Id).Code(), guard)
		require.Equal(t, fault.SyncFailed, env.Admin.DeleteUser(member.UserId).Code(), guard)
		execIn(t, env, tenant, unguard)
		require.Len(t, repairTenant(env, tenant.Id).OK(t), 1)
	}
}

func TestANewRowOrRoleThatIsAlteredFails(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 1)
	execIn(t, env, tenant, trigger("BEFORE INSERT ON app.users", "NEW.role_id = 1; RETURN NEW"))
	env.Admin.AssignUser(tenant.Id, apitest.Newcomer("ana@example.com")).Fails(t, fault.SyncFailed)

	execIn(t, env, tenant, unguard+";"+trigger("BEFORE INSERT OR UPDATE OR DELETE ON app.roles", "RETURN NULL"))
	env.RequireUnchanged(t, func() {
		env.Admin.CreateRole(tenant.Id, gql.CreateRoleInput{Name: "New"}).Fails(t, fault.SyncFailed)
		env.Admin.UpdateRole(tenant.Id, apitest.Cajero, gql.UpdateRoleInput{Permissions: []string{"sales"}}).Fails(t, fault.SyncFailed)
		env.Admin.UpdateRole(tenant.Id, apitest.Cajero, gql.UpdateRoleInput{Name: new("Till")}).Fails(t, fault.SyncFailed)
		env.Admin.DeleteRole(tenant.Id, apitest.Cajero).Fails(t, fault.SyncFailed)
	})
}

func TestHarmlessPoliciesAndTriggersKeepWorking(t *testing.T) {
	env := start(t)
	for _, guard := range []string{
		"ALTER TABLE app.users ENABLE ROW LEVEL SECURITY",
		rowSecurity + "CREATE POLICY p ON app.users USING (true)",
		rowSecurity + "CREATE POLICY p ON app.users USING (current_user <> 'anon')",
		trigger("BEFORE INSERT OR UPDATE ON app.users", "NEW.updated_at = now(); RETURN NEW"),
	} {
		if strings.Contains(guard, "POLICY") && env.OnCitus(t) {
			continue // Citus cannot insert under a policy.
		}
		tenant := env.Tenant(t, 3)
		execIn(t, env, tenant, guard)
		members := env.Fill(t, tenant, 3)
		setMemberActive(env, members[0], false).OK(t)
		env.Admin.DeleteUser(members[0].UserId).OK(t)
		execIn(t, env, tenant, "DELETE FROM app.users WHERE is_active")
		env.Admin.DeleteUser(members[1].UserId).OK(t) // A row that is gone is not taken for a hidden one.
		require.Len(t, repairTenant(env, tenant.Id).OK(t), 1)
		env.Admin.DeleteRole(tenant.Id, apitest.Bodeguero).OK(t)
		require.Equal(t, strings.Contains(guard, "FORCE"),
			apitest.Value[bool](t, env, "SELECT relforcerowsecurity FROM pg_class WHERE oid = $1::regclass", apitest.Table(tenant, "users")))
	}
}

func TestChecksNoticeRowsThatAPolicyHides(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 1)
	execIn(t, env, tenant, "INSERT INTO app.users (saas_user_id, role_id) VALUES (1, 1), (NULL, 3);"+rowSecurity)
	require.Contains(t, tenantDrift(env, tenant.Id).Fails(t, fault.SyncFailed).Message, "hides rows of users")
	env.Admin.DeleteRole(tenant.Id, apitest.Bodeguero).Fails(t, fault.SyncFailed)
	execIn(t, env, tenant, unguard+"; DELETE FROM app.users")

	oldShop(t, env)
	env.Exec(t, in("Old Shop", rowSecurity+"CREATE POLICY p ON app.users USING (id < 3)"))
	adoptSchema(env, "Old Shop", 9, false).Fails(t, fault.SyncFailed)
}

func TestARowThatAViewHidesIsNotTakenForGone(t *testing.T) {
	pgtest.SkipOnCitus(t, "writes through a view")
	env := start(t)
	tenant := env.Tenant(t, 1)
	member := env.Fill(t, tenant, 1)[0]
	execIn(t, env, tenant, "ALTER TABLE app.users RENAME TO all_users; CREATE VIEW app.users AS SELECT * FROM app.all_users WHERE id > 1")
	env.Admin.RemoveTenantUser(tenant.Id, member.UserId).Fails(t, fault.SyncFailed)
	env.Admin.DeleteUser(member.UserId).Fails(t, fault.SyncFailed)
	tenantDrift(env, tenant.Id).Fails(t, fault.SyncFailed)

	execIn(t, env, tenant, "CREATE OR REPLACE VIEW app.users AS TABLE app.all_users")
	env.Admin.DeleteUser(member.UserId).OK(t)
	require.Empty(t, tenantDrift(env, tenant.Id).OK(t))
}

func TestAHiddenRowOfAJoinTableFailsADemotion(t *testing.T) {
	t.Parallel()
	env := apitest.MovedIn(t, "laravel")
	env.Exec(t, in(laravelElm, `ALTER TABLE app.model_has_roles ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
		CREATE POLICY p ON app.model_has_roles USING (role_id <> 1)`))
	elm, tess := env.TenantOf(t, laravelElm), env.Admin.UserByEmail("tess@example.com").OK(t)
	env.Admin.UpdateTenantUser(elm.Id, tess.Id, gql.UpdateTenantUserInput{RoleName: new("writer")}).Fails(t, fault.SyncFailed)
	env.Admin.RemoveTenantUser(elm.Id, tess.Id).Fails(t, fault.SyncFailed)
}

func TestARemovalFindsARowThatHasLostItsLink(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 2)
	members := env.Fill(t, tenant, 2)
	env.Admin.RemoveTenantUser(tenant.Id, members[1].UserId).OK(t)
	execIn(t, env, tenant, "UPDATE app.users SET saas_user_id = NULL")

	env.Admin.RemoveTenantUser(tenant.Id, members[0].UserId).OK(t)
	require.False(t, env.Mirror(t, tenant)[0].IsActive)
	env.Admin.DeleteUser(members[1].UserId).OK(t)
	require.Empty(t, env.Snapshot(t).Find(members[1].User.Email))
}

func TestARowIsLinkedByItsEmailUnderAnyCollation(t *testing.T) {
	env := start(t)
	for _, collation := range []string{"C", "tr-x-icu"} {
		tenant := env.Tenant(t, 9)
		execIn(t, env, tenant, `ALTER TABLE app.users ALTER email TYPE text COLLATE "`+collation+`";
			INSERT INTO app.users (email) VALUES ('Ángel@example.com'), ('Ismail@EXAMPLE.com'), (E'N\u0303u@example.com\t'), ('a@xn--and-6ma2c.cl'), ('Émile@example.com')`)
		for i, email := range []string{"ángel@example.com", "ismail@example.com", "ñu@example.com", "a@ñandú.cl"} {
			require.EqualValues(t, i+1, env.MirrorOf(t, tenant, env.Assign(t, tenant, email).UserId).ID, "%s under %s", email, collation)
		}
		require.EqualValues(t, 6, env.MirrorOf(t, tenant, env.Assign(t, tenant, "emile@example.com").UserId).ID)
	}
}

func TestARoleThatAnApplicationsRowNamesIsInUse(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 1)
	execIn(t, env, tenant, "INSERT INTO app.users (role) VALUES ('BODEGUERO'), (' cajero')")
	env.Admin.DeleteRole(tenant.Id, apitest.Bodeguero).Fails(t, fault.InUse)
	env.Admin.DeleteRole(tenant.Id, apitest.Cajero).Fails(t, fault.InUse)
	env.Admin.DeleteRole(tenant.Id, apitest.Administrador).OK(t)
}
