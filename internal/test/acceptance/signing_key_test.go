package acceptance

import (
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
	"example.com/tenantd/internal/test/pgtest"
)

func storedPrivateKeys(t *testing.T, env *apitest.Env) int {
	t.Helper()
	return apitest.Value[int](t, env, "SELECT count(private_key) FROM signing_keys")
}

// startKeys does what a starting server does about its key, and returns the warnings.
func startKeys(t *testing.T, server *apitest.Env) []string {
	t.Helper()
	warnings, err := server.App.Keys.Start(t.Context())
	require.NoError(t, err)
	return warnings
}

func TestCommandsWithoutTheServersKeyFileChangeNoKey(t *testing.T) {
	_, file := newSigningKey(t)
	_, otherFile := newSigningKey(t)
	env := start(t, withSigningKey(file))
	without := []string{"DATABASE_URL=" + env.Config.DatabaseURL}
	withOther := []string{without[0], "TENANTD_SIGNING_KEY_FILE=" + otherFile}
	env.RequireUnchanged(t, func() {
		for _, settings := range [][]string{without, withOther} {
			run(t, apitest.Command(t, settings, "doctor"))
			require.Contains(t, refusal(t, apitest.Command(t, settings, "keys", "rotate")), "replace the file")
			require.Contains(t, refusal(t, apitest.Command(t, settings, "keys", "revoke-old")), "TENANTD_SIGNING_KEY_FILE")
		}
	})
}

func TestCommandsBeforeTheFirstStartStoreNoKey(t *testing.T) {
	t.Parallel()
	url := pgtest.NewDatabase(t)
	settings := []string{"DATABASE_URL=" + url}
	run(t, apitest.Command(t, settings, "superuser", "ana@example.com"))
	require.Contains(t, refusal(t, apitest.Command(t, settings, "keys", "rotate")), "no signing key yet")

	key, file := newSigningKey(t)
	published := fetchKeys(t, serveProcess(t, url, "TENANTD_SIGNING_KEY_FILE="+file).Anonymous).Keys
	require.Len(t, published, 1)
	require.True(t, key.PublicKey.Equal(published[0].Key))
}

func TestReplicaWithoutTheKeyFileWarnsAndStoresAKeyOnlyIfItSigns(t *testing.T) {
	_, file := newSigningKey(t)
	env := start(t, withSigningKey(file))
	replica := serveProcess(t, env.Config.DatabaseURL)
	require.Contains(t, replica.Output(), "this server has no TENANTD_SIGNING_KEY_FILE")
	replica.Anonymous.WithToken(env.Admin.Token).Me().OK(t)
	require.Len(t, fetchKeys(t, replica.Anonymous).Keys, 1)
	require.Zero(t, storedPrivateKeys(t, env))

	there := signInTo(t, replica, apitest.AdminEmail, apitest.AdminPassword)
	require.Equal(t, 1, storedPrivateKeys(t, env))
	require.Len(t, env.Events(t, gql.AuditFilter{Action: new("signing_key.rotated")}), 1)

	// The next start with the file deletes the private half, and signs nobody out.
	require.Len(t, startKeys(t, env), 1)
	require.Zero(t, storedPrivateKeys(t, env))
	there.Me().OK(t)
	run(t, apitest.Command(t, []string{"DATABASE_URL=" + env.Config.DatabaseURL, "TENANTD_SIGNING_KEY_FILE=" + file}, "keys", "revoke-old"))
	there.Me().Fails(t, fault.Unauthenticated)
	env.Admin.Me().OK(t)
}

func TestRetiredKeyIsDeletedOnceItsTokensHaveExpired(t *testing.T) {
	env := start(t)
	_, file := newSigningKey(t)
	startKeys(t, env.Replica(t, withSigningKey(file)))
	published := func() int {
		require.NoError(t, env.App.Keys.DeleteSpent(t.Context()))
		return len(fetchKeys(t, env.Anonymous).Keys)
	}
	env.Exec(t, "UPDATE signing_keys SET retired_at = retired_at - interval '2 hours'")
	require.Equal(t, 2, published())
	env.Admin.Logout().OK(t)
	require.Equal(t, 1, published())
}
