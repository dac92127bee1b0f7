package acceptance

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/app"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

type drift struct{ Kind, UserID, Email, Detail string }

func tenantDrift(env *apitest.Env, id string) apitest.Result[[]drift] {
	return decodeResult[[]drift](env.Admin.Query(`query($id: ID!) { result: tenantDrift(tenantId: $id) { kind userId email detail } }`, apitest.Vars{"id": id}))
}

func repairTenant(env *apitest.Env, id string) apitest.Result[[]drift] {
	return decodeResult[[]drift](env.Admin.Query(`mutation($id: ID!) { result: repairTenant(tenantId: $id) { kind userId email detail } }`, apitest.Vars{"id": id}))
}

// execIn runs SQL in which "app." stands for the tenant's schema.
func execIn(t *testing.T, env *apitest.Env, tenant *gql.Tenant, sql string) {
	t.Helper()
	env.Exec(t, strings.NewReplacer("app.", tenant.SchemaName+".", "SCHEMA app", "SCHEMA "+tenant.SchemaName).Replace(sql))
}

func TestEachKindOfDriftIsFoundAndMended(t *testing.T) {
	env := start(t)
	for damage, kinds := range map[string]string{
		"DROP SCHEMA app CASCADE":                         "SCHEMA_MISSING ROLE_MISSING USER_MISSING",
		"DROP TABLE app.users":                            "SCHEMA_MISSING USER_MISSING",
		"DROP TABLE app.roles CASCADE":                    "SCHEMA_MISSING ROLE_MISSING",
		"DELETE FROM app.users":                           "USER_MISSING",
		"UPDATE app.users SET saas_user_id = NULL":        "USER_MISSING",
		"UPDATE app.users SET saas_user_id = 987654":      "USER_MISSING USER_NOT_ASSIGNED",
		"UPDATE app.users SET email = upper(email)":       "USER_DIFFERS",
		"UPDATE app.users SET full_name = 'Someone'":      "USER_DIFFERS",
		"UPDATE app.users SET password_hash = NULL":       "USER_DIFFERS",
		"UPDATE app.users SET role = 'ADMINISTRADOR'":     "USER_DIFFERS",
		"UPDATE app.users SET role_id = 1":                "USER_DIFFERS",
		"UPDATE app.users SET is_active = false":          "USER_DIFFERS",
		"DELETE FROM app.roles":                           "ROLE_MISSING",
		"UPDATE app.roles SET name = lower(name)":         "ROLE_MISSING",
		"INSERT INTO app.users (saas_user_id) VALUES (1)": "USER_NOT_ASSIGNED",
	} {
		tenant := env.Tenant(t, 1)
		env.Fill(t, tenant, 1)
		require.Empty(t, tenantDrift(env, tenant.Id).OK(t))
		execIn(t, env, tenant, damage)

		found := tenantDrift(env, tenant.Id).OK(t)
		require.Equal(t, kinds, strings.Join(pluck(found, func(d drift) string { return d.Kind }), " "), damage)
		requireNoSecret(t, fmt.Sprint(found))
		require.Equal(t, found, repairTenant(env, tenant.Id).OK(t), damage)
		require.Empty(t, repairTenant(env, tenant.Id).OK(t), damage)
		require.Len(t, env.Events(t, gql.AuditFilter{TenantId: &tenant.Id, Action: new("tenant.repaired")}), 1, damage)
	}
	tenantDrift(env, missingID).Fails(t, fault.TenantNotFound)
	repairTenant(env, missingID).Fails(t, fault.TenantNotFound)
}

