package acceptance

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"golang.org/x/crypto/bcrypt"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/app"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/base/password"
	"example.com/tenantd/internal/rules/hooks"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

// storeHashEverywhere puts a hash in an account and in its rows, as if it had been moved in with it.
func storeHashEverywhere(t *testing.T, env *apitest.Env, userID, hash string, tenants ...*gql.Tenant) {
	t.Helper()
	env.Exec(t, "UPDATE saas_users SET password_hash = $1 WHERE id = "+userID, hash)
	for _, tenant := range tenants {
		env.Exec(t, "UPDATE "+apitest.Table(tenant, "users")+" SET password_hash = nullif($1, '') WHERE saas_user_id = "+userID, hash)
	}
}

func bcryptOfPassword(t *testing.T) string {
	t.Helper()
	hash, err := bcrypt.GenerateFromPassword([]byte(apitest.Password), bcrypt.MinCost)
	require.NoError(t, err)
	return string(hash)
}

func TestSignInReplacesAHashOfAnotherFormAndChangesNothingElse(t *testing.T) {
	env := start(t)
	tenants, userID, _ := inThreeTenants(t, env)
	earlier, old := env.SignIn(t, "ana@example.com"), bcryptOfPassword(t)
	storeHashEverywhere(t, env, userID, old, tenants...)
	events, updatedAt := env.Events(t, gql.AuditFilter{}), earlier.Query(`{ me { updatedAt } }`, nil).OK(t)
	guess(t, env.Anonymous, "ana@example.com", 1)
	require.Equal(t, old, storedHash(t, env, userID))

	env.SignIn(t, "ana@example.com").Me().OK(t)

	replaced := storedHash(t, env, userID)
	require.True(t, strings.HasPrefix(replaced, "$argon2id$"))
	require.Equal(t, updatedAt, earlier.Query(`{ me { updatedAt } }`, nil).OK(t))
	require.Equal(t, events, env.Events(t, gql.AuditFilter{}))
	env.SignIn(t, "ana@example.com")
	require.Equal(t, replaced, storedHash(t, env, userID))
}

func TestSignInSucceedsWithTheOldHashWhileAMirrorIsLockedOrRefusesTheNewOne(t *testing.T) {
	env := start(t)
	tenants, userID, _ := inThreeTenants(t, env)
	old, users := bcryptOfPassword(t), apitest.Table(tenants[1], "users")
	storeHashEverywhere(t, env, userID, old, tenants...)

	release := holdLock(t, env, "LOCK TABLE "+users)
	statements := env.Statements(func() { env.SignIn(t, "ana@example.com").Me().OK(t) })
	require.Equal(t, 1, strings.Count(strings.Join(statements, " "), `UPDATE "saas_users"`), "it is tried once")
	release()
	env.Exec(t, "ALTER TABLE "+users+" ADD CONSTRAINT short CHECK (length(password_hash) <= 60)")
	env.SignIn(t, "ana@example.com").Me().OK(t)

	require.Equal(t, old, storedHash(t, env, userID))
}

func TestRehashDoesNotOverwriteANewPassword(t *testing.T) {
	env := start(t)
	member := env.Assign(t, env.Tenant(t, 1), "ana@example.com")
	read, err := env.App.Accounts.WithEmail(t.Context(), "ana@example.com")
	require.NoError(t, err)
	env.Admin.UpdateUser(member.UserId, gql.UpdateUserInput{Password: new(newPassword)}).OK(t)
	env.RequireUnchanged(t, func() {
		require.NoError(t, env.App.Store.InTx(t.Context(), func(tx *ent.Tx) error { return hooks.Rehash(t.Context(), tx, read, bcryptOfPassword(t)) }))
	})
}

func TestChangePasswordRacingARehashSucceedsAndStands(t *testing.T) {
	env := start(t)
	other := env.Replica(t, func(config *app.Config) { config.PasswordHash = password.Bcrypt })
	for _, member := range env.Fill(t, env.Tenant(t, raceRounds), raceRounds) {
		email := member.User.Email
		self := other.SignIn(t, email) // This leaves a hash that the first server will replace.
		codes := race(
			func() fault.Code { return self.ChangePassword(apitest.Password, newPassword).Code() },
			func() fault.Code { return env.Anonymous.Login(email, apitest.Password).Code() })
		require.Equal(t, succeeded, codes[0])
		env.Anonymous.Login(email, newPassword).OK(t)
	}
}

func TestAccountWithoutAPasswordCannotSignInUntilItIsGivenOne(t *testing.T) {
	env := start(t)
	tenants, userID, _ := inThreeTenants(t, env)
	storeHashEverywhere(t, env, userID, "", tenants...)
	const listing = `{ users { nodes { hasPassword } } }`
	require.JSONEq(t, `{"users": {"nodes": [{"hasPassword": true}, {"hasPassword": false}]}}`, env.Admin.Query(listing, nil).OK(t))
	for _, attempt := range []string{"", apitest.Password} {
		env.Anonymous.Login("ana@example.com", attempt).Fails(t, fault.InvalidCredentials)
	}

	env.Admin.UpdateUser(userID, gql.UpdateUserInput{Password: new(newPassword)}).OK(t)

	require.JSONEq(t, `{"users": {"nodes": [{"hasPassword": true}, {"hasPassword": true}]}}`, env.Admin.Query(listing, nil).OK(t))
	require.Equal(t, change{nil, "[hidden]"}, changesOf(t, env.Events(t, gql.AuditFilter{})[0])["password"])
	env.Anonymous.Login("ana@example.com", newPassword).OK(t)
}
