package acceptance

import (
	"crypto/x509"
	"encoding/pem"
	"fmt"
	"os"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/app"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

// fromFirstRelease starts on the first release's database, after some more SQL on it. Its accounts
// are the superuser, then ana@, luis@ and eva@example.com.
func fromFirstRelease(t *testing.T, sql string, options ...apitest.Option) *apitest.Env {
	t.Helper()
	t.Parallel()
	dump, err := os.ReadFile("testdata/releases/1/dump.sql")
	require.NoError(t, err)
	return apitest.New(t, append(options, func(config *app.Config) {
		conn, err := pgx.Connect(t.Context(), config.DatabaseURL)
		require.NoError(t, err)
		defer conn.Close(t.Context())
		require.NoError(t, conn.PgConn().Exec(t.Context(), string(dump)+sql).Close())
	})...)
}

func TestUpgradeRevokesTheKeysOfDeactivatedAndDemotedOwners(t *testing.T) {
	env := fromFirstRelease(t, `
		UPDATE saas_users SET is_superuser = true, is_active = false WHERE id = 3;
		INSERT INTO api_keys (owner_id, name, secret_hash) VALUES (2, 'of Ana', 'a'), (3, 'of Luis', 'b')`)
	require.Equal(t, []string{"Nightly"}, pluck(env.Admin.APIKeys().OK(t), func(key gql.APIKey) string { return key.Name }))
	require.Equal(t, []any{"owner demoted"}, revocationReasons(t, env, "2"))
	require.Equal(t, []any{"owner deactivated"}, revocationReasons(t, env, "3"))
}

func TestUpgradeTiesAKeyToTheKeyThatMadeIt(t *testing.T) {
	env := fromFirstRelease(t, `
		INSERT INTO api_keys (id, owner_id, name, secret_hash, expires_at) VALUES (11, 1, 'k', 'a', '2999-01-01Z'), (12, 1, 'c', 'b', NULL), (13, 1, 'g', 'c', NULL);
		INSERT INTO audit_events (at, action, actor, changes) VALUES
			(now(), 'api_key.created', 'API key "k" of admin@example.com', '{"id": {"to": "12"}}'),
			(now(), 'api_key.created', 'API key "c" of admin@example.com', '{"id": {"to": "13"}}')`)
	require.Equal(t, 3, apitest.Value[int](t, env, "SELECT count(*) FROM api_keys WHERE expires_at = '2999-01-01Z'"))
	env.Admin.RevokeAPIKey("11").OK(t)
	require.Equal(t, []string{"Nightly"}, pluck(env.Admin.APIKeys().OK(t), func(key gql.APIKey) string { return key.Name }))
}

func TestUpgradeSaltsTheCountersAndDropsThoseOfErasedPeople(t *testing.T) {
	ana, erased, home := plainDigest("ana@example.com"), plainDigest("erased@example.com"), plainDigest("203.0.113.1")
	env := fromFirstRelease(t, fmt.Sprintf(`
		DELETE FROM sign_in_counters;
		INSERT INTO sign_in_counters SELECT id, attempts, now() + interval '15 minutes' FROM (VALUES
			('%[1]s/', 50), ('familiar/%[1]s/%[3]s', 0), ('/%[3]s', 100),
			('%[2]s/', 1), ('%[2]s/%[3]s', 1), ('familiar/%[2]s/%[3]s', 0)) AS counter(id, attempts)`, ana, erased, home), trustingLoopback)

	const ofTheSuperusersSignIn = 3
	require.Len(t, counterIDs(t, env), 3+ofTheSuperusersSignIn)
	requireSaltedCounters(t, env, "ana@example.com", "erased@example.com", "203.0.113.1")
	from(env, 2).Login("ana@example.com", apitest.Password).Fails(t, fault.RateLimited)
	from(env, 1).Login("nobody@example.com", apitest.Password).Fails(t, fault.RateLimited)
	from(env, 1).Login("ana@example.com", apitest.Password).OK(t)

	env.Admin.DeleteUser("2").OK(t)
	require.Len(t, counterIDs(t, env), 1+ofTheSuperusersSignIn, "the address's own count stays")
}

func TestPrivateKeyThatTheFirstReleaseStoredBesideAFileIsDeleted(t *testing.T) {
	key, file := newSigningKey(t)
	der, err := x509.MarshalPKIXPublicKey(&key.PublicKey)
	require.NoError(t, err)
	id := fetchKeys(t, apitest.New(t, withSigningKey(file)).Anonymous).Keys[0].KeyID
	env := fromFirstRelease(t, fmt.Sprintf(`DELETE FROM sign_in_sessions;
		INSERT INTO signing_keys (id, public_key, created_at) VALUES ('%s', '%s', '2020-01-01Z')`,
		id, pem.EncodeToMemory(&pem.Block{Type: "PUBLIC KEY", Bytes: der})), withSigningKey(file))
	require.Equal(t, 1, storedPrivateKeys(t, env))
	refusal(t, apitest.Command(t, []string{"DATABASE_URL=" + env.Config.DatabaseURL}, "keys", "revoke-old"))

	server := serveProcess(t, env.Config.DatabaseURL, "TENANTD_SIGNING_KEY_FILE="+file)

	require.Contains(t, server.Output(), "has been deleted")
	require.Equal(t, []string{id}, apitest.Column[string](t, env, "SELECT id FROM signing_keys"))
	require.Zero(t, storedPrivateKeys(t, env))
	env.Admin.Me().OK(t)
}
