package password_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/base/password"
)

const (
	kettle = "orange kettle 41"
	// herons has 86 bytes, and heronsHash is of the first 72.
	herons     = "seven slow herons walked past the old mill while the miller slept until noon on Sunday"
	heronsHash = "$2b$04$3ca/d1gnXl70VJjzXydr..YtoD4zasnCTPuqkR67S9eukDC9YNLP2"
)

func foreignHashes(t *testing.T) (hashes []string) {
	t.Helper()
	content, err := os.ReadFile("testdata/hashes.txt")
	require.NoError(t, err)
	for line := range strings.Lines(string(content)) {
		if _, hash, ok := strings.Cut(strings.TrimSpace(line), "\t"); ok {
			hashes = append(hashes, hash)
		}
	}
	require.NotEmpty(t, hashes)
	return hashes
}

func TestHashesOfOtherSystemsVerifyAndCutOnesAreNoticed(t *testing.T) {
	t.Parallel()
	for _, hashed := range foreignHashes(t) {
		foreign, err := password.ReadHash(hashed)
		require.NoError(t, err, hashed)
		require.False(t, foreign.MayBeCut, hashed)
		require.True(t, verifies(t, hashed, kettle), hashed)
		require.False(t, verifies(t, hashed, kettle+" "), hashed)
		require.True(t, password.LooksLikeHash(hashed), hashed)

		for end := 1; end < len(strings.TrimRight(hashed, "=")); end++ {
			cut := hashed[:end]
			foreign, err := password.ReadHash(cut)
			require.True(t, err != nil || foreign.MayBeCut, cut)
		}
	}
}

func TestEverySchemeHasACostCap(t *testing.T) {
	t.Parallel()
	costlier := strings.NewReplacer("$1000$", "$900000000$", ":1000$", ":900000000$", "rounds=1000$", "rounds=900000000$",
		"rounds=1200", "rounds=2000000", "$6$short", "$6$rounds=2000000$short", "m=64,", "m=999999,", "$2b$04", "$2b$15", "$2b$10", "$2b$31",
		"ln=6", "ln=29", "r=4$", "r=20$", "2b,4$", "2b,20$", "scrypt$64", "scrypt$65536", ":32768:8:1", ":32768:8:999", "AQAAAAIAAYag", "AQAAAAJ/AYag")
	for _, hashed := range foreignHashes(t) {
		if len(hashed) == 68 && hashed[0] == 'A' {
			continue // The cost of ASP.NET Identity 2 is fixed.
		}
		require.ErrorContains(t, password.CheckHash(costlier.Replace(hashed)), "too costly", hashed)
	}
}

func TestArgon2ParametersComeInAnyOrderButEachOnce(t *testing.T) {
	t.Parallel()
	hashed := hash(t, password.NewHasher(password.Argon2id, password.Cheap), kettle)
	require.True(t, verifies(t, strings.Replace(hashed, "t=1,p=1", "p=1,t=1", 1), kettle))
	require.Error(t, password.CheckHash(strings.Replace(hashed, "t=1,p=1", "t=1,t=1", 1)))
}

func TestBcryptReadsAsMuchOfALongPasswordAsItsMakerDid(t *testing.T) {
	t.Parallel()
	require.True(t, verifies(t, heronsHash, herons))
	require.False(t, verifies(t, heronsHash, herons[:71]))
}

func TestBothUnicodeFormsOfAPasswordVerify(t *testing.T) {
	t.Parallel()
	forms := []string{"contrase\u00f1a 41", "contrasen\u0303a 41"}
	for _, algorithm := range password.Algorithms {
		for _, set := range forms {
			hashed := hash(t, password.NewHasher(algorithm, password.Cheap), set)
			require.True(t, verifies(t, hashed, forms[0]))
			require.True(t, verifies(t, hashed, forms[1]))
			require.False(t, verifies(t, hashed, "contrasena 41"))
		}
	}
}

