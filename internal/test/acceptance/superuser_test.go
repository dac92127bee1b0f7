package acceptance

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

func TestSuperuserCommandWorksOnThePrivateDatabaseWithAndWithoutAServer(t *testing.T) {
	t.Parallel()
	settings := []string{"TENANTD_DATA_DIR=" + t.TempDir()}
	before := passwordIn(t, run(t, apitest.Command(t, settings, "superuser", "before@example.com")))

	server := apitest.Serve(t, apitest.Command(t, settings, "serve"))
	require.NotRegexp(t, printedPassword, server.Output(), "a superuser exists, so none is made")
	beside := passwordIn(t, run(t, apitest.Command(t, settings, "superuser", "beside@example.com")))

	signInTo(t, server, "before@example.com", before).Plans().OK(t)
	signInTo(t, server, "beside@example.com", beside).Plans().OK(t)
}

func TestSuperuserCommandRecoversADeactivatedAndThrottledAccount(t *testing.T) {
	env := start(t)
	_, userID, _ := inThreeTenants(t, env)
	stolen := env.SignIn(t, "ana@example.com")
	setAccountActive(env, userID, false).OK(t)
	guess(t, env.Anonymous, "ana@example.com", perAccountAndAddress)
	events := len(env.Events(t, gql.AuditFilter{}))

	cmd := apitest.Command(t, []string{"DATABASE_URL=" + env.Config.DatabaseURL}, "superuser", "Ana@Example.com", "--password-stdin")
	cmd.Stdin = strings.NewReader(" " + newPassword + " \n")
	requireNoSecret(t, run(t, cmd))

	user := env.Anonymous.Login("ana@example.com", " "+newPassword+" ").OK(t).User
	require.Equal(t, gql.User{Id: userID, Email: "ana@example.com", FullName: new("Ana Muñoz"), IsActive: true, IsSuperuser: true}, user)
	stolen.Me().Fails(t, fault.Unauthenticated)
	after := env.Events(t, gql.AuditFilter{})
	require.Len(t, after, events+1)
	require.Equal(t, "tenantd superuser", after[0].Actor)
	require.Nil(t, after[0].ActorId)
}

func TestSuperuserCommandRefusesBadInputInOneSentence(t *testing.T) {
	env := start(t)
	settings := []string{"DATABASE_URL=" + env.Config.DatabaseURL}
	env.RequireUnchanged(t, func() {
		require.Contains(t, refusal(t, apitest.Command(t, settings, "superuser", "not-an-email")), "email")
		require.Contains(t, refusal(t, apitest.Command(t, settings, "superuser", "ana@example.com", "--password-stdin")), "password")
	})
}

func TestSuperuserCommandGetsPastALockTheAddressThrottleAndBrokenTenants(t *testing.T) {
	env := start(t, trustingLoopback)
	tenants, userID, _ := inThreeTenants(t, env)
	healthy, broken, locked := tenants[0], tenants[1], tenants[2]
	setLocked(env.Admin, userID, true).OK(t)
	for i := range perAddress {
		guess(t, from(env, 1), fmt.Sprintf("p%d@example.com", i), 1)
	}
	env.Exec(t, "ALTER TABLE "+apitest.Table(broken, "users")+" ADD CONSTRAINT closed CHECK (false) NOT VALID")
	release := holdLock(t, env, "LOCK TABLE "+apitest.Table(locked, "users"))
	database := []string{"DATABASE_URL=" + env.Config.DatabaseURL}

	output := run(t, apitest.Command(t, database, "superuser", "ana@example.com"))

	session := from(env, 1).Login("ana@example.com", passwordIn(t, output)).OK(t)
	env.Anonymous.WithToken(session.AccessToken).Plans().OK(t)
	from(env, 1).Login("p0@example.com", "a wrong password").Fails(t, fault.RateLimited)
	require.Contains(t, output, "now unlocked")
	require.Regexp(t, broken.Slug+` \(id `+broken.Id+`.*"closed`, output)
	require.Contains(t, output, locked.Slug+" (id "+locked.Id)
	require.NotContains(t, output, healthy.Slug)

	release()
	require.Len(t, env.Disagreements(t), 2)
	env.Exec(t, "ALTER TABLE "+apitest.Table(broken, "users")+" DROP CONSTRAINT closed")
	run(t, apitest.Command(t, database, "doctor", "--repair"))
}

func TestSuperuserCommandRevokesTheAccountsKeysAndSaysSo(t *testing.T) {
	env := start(t)
	script := env.Anonymous.WithToken(env.Admin.CreateAPIKey("stolen", nil).OK(t).Secret)
	script.CreateAPIKey("made by the thief", nil).OK(t)

	output := run(t, apitest.Command(t, []string{"DATABASE_URL=" + env.Config.DatabaseURL}, "superuser", apitest.AdminEmail))

	require.Contains(t, output, "Revoked the account's 2 API keys.")
	script.Me().Fails(t, fault.Unauthenticated)
	env.Admin.Token = env.Anonymous.Login(apitest.AdminEmail, passwordIn(t, output)).OK(t).AccessToken
	require.Equal(t, []any{"owner recovered", "owner recovered"}, revocationReasons(t, env, firstSuperuser))
}

func TestRecoveryGetsPastATenantThatHangsOrDiscardsTheWrite(t *testing.T) {
	for name, body := range map[string]string{"hangs": "PERFORM pg_sleep(60); RETURN NEW", "discards": "RETURN NULL"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			env := apitest.Installed(t)
			tenant := env.Tenant(t, 1)
			env.Assign(t, tenant, "ana@example.com")
			env.Exec(t, `CREATE FUNCTION public.misbehave() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN `+body+`; END $$`)
			env.Exec(t, `CREATE TRIGGER misbehave BEFORE UPDATE ON `+apitest.Table(tenant, "users")+` FOR EACH ROW EXECUTE FUNCTION public.misbehave()`)

			made, err := env.App.Accounts.MakeSuperuser(t.Context(), "ana@example.com", newPassword)

			require.NoError(t, err)
			require.Len(t, made.OutOfStep, 1)
			require.Equal(t, tenant.Slug, made.OutOfStep[0].Slug)
			require.True(t, env.Anonymous.Login("ana@example.com", newPassword).OK(t).User.IsSuperuser)
		})
	}
}