func TestRepairLeavesWhatIsTheApplications(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 3)
	members := env.Fill(t, tenant, 3)
	execIn(t, env, tenant, `
		ALTER TABLE app.users ADD pin text DEFAULT '1234';
		INSERT INTO app.users (email, password_hash, role) VALUES ('till@example.com', 'x', 'NONE');
		CREATE TABLE app.sales AS SELECT id FROM app.users;
		ALTER TABLE app.sales ADD FOREIGN KEY (id) REFERENCES app.users ON DELETE CASCADE;
		UPDATE app.users SET email = 'swap' WHERE saas_user_id = `+members[0].UserId+`;
		UPDATE app.users SET email = '`+members[0].User.Email+`' WHERE saas_user_id = `+members[1].UserId+`;
		UPDATE app.users SET email = '`+members[1].User.Email+`' WHERE email = 'swap'`)
	env.Exec(t, "DELETE FROM tenant_users WHERE id::text = $1", members[2].Id)
	theirs := func() []string {
		return apitest.Column[string](t, env, fmt.Sprintf(`
			SELECT concat(u.id, pin, CASE WHEN saas_user_id IS NULL THEN u::text END) FROM %s u JOIN %s USING (id) ORDER BY 1`,
			apitest.Table(tenant, "users"), apitest.Table(tenant, "sales")))
	}
	before := theirs()

	env.RequireUnchanged(t, func() {
		found := tenantDrift(env, tenant.Id).OK(t)
		require.Len(t, found, 3)
		detail := fmt.Sprintf("Row %d of users differs from the global record in email.", env.MirrorOf(t, tenant, members[0].UserId).ID)
		require.Equal(t, drift{"USER_DIFFERS", members[0].UserId, members[0].User.Email, detail}, found[0])
	})
	require.Len(t, repairTenant(env, tenant.Id).OK(t), 3)
	require.Equal(t, before, theirs())
	require.False(t, env.MirrorOf(t, tenant, members[2].UserId).IsActive)

	env.Admin.DeleteUser(members[2].UserId).OK(t)
	require.Empty(t, env.Snapshot(t).Find(members[2].User.Email), "erasure finds a row that repair retired")
}

func TestRepairGrantsNothingByGuessing(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 1)
	input := apitest.Newcomer("boss@example.com")
	input.RoleName = apitest.Administrador
	env.Admin.AssignUser(tenant.Id, input).OK(t)
	execIn(t, env, tenant, "INSERT INTO app.users (email, role_id) VALUES ('till@example.com', 1); DROP TABLE app.roles CASCADE")

	repairTenant(env, tenant.Id).OK(t)
	require.Equal(t, []string{"ADMINISTRADOR {}"},
		apitest.Column[string](t, env, "SELECT name || ' ' || permissions FROM "+apitest.Table(tenant, "roles")))
	require.ElementsMatch(t, []string{"boss@example.com||ADMINISTRADOR|true", "till@example.com|||true"}, memberStates(t, env, tenant))
}

func TestARepairThatCannotFinishChangesNothing(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 1)
	env.Fill(t, tenant, 1)
	execIn(t, env, tenant, "DELETE FROM app.roles; UPDATE app.users SET is_active = false")
	execIn(t, env, tenant, "ALTER TABLE app.users ADD CONSTRAINT closed CHECK (NOT is_active)")
	env.RequireUnchanged(t, func() {
		require.Contains(t, repairTenant(env, tenant.Id).Fails(t, fault.SyncFailed).Message, "closed")
	})
	execIn(t, env, tenant, "ALTER TABLE app.users DROP CONSTRAINT closed")
	repairTenant(env, tenant.Id).OK(t)
}

func TestRepairClearsHashesOnceTheyAreNoLongerMirrored(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 1)
	env.Fill(t, tenant, 1)
	repairTenant(env.Replica(t, func(config *app.Config) { config.MirrorHashes = false }), tenant.Id).OK(t)
	require.Empty(t, env.Mirror(t, tenant)[0].PasswordHash)
	repairTenant(env, tenant.Id).OK(t)
}

func TestLiveTrafficIsNeitherTakenForDriftNorUndoneByRepair(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 100)
	ana := env.Assign(t, tenant, "ana@example.com")
	rename := func(name string) fault.Code {
		return env.Admin.UpdateUser(ana.UserId, gql.UpdateUserInput{FullName: &name}).Code()
	}
	for i := range 30 {
		var found apitest.Result[[]drift]
		require.Equal(t, map[fault.Code]int{succeeded: 3}, tally(race(
			func() fault.Code { return rename(fmt.Sprint("Ana ", i)) },
			func() fault.Code {
				return env.Admin.AssignUser(tenant.Id, apitest.Newcomer(fmt.Sprint(i, "@example.com"))).Code()
			},
			func() fault.Code { found = tenantDrift(env, tenant.Id); return found.Code() },
		)))
		require.Empty(t, found.Value)

		execIn(t, env, tenant, "UPDATE app.users SET role = 'wrong'")
		require.Equal(t, map[fault.Code]int{succeeded: 2}, tally(race(
			func() fault.Code { return rename(fmt.Sprint("Anita ", i)) },
			func() fault.Code { return repairTenant(env, tenant.Id).Code() },
		)))
		require.Empty(t, env.Disagreements(t))
	}
}