func TestRehashGivesTheConfiguredFormAndNeverChangesThePassword(t *testing.T) {
	t.Parallel()
	rehash := func(algorithm password.Algorithm, hashed, typed string) string {
		hasher := password.NewHasher(algorithm, password.Cheap)
		match, err := hasher.Verify(t.Context(), hashed, typed)
		require.NoError(t, err)
		next, err := hasher.Rehash(t.Context(), match)
		require.NoError(t, err)
		return next
	}
	for algorithm, prefix := range map[password.Algorithm]string{
		password.Argon2id: "$argon2id$", password.Bcrypt: "$2a$", password.Bcrypt2b: "$2b$", password.Bcrypt2y: "$2y$", password.DjangoPBKDF2: "pbkdf2_sha256$",
		password.WerkzeugPBKDF2: "pbkdf2:sha", password.PasslibPBKDF2: "$pbkdf2-sha256$", password.ASPNETIdentity: "AQAAAA",
	} {
		next := rehash(algorithm, foreignHashes(t)[1], kettle)
		require.True(t, strings.HasPrefix(next, prefix), next)
		require.True(t, verifies(t, next, kettle))
		require.Empty(t, rehash(algorithm, next, kettle))
	}
	require.Equal(t, "$2y$"+heronsHash[4:], rehash(password.Bcrypt2y, heronsHash, herons))
	require.Empty(t, rehash(password.Argon2id, heronsHash, herons[:80]+"typo"), "the end was never checked")
	require.Empty(t, rehash(password.Bcrypt, hash(t, password.NewHasher(password.Argon2id, password.Cheap), herons), herons))
}

func TestAHashInAnAlgorithmsOwnNotationIsWrittenBackToTheLetter(t *testing.T) {
	t.Parallel()
	for algorithm, prefix := range map[password.Algorithm]string{
		password.DjangoPBKDF2: "pbkdf2_sha256$", password.WerkzeugPBKDF2: "pbkdf2:", password.PasslibPBKDF2: "$pbkdf2-sha256$", password.ASPNETIdentity: "AQAAAA",
	} {
		theirs := slices.DeleteFunc(foreignHashes(t), func(hashed string) bool { return !strings.HasPrefix(hashed, prefix) })
		require.NotEmpty(t, theirs)
		for _, hashed := range theirs {
			converted, ok := password.Convert(hashed, algorithm)
			require.True(t, ok)
			require.Equal(t, hashed, converted)
		}
	}
}

func TestWhatLooksLikeAHash(t *testing.T) {
	t.Parallel()
	for text, scheme := range map[string]string{
		"$P$H.JLU7aPWLyE2koFc8NEROrNtuOIjz.":     "phpass",
		"$1$abcdefgh$" + strings.Repeat("a", 22): "MD5-crypt",
		strings.Repeat("0f", 16):                 "bare MD5 or SHA",
		"sha1$salt$" + strings.Repeat("0f", 20):  "salted MD5 or SHA",
		"{SSHA}" + strings.Repeat("Ab", 16):      "LDAP",
	} {
		require.True(t, password.LooksLikeHash(text), text)
		require.ErrorContains(t, password.CheckHash(text), scheme)
	}
	for _, text := range []string{heronsHash[:30], "$argon2id$v=19$m=65536", "$future$v=1$" + strings.Repeat("Zx", 20)} {
		require.True(t, password.LooksLikeHash(text), text)
	}
	for _, text := range []string{kettle, herons, "$ecret$anta2024", "{braces}andmore", "scrypt:is-fine", "deadbeef", "Ab3$kL9$mN2$pQ7$rS4$tU8"} {
		require.False(t, password.LooksLikeHash(text), text)
	}
}

func TestOnlyAWrapperAroundBcryptOrArgon2idIsTakenOff(t *testing.T) {
	t.Parallel()
	const (
		bcrypt = "$2y$04$abcdefghijklmnopqrstuuABCDEFGHIJKLMNOPQRSTUVWXYZ01232"
		argon2 = "$v=19$m=64,t=1,p=1$c2FsdHNhbHQ$MDEyMzQ1Njc4OWFiY2RlZg"
	)
	for given, plain := range map[string]string{
		bcrypt:                     bcrypt,
		"bcrypt$" + bcrypt:         bcrypt,
		"{BLF-CRYPT}" + bcrypt:     bcrypt,
		"bcrypt_sha256$" + bcrypt:  "bcrypt_sha256$" + bcrypt,
		"argon2$argon2id" + argon2: "$argon2id" + argon2,
		"argon2$argon2i" + argon2:  "argon2$argon2i" + argon2,
	} {
		foreign, err := password.ReadHash(given)
		require.NoError(t, err, given)
		require.Equal(t, plain, foreign.Plain)
	}
	for _, hashed := range foreignHashes(t) {
		foreign, _ := password.ReadHash(hashed)
		require.True(t, verifies(t, foreign.Plain, kettle), hashed)
	}
}
