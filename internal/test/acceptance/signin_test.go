package acceptance

import (
	"errors"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/app"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

func TestLogoutEndsThatTokenOnEveryReplicaAndNoOther(t *testing.T) {
	env := start(t)
	replica := env.Replica(t)
	env.Assign(t, env.Tenant(t, 1), "ana@example.com")
	laptop, phone := env.SignIn(t, "ana@example.com"), env.SignIn(t, "ana@example.com")
	replica.Anonymous.WithToken(laptop.Token).Me().OK(t)

	require.True(t, *laptop.Logout().OK(t))

	laptop.Me().Fails(t, fault.Unauthenticated)
	replica.Anonymous.WithToken(laptop.Token).Me().Fails(t, fault.Unauthenticated)
	phone.Me().OK(t)
}

func TestNewPasswordOrDeactivationEndsAllOfAnAccountsTokensForGood(t *testing.T) {
	env := start(t)
	replica, tenant := env.Replica(t), env.Tenant(t, 10)
	for name, end := range map[string]func(*gql.Member, *apitest.Client) error{
		"changePassword": func(_ *gql.Member, self *apitest.Client) error {
			return self.ChangePassword(apitest.Password, newPassword).Err
		},
		"updateUser": func(m *gql.Member, _ *apitest.Client) error {
			return env.Admin.UpdateUser(m.UserId, gql.UpdateUserInput{Password: new(newPassword)}).Err
		},
		"updateTenantUser": func(m *gql.Member, _ *apitest.Client) error {
			return env.Admin.UpdateTenantUser(m.TenantId, m.UserId, gql.UpdateTenantUserInput{Password: new(newPassword)}).Err
		},
		"deactivation, then reactivation": func(m *gql.Member, _ *apitest.Client) error {
			return errors.Join(setAccountActive(env, m.UserId, false).Err, setAccountActive(env, m.UserId, true).Err)
		},
		"deleteUser": func(m *gql.Member, _ *apitest.Client) error { return env.Admin.DeleteUser(m.UserId).Err },
	} {
		t.Run(name, func(t *testing.T) {
			member := env.Fill(t, tenant, 1)[0]
			here, there := env.SignIn(t, member.User.Email), replica.SignIn(t, member.User.Email)
			here.Me().OK(t)
			there.Me().OK(t)
			require.NoError(t, end(member, here))
			here.Me().Fails(t, fault.Unauthenticated)
			there.Me().Fails(t, fault.Unauthenticated)
		})
	}
}

func TestOtherChangesSignNobodyOut(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 1)
	member := env.Assign(t, tenant, "ana@example.com")
	ana := env.SignIn(t, "ana@example.com")
	env.Assign(t, env.Tenant(t, 1), "ana@example.com")
	env.Admin.UpdateUser(member.UserId, gql.UpdateUserInput{FullName: new("Ana"), IsActive: new(true)}).OK(t)
	setMemberActive(env, member, false).OK(t)
	setTenantActive(env, tenant, false).OK(t)
	ana.Me().OK(t)
}

func TestChangePasswordReturnsAFreshTokenAndReachesTheMirrors(t *testing.T) {
	env := start(t)
	_, userID, mirrors := inThreeTenants(t, env)
	ana, before := env.SignIn(t, "ana@example.com"), storedHash(t, env, userID)
	env.RequireUnchanged(t, func() { ana.ChangePassword(apitest.Password, "short").Invalid(t, "newPassword") })

	session := ana.ChangePassword(apitest.Password, newPassword).OK(t)

	require.Equal(t, session.User, ana.WithToken(session.AccessToken).Me().OK(t))
	require.True(t, session.ExpiresAt.After(time.Now()))
	require.Equal(t, time.UTC, session.ExpiresAt.Location())
	for _, row := range mirrors() {
		require.NotEqual(t, before, row.PasswordHash)
	}
	env.Anonymous.Login("ana@example.com", apitest.Password).Fails(t, fault.InvalidCredentials)
	env.Anonymous.Login("ana@example.com", newPassword).OK(t)
}

func TestSignInRacingAPasswordChangeLeavesNoTokenOfTheOldPassword(t *testing.T) {
	env := start(t)
	for _, member := range env.Fill(t, env.Tenant(t, raceRounds), raceRounds) {
		var login apitest.Result[*gql.Session]
		codes := race(
			func() fault.Code {
				return env.Admin.UpdateUser(member.UserId, gql.UpdateUserInput{Password: new(newPassword)}).Code()
			},
			func() fault.Code {
				login = env.Anonymous.Login(member.User.Email, apitest.Password)
				return login.Code()
			},
		)
		require.Equal(t, succeeded, codes[0])
		if codes[1] != fault.InvalidCredentials {
			env.Anonymous.WithToken(login.OK(t).AccessToken).Me().Fails(t, fault.Unauthenticated)
		}
	}
}

// Equal time is shown by equal work and a common floor, which hold on a busy machine too.
func TestLoginAnswersAlikeWhateverIsWrong(t *testing.T) {
	env := start(t, func(config *app.Config) { config.RefusalTime = app.DefaultConfig().RefusalTime })
	require.Positive(t, env.Config.RefusalTime)
	members := env.Fill(t, env.Tenant(t, 2), 2)
	setAccountActive(env, members[1].UserId, false).OK(t)
	attempt := func(email, password string) (refusal apitest.Refusal, statements []string) {
		began := time.Now()
		statements = env.Statements(func() { refusal = env.Anonymous.Login(email, password).Fails(t, fault.InvalidCredentials) })
		require.GreaterOrEqual(t, time.Since(began), env.Config.RefusalTime, email)
		delete(refusal.Extensions, "requestId")
		return refusal, statements
	}
	attempt("warm.up@example.com", "a wrong password")
	wantRefusal, wantStatements := attempt(members[0].User.Email, "a wrong password")
	for email, password := range map[string]string{"nobody@example.com": "a wrong password", members[1].User.Email: apitest.Password} {
		refusal, statements := attempt(email, password)
		require.Equal(t, wantRefusal, refusal, email)
		require.Equal(t, wantStatements, statements, email)
	}
	for _, email := range []string{"", "no email", "a\x00@example.com"} {
		require.Contains(t, []fault.Code{fault.InvalidCredentials, fault.InvalidInput}, env.Anonymous.Login(email, "").Code())
	}
}
