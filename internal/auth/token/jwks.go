package token

import (
	"crypto/ecdsa"
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"log/slog"
	"net/http"

	"example.com/tenantd/ent/signingkey"
)

// jwk is a public key as RFC 7517 writes it.
type jwk struct {
	ID        string `json:"kid"`
	Type      string `json:"kty"`
	Curve     string `json:"crv"`
	Algorithm string `json:"alg"`
	Use       string `json:"use"`
	X         string `json:"x"`
	Y         string `json:"y"`
}

func jwkOf(key *ecdsa.PublicKey) (jwk, error) {
	point, err := key.Bytes() // A marker byte, then both coordinates.
	if err != nil {
		return jwk{}, err
	}
	encode := base64.RawURLEncoding.EncodeToString
	x, y := encode(point[1:33]), encode(point[33:])
	thumbprint := sha256.Sum256(fmt.Appendf(nil, `{"crv":"P-256","kty":"EC","x":%q,"y":%q}`, x, y)) // RFC 7638
	return jwk{ID: encode(thumbprint[:]), Type: "EC", Curve: "P-256", Algorithm: "ES256", Use: "sig", X: x, Y: y}, nil
}

// JWKS serves the public keys.
func (k *Keys) JWKS(logger *slog.Logger) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		keys, err := k.published(r)
		if err != nil {
			logger.ErrorContext(r.Context(), "cannot list the signing keys", "error", err)
			http.Error(w, "The keys cannot be read at the moment. Try again shortly.", http.StatusServiceUnavailable)
			return
		}
		w.Header().Set("Content-Type", "application/json")
		w.Header().Set("Cache-Control", "no-cache") // A client that meets a new key must get past proxies.
		_ = json.NewEncoder(w).Encode(map[string][]jwk{"keys": keys})
	})
}

func (k *Keys) published(r *http.Request) ([]jwk, error) {
	ids, err := k.store.SigningKey.Query().Order(signingkey.ByCreatedAt()).IDs(r.Context())
	if err != nil {
		return nil, err
	}
	keys := make([]jwk, len(ids))
	for i, id := range ids {
		public, err := k.publicKey(r.Context(), id)
		if err != nil {
			return nil, err
		}
		if keys[i], err = jwkOf(public); err != nil {
			return nil, err
		}
	}
	return keys, nil
}
