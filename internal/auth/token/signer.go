package token

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/x509"
	"encoding/pem"
	"errors"

	"github.com/golang-jwt/jwt/v5"
)

// Signer signs with one key.
type Signer struct {
	// KeyID is the key's thumbprint, so an id always means the same key.
	KeyID   string
	issuer  string
	private *ecdsa.PrivateKey
}

func (k *Keys) parseSigner(privatePEM []byte) (*Signer, error) {
	// OpenSSL may put a block of curve parameters before the key.
	for block, rest := pem.Decode(privatePEM); block != nil; block, rest = pem.Decode(rest) {
		private, err := jwt.ParseECPrivateKeyFromPEM(pem.EncodeToMemory(block))
		if err != nil || private.Curve != elliptic.P256() {
			continue
		}
		public, err := jwkOf(&private.PublicKey)
		return &Signer{KeyID: public.ID, issuer: k.issuer, private: private}, err
	}
	return nil, errors.New("it holds no P-256 private key in PEM form; " +
		"make one with `openssl genpkey -algorithm EC -pkeyopt ec_paramgen_curve:P-256`")
}

func (s *Signer) publicPEM() (string, error) {
	der, err := x509.MarshalPKIXPublicKey(&s.private.PublicKey)
	return string(pem.EncodeToMemory(&pem.Block{Type: "PUBLIC KEY", Bytes: der})), err
}

func generatePEM() ([]byte, error) {
	private, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	if err != nil {
		return nil, err
	}
	der, err := x509.MarshalPKCS8PrivateKey(private)
	return pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: der}), err
}
