package acceptance

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/x509"
	"encoding/base64"
	"encoding/pem"
	"net/netip"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"golang.org/x/crypto/argon2"
	"golang.org/x/crypto/bcrypt"

	"example.com/tenantd/internal/app"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/base/password"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

func trustingLoopback(config *app.Config) {
	config.TrustedProxies = []netip.Prefix{netip.MustParsePrefix("127.0.0.0/8")}
}

func withSigningKey(file string) apitest.Option {
	return func(config *app.Config) { config.SigningKeyFile = file }
}

func writeFile(t *testing.T, name string, content []byte) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	require.NoError(t, os.WriteFile(path, content, 0o600))
	return path
}

func newSigningKey(t *testing.T) (key *ecdsa.PrivateKey, file string) {
	t.Helper()
	key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	require.NoError(t, err)
	der, err := x509.MarshalPKCS8PrivateKey(key)
	require.NoError(t, err)
	return key, writeFile(t, "key.pem", pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: der}))
}

func TestDefaultRolesCanBeSetInAFile(t *testing.T) {
	env := start(t)
	before := env.Tenant(t, 1)
	configured := env.Replica(t, func(config *app.Config) {
		config.DefaultRolesFile = writeFile(t, "roles.json", []byte(`[{"name": "Dueña", "description": "Owns it", "permissions": ["all"]}, {"name": "Guest"}]`))
	})
	require.Equal(t, []gql.Role{
		{Name: "Dueña", Description: new("Owns it"), Permissions: []string{"all"}},
		{Name: "Guest", Permissions: []string{}},
	}, rolesOf(t, env, configured.Tenant(t, 1)))
	require.Len(t, rolesOf(t, configured, before), 3)
}

func TestApplicationCanVerifyTheMirroredArgon2idHash(t *testing.T) {
	env := start(t, func(config *app.Config) { config.PasswordCost = app.DefaultConfig().PasswordCost })
	tenant := env.Tenant(t, 1)
	hash := env.MirrorOf(t, tenant, env.Assign(t, tenant, "ana@example.com").UserId).PasswordHash

	encoded, found := strings.CutPrefix(hash, "$argon2id$v=19$m=19456,t=2,p=1$")
	require.True(t, found, hash)
	encodedSalt, want, _ := strings.Cut(encoded, "$")
	salt, err := base64.RawStdEncoding.DecodeString(encodedSalt)
	require.NoError(t, err)
	require.Equal(t, want, base64.RawStdEncoding.EncodeToString(argon2.IDKey([]byte(apitest.Password), salt, 2, 19*1024, 1, 32)))
}

func TestBcryptBySettingAndBothKindsOfHashSignIn(t *testing.T) {
	env := start(t)
	legacy := env.Replica(t, func(config *app.Config) { config.PasswordHash = password.Bcrypt })
	tenant := env.Tenant(t, 2)
	member := legacy.Assign(t, tenant, "ana@example.com")
	require.NoError(t, bcrypt.CompareHashAndPassword([]byte(env.MirrorOf(t, tenant, member.UserId).PasswordHash), []byte(apitest.Password)))
	env.SignIn(t, "ana@example.com")
	legacy.Anonymous.Login(apitest.AdminEmail, apitest.AdminPassword).OK(t)

	longest := strings.Repeat("ñ", 36)
	legacy.Admin.UpdateUser(member.UserId, gql.UpdateUserInput{Password: new(longest + "x")}).Invalid(t, "password")
	legacy.Admin.UpdateUser(member.UserId, gql.UpdateUserInput{Password: &longest}).OK(t)
	legacy.Anonymous.Login("ana@example.com", longest+"x").Fails(t, fault.InvalidCredentials)
	legacy.Anonymous.Login("ana@example.com", longest).OK(t)
}

func TestMirroringOfHashesCanBeTurnedOff(t *testing.T) {
	t.Parallel()
	env := apitest.Installed(t, func(config *app.Config) { config.MirrorHashes = false })
	_, userID, mirrors := inThreeTenants(t, env)
	env.SignIn(t, "ana@example.com").ChangePassword(apitest.Password, newPassword).OK(t)
	env.Admin.UpdateUser(userID, gql.UpdateUserInput{FullName: new("Anita")}).OK(t)
	for _, row := range mirrors() {
		require.Empty(t, row.PasswordHash)
		require.Equal(t, "Anita", row.FullName)
	}
}

func TestSigningKeyFromAFileStaysOutOfTheDatabase(t *testing.T) {
	key, file := newSigningKey(t)
	env := start(t, withSigningKey(file))
	published := fetchKeys(t, env.Anonymous).Keys
	require.Len(t, published, 1)
	require.True(t, key.PublicKey.Equal(published[0].Key))
	require.Empty(t, env.Snapshot(t).Find("PRIVATE KEY"))
}

func TestNoTwoInstallationsShareAKey(t *testing.T) {
	env := start(t)
	require.Equal(t, fetchKeys(t, env.Anonymous), fetchKeys(t, env.Replica(t).Anonymous))
	require.NotEqual(t, fetchKeys(t, env.Anonymous).Keys[0].Key, fetchKeys(t, apitest.Installed(t).Anonymous).Keys[0].Key)
}
