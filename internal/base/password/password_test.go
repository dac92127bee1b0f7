package password_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/base/password"
)

func hash(t *testing.T, hasher *password.Hasher, secret string) string {
	t.Helper()
	hashed, err := hasher.Hash(t.Context(), "password", secret)
	require.NoError(t, err)
	return hashed
}

func verifies(t *testing.T, hashed, secret string) bool {
	t.Helper()
	match, err := password.NewHasher(password.Argon2id, password.Cheap).Verify(t.Context(), hashed, secret)
	require.NoError(t, err)
	return match != nil
}

func TestStandardHashesAreSaltedArgon2id(t *testing.T) {
	t.Parallel()
	hasher := password.NewHasher(password.Argon2id, password.Standard)
	first, second := hash(t, hasher, "correct horse"), hash(t, hasher, "correct horse")
	require.Regexp(t, `^\$argon2id\$v=19\$m=19456,t=2,p=1\$.{22}\$.{43}$`, first)
	require.NotEqual(t, first, second)
	require.True(t, verifies(t, first, "correct horse"))
}

func TestPasswordsAreNeverTrimmedOrCut(t *testing.T) {
	t.Parallel()
	for algorithm, secret := range map[password.Algorithm]string{
		password.Argon2id: " " + strings.Repeat("ñ", password.MaxLength-1),
		password.Bcrypt:   " " + strings.Repeat("x", 71),
	} {
		hashed := hash(t, password.NewHasher(algorithm, password.Cheap), secret)
		require.True(t, verifies(t, hashed, secret))
		for _, wrong := range []string{strings.TrimSpace(secret), secret + "x", secret[:len(secret)-2], ""} {
			require.False(t, verifies(t, hashed, wrong), algorithm)
		}
	}
}

func TestLengthIsCountedInCharactersAndForBcryptInBytes(t *testing.T) {
	t.Parallel()
	argon2, bcrypt := password.NewHasher(password.Argon2id, password.Cheap), password.NewHasher(password.Bcrypt, password.Cheap)
	require.NoError(t, argon2.Check("password", strings.Repeat("ñ", 8)))
	require.NoError(t, bcrypt.Check("password", strings.Repeat("ñ", 36)))
	for _, err := range []error{
		argon2.Check("password", strings.Repeat("ñ", 7)),
		argon2.Check("password", strings.Repeat("x", 257)),
		bcrypt.Check("password", strings.Repeat("ñ", 37)),
	} {
		require.True(t, fault.Is(err, fault.InvalidInput))
	}
}

func TestUnusableHashesAreRefusedAndNeverMatch(t *testing.T) {
	t.Parallel()
	argon2 := hash(t, password.NewHasher(password.Argon2id, password.Cheap), "correct horse")
	bcrypt := hash(t, password.NewHasher(password.Bcrypt, password.Cheap), "correct horse")
	require.NoError(t, password.CheckHash(argon2))
	require.True(t, verifies(t, strings.Replace(bcrypt, "$2a$", "$2y$", 1), "correct horse"))

	for hashed, reason := range map[string]string{
		"": "Give a whole", "correct horse": "Give a whole", bcrypt[:59]: "Give a whole", argon2 + "\n": "Give a whole",
		strings.Replace(argon2, "argon2id", "argon2d", 1): "scheme argon2d",
		strings.Replace(argon2, "t=1", "t=0", 1):          "Give a whole",
		strings.Replace(argon2, "p=1", "p=0", 1):          "Give a whole",
		strings.Replace(bcrypt, "$04$", "$03$", 1):        "Give a whole",
		strings.Replace(bcrypt, "$04$", "$31$", 1):        "too costly",
		strings.Replace(argon2, "m=8", "m=4194304", 1):    "too costly",
		strings.Replace(argon2, "t=1", "t=999999999", 1):  "too costly",
	} {
		require.ErrorContains(t, password.CheckHash(hashed), reason, hashed)
		require.False(t, verifies(t, hashed, "correct horse"))
	}
}
