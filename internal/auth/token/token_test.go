package token

import (
	"crypto"
	"encoding/base64"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/go-jose/go-jose/v4"
	josejwt "github.com/go-jose/go-jose/v4/jwt"
	"github.com/golang-jwt/jwt/v5"
	"github.com/stretchr/testify/require"
)

const testIssuer = "https://admin.example.com"

// keysWithSigner returns keys that have the signer's public key cached, and so need no database.
func keysWithSigner(t *testing.T) (*Keys, *Signer) {
	t.Helper()
	private, err := generatePEM()
	require.NoError(t, err)
	keys := &Keys{issuer: testIssuer}
	signer, err := keys.parseSigner(private)
	require.NoError(t, err)
	keys.public.Store(signer.KeyID, &signer.private.PublicKey)
	return keys, signer
}

func TestAnAccessTokenNamesItsSessionUntilItExpires(t *testing.T) {
	t.Parallel()
	synctest.Test(t, func(t *testing.T) {
		keys, signer := keysWithSigner(t)
		token, err := signer.Access(7, "session", time.Hour)
		require.NoError(t, err)
		require.WithinDuration(t, time.Now().Add(time.Hour), token.ExpiresAt, 0)

		for range 2 { // The second answer comes from the cache.
			session, err := keys.Verify(t.Context(), token.AccessToken)
			require.NoError(t, err)
			require.Equal(t, "session", session.ID)
			require.Equal(t, 7, session.AccountID)
			time.Sleep(30 * time.Minute)
		}
		_, err = keys.Verify(t.Context(), token.AccessToken)
		require.ErrorIs(t, err, ErrInvalid)
	})
}

func TestATokenThatDiffersInOneRespectIsInvalid(t *testing.T) {
	t.Parallel()
	keys, signer := keysWithSigner(t)
	_, other := keysWithSigner(t)
	public, err := signer.publicPEM()
	require.NoError(t, err)
	sign := func(method jwt.SigningMethod, key any, keyID string, change jwt.MapClaims) string {
		claims := jwt.MapClaims{"iss": testIssuer, "sub": "7", "aud": adminAudience, "exp": time.Now().Add(time.Hour).Unix()}
		for name, value := range change {
			if claims[name] = value; value == nil {
				delete(claims, name)
			}
		}
		unsigned := jwt.NewWithClaims(method, claims)
		unsigned.Header["kid"] = keyID
		signed, err := unsigned.SignedString(key)
		require.NoError(t, err)
		return signed
	}
	with := func(change jwt.MapClaims) string {
		return sign(jwt.SigningMethodES256, signer.private, signer.KeyID, change)
	}
	valid := with(nil)
	_, err = keys.Verify(t.Context(), valid)
	require.NoError(t, err)

	tenantToken, err := signer.Tenant(7, Membership{TenantID: 1})
	require.NoError(t, err)
	parts := strings.Split(valid, ".")
	for name, token := range map[string]string{
		"empty":                "",
		"for a tenant":         tenantToken.AccessToken,
		"no audience":          with(jwt.MapClaims{"aud": nil}),
		"another issuer":       with(jwt.MapClaims{"iss": "https://other.example.com"}),
		"no expiry":            with(jwt.MapClaims{"exp": nil}),
		"subject is no id":     with(jwt.MapClaims{"sub": "ana"}),
		"claims changed":       parts[0] + "." + strings.Split(with(jwt.MapClaims{"sub": "1"}), ".")[1] + "." + parts[2],
		"another key":          sign(jwt.SigningMethodES256, other.private, signer.KeyID, nil),
		"malformed key id":     sign(jwt.SigningMethodES256, signer.private, "\x00", nil),
		"unsigned":             sign(jwt.SigningMethodNone, jwt.UnsafeAllowNoneSignatureType, signer.KeyID, nil),
		"HMAC with public key": sign(jwt.SigningMethodHS256, []byte(public), signer.KeyID, nil),
	} {
		_, err := keys.Verify(t.Context(), token)
		require.ErrorIs(t, err, ErrInvalid, name)
	}
}

func TestAnotherLibraryVerifiesATenantTokenAndItsKeyID(t *testing.T) {
	t.Parallel()
	synctest.Test(t, func(t *testing.T) {
		_, signer := keysWithSigner(t)
		token, err := signer.Tenant(7, Membership{
			Email: "ana@example.com", TenantID: 3, TenantSlug: "acme", Schema: "tenant_3", Role: "CAJERO", Permissions: []string{"cash"},
		})
		require.NoError(t, err)
		parsed, err := josejwt.ParseSigned(token.AccessToken, []jose.SignatureAlgorithm{jose.ES256})
		require.NoError(t, err)
		var claims map[string]any
		require.NoError(t, parsed.Claims(&signer.private.PublicKey, &claims))
		now := float64(time.Now().Unix())
		require.Equal(t, map[string]any{
			"iss": testIssuer, "sub": "7", "aud": []any{"tenantd:tenant:3"}, "iat": now, "exp": now + 300, "email": "ana@example.com",
			"tenant_id": "3", "tenant_slug": "acme", "schema": "tenant_3", "role": "CAJERO", "permissions": []any{"cash"},
		}, claims)

		thumbprint, err := (&jose.JSONWebKey{Key: &signer.private.PublicKey}).Thumbprint(crypto.SHA256)
		require.NoError(t, err)
		require.Equal(t, base64.RawURLEncoding.EncodeToString(thumbprint), parsed.Headers[0].KeyID)
	})
}
