package acceptance

import (
	"encoding/json"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
	"example.com/tenantd/internal/test/pgtest"
)

func setLocked(c *apitest.Client, userID string, locked bool) apitest.Result[*gql.User] {
	return c.UpdateUser(userID, gql.UpdateUserInput{IsLocked: &locked})
}

func isLocked(t *testing.T, env *apitest.Env, userID string) bool {
	t.Helper()
	var data struct{ User struct{ IsLocked bool } }
	require.NoError(t, json.Unmarshal([]byte(env.Admin.Query(`{ user(id: `+userID+`) { isLocked } }`, nil).OK(t)), &data))
	return data.User.IsLocked
}

func TestLockedAccountIsRefusedByEveryCredentialAndNoTenantIsWritten(t *testing.T) {
	env := start(t)
	tenants, userID, mirrors := inThreeTenants(t, env)
	env.Admin.UpdateUser(userID, gql.UpdateUserInput{IsSuperuser: new(true)}).OK(t)
	session := env.Replica(t).SignIn(t, "ana@example.com")
	key := session.WithToken(session.CreateAPIKey("script", nil).OK(t).Secret)
	before := mirrors()

	require.True(t, setLocked(env.Admin, userID, true).OK(t).IsActive)

	require.Equal(t, before, mirrors())
	require.JSONEq(t, `{"tenantUsers": [{"user": {"isLocked": true, "hasPassword": true}}]}`,
		env.Admin.Query(`{ tenantUsers(tenantId: `+tenants[0].Id+`) { user { isLocked hasPassword } } }`, nil).OK(t))
	env.Anonymous.Login("ana@example.com", apitest.Password).Fails(t, fault.InvalidCredentials)
	for _, caller := range []*apitest.Client{session, key} {
		caller.IssueTenantToken(tenants[0].Id).Fails(t, fault.Unauthenticated)
		require.ErrorContains(t, caller.Get("/export/tenants/"+tenants[0].Id+"/users.csv").Err, "HTTP 401")
	}
	env.RequireUnchanged(t, func() { setLocked(env.Admin, userID, true).OK(t) })

	setLocked(env.Admin, userID, false).OK(t)
	session.Me().Fails(t, fault.Unauthenticated)
	key.Me().Fails(t, fault.Unauthenticated)
	env.SignIn(t, "ana@example.com").Plans().OK(t)

	setLocked(env.Admin, userID, true).OK(t)
	env.Admin.DeleteUser(userID).OK(t)
	setLocked(env.Admin, userID, true).Fails(t, fault.UserNotFound)
	require.Zero(t, apitest.Value[int](t, env, "SELECT count(*) FROM tenantd_account_locks"))
}

// A sign-in that was under way can store its session after the lock has ended the others.
func TestCredentialThatOutlivesALockIsRefusedAndEndsOnUnlocking(t *testing.T) {
	env := start(t)
	session, id := newSuperuser(t, env, "ana@example.com")
	key := session.WithToken(session.CreateAPIKey("script", nil).OK(t).Secret)
	env.Exec(t, "INSERT INTO tenantd_account_locks VALUES ("+id+")")
	for range 2 {
		session.Me().Fails(t, fault.Unauthenticated)
		key.Me().Fails(t, fault.Unauthenticated)
		setLocked(env.Admin, id, false).OK(t)
	}
}

// The other call is stopped inside the tenant's table for as long as the test likes, by a trigger, so
// it cannot let go of its locks in between as it would after a lock timeout.
func TestLockAndSignOutDoNotWaitForACallThatIsStuckOnATenant(t *testing.T) {
	for name, stuck := range map[string]string{
		"deactivation": `updateUser(id: 2, input: {isActive: false}) { id }`,
		"new email":    `updateUser(id: 2, input: {email: "b@example.com"}) { id }`,
		"erasure":      `deleteUser(id: 2)`,
	} {
		t.Run(name, func(t *testing.T) {
			pgtest.SkipOnCitus(t, "an advisory lock that holds up a trigger on another node")
			env := start(t)
			tenant := env.Tenant(t, 1)
			id := env.Assign(t, tenant, "ana@example.com").UserId
			env.Admin.UpdateUser(id, gql.UpdateUserInput{IsSuperuser: new(true)}).OK(t)
			session := env.SignIn(t, "ana@example.com")
			key := session.WithToken(session.CreateAPIKey("script", nil).OK(t).Secret)
			if name == "erasure" {
				env.Admin.RemoveTenantUser(tenant.Id, id).OK(t) // So that it is stuck on its last step.
			}
			env.Exec(t, `CREATE FUNCTION public.stall() RETURNS trigger LANGUAGE plpgsql SET lock_timeout = 0
					AS $$ BEGIN PERFORM pg_advisory_xact_lock(1); RETURN NEW; END $$;
				CREATE TRIGGER stall BEFORE UPDATE ON `+apitest.Table(tenant, "users")+` FOR EACH ROW EXECUTE FUNCTION public.stall()`)
			release := holdLock(t, env, "SELECT pg_advisory_xact_lock(1)")
			done := make(chan error, 1)
			go func() { done <- env.Admin.Query("mutation { "+stuck+" }", nil).Err }()
			awaitLockWaiter(t, env)

			require.Equal(t, id, *env.Admin.SignOutUser(id).OK(t))
			session.Me().Fails(t, fault.Unauthenticated)
			key.Me().Fails(t, fault.Unauthenticated)
			setLocked(env.Admin, id, true).OK(t)
			env.Anonymous.Login("ana@example.com", apitest.Password).Fails(t, fault.InvalidCredentials)

			require.Empty(t, done)
			release()
			require.NoError(t, <-done)
		})
	}
}

func TestSignOutUserEndsOnlyThatPersonsSessions(t *testing.T) {
	env := start(t)
	tenants, userID, _ := inThreeTenants(t, env)
	here, there := env.SignIn(t, "ana@example.com"), env.Replica(t).SignIn(t, "ana@example.com")
	holdLock(t, env, "LOCK TABLE "+apitest.Table(tenants[0], "users"))

	env.Admin.SignOutUser(userID).OK(t)

	here.Me().Fails(t, fault.Unauthenticated)
	there.Me().Fails(t, fault.Unauthenticated)
	env.SignIn(t, "ana@example.com").Me().OK(t)
	env.Admin.SignOutUser(missingID).Fails(t, fault.UserNotFound)
}

func TestLockedSuperuserDoesNotCount(t *testing.T) {
	env := start(t)
	env.RequireUnchanged(t, func() { setLocked(env.Admin, firstSuperuser, true).Fails(t, fault.LastSuperuser) })
	_, other := newSuperuser(t, env, "other@example.com")
	setLocked(env.Admin, other, true).OK(t)
	setLocked(env.Admin, firstSuperuser, true).Fails(t, fault.LastSuperuser)
	setAccountActive(env, firstSuperuser, false).Fails(t, fault.LastSuperuser)
	env.Admin.DeleteUser(firstSuperuser).Fails(t, fault.LastSuperuser)

	// Only plain SQL can lock the last one. The next start then makes the first superuser again.
	env.Exec(t, "INSERT INTO tenantd_account_locks VALUES (1)")
	made, err := env.App.Accounts.EnsureSuperuser(t.Context(), apitest.AdminEmail, newPassword)
	require.NoError(t, err)
	require.True(t, made.WasLocked)
	env.Anonymous.Login(apitest.AdminEmail, newPassword).OK(t)
}
