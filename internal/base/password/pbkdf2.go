package password

import (
	"cmp"
	"crypto/pbkdf2"
	"crypto/rand"
	"crypto/sha1" //nolint:gosec // Only to verify what other systems made.
	"crypto/sha256"
	"crypto/sha512"
	"crypto/subtle"
	"encoding/base64"
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"hash"
	"regexp"
	"slices"
	"strings"
)

const maxIterations = 3_000_000

var digests = map[string]func() hash.Hash{"sha1": sha1.New, "sha256": sha256.New, "sha512": sha512.New}

var pbkdf2Formats = []format{
	// Django
	newFormat(`pbkdf2_(sha1|sha256)\$(\d{1,9})\$([^$\s]+)\$([+/A-Za-z0-9]+=)`, func(g []string) (storedHash, error) {
		return pbkdf2Hash{g[0], number(g[1]), []byte(g[2]), fromBase64(g[3])}.checked(0)
	}),
	// passlib, and the PHC form
	newFormat(`\$pbkdf2(?:-(sha1|sha256|sha512))?\$(?:i=)?(\d{1,9})(?:,l=(\d{2}))?\$([+./A-Za-z0-9]+)\$([+./A-Za-z0-9]+)`, func(g []string) (storedHash, error) {
		return pbkdf2Hash{cmp.Or(g[0], "sha1"), number(g[1]), fromBase64(g[3]), fromBase64(g[4])}.checked(int(number(g[2])))
	}),
	// Werkzeug
	newFormat(`pbkdf2:(sha1|sha256|sha512):(\d{1,9})\$([^$\s]+)\$((?:[0-9a-f]{2})+)`, func(g []string) (storedHash, error) {
		key, _ := hex.DecodeString(g[3])
		return pbkdf2Hash{g[0], number(g[1]), []byte(g[2]), key}.checked(0)
	}),
	// ASP.NET Identity 2: a zero, then the salt and the key.
	newFormat(`(A[A-P][+/A-Za-z0-9]{64}==)`, func(g []string) (storedHash, error) {
		bytes := fromBase64(g[0])
		return pbkdf2Hash{"sha1", 1000, bytes[1:17], bytes[17:]}.checked(32)
	}),
	newFormat(`(AQAAAA[+/A-Za-z0-9]{54,}=*)`, readIdentity3),
}

var identityDigests = []string{"sha1", "sha256", "sha512"}

// readIdentity3 reads ASP.NET Identity 3: a one, then three 32-bit numbers for the digest, the
// iterations and the salt's length, then the salt and the key.
func readIdentity3(groups []string) (storedHash, error) {
	const header = 13
	bytes := fromBase64(groups[0])
	if bytes == nil {
		return nil, errMalformed
	}
	digest, iterations, saltLength := binary.BigEndian.Uint32(bytes[1:]), binary.BigEndian.Uint32(bytes[5:]), int(binary.BigEndian.Uint32(bytes[9:]))
	if digest > 2 || saltLength > len(bytes)-header {
		return nil, errMalformed
	}
	return pbkdf2Hash{identityDigests[digest], iterations, bytes[header : header+saltLength], bytes[header+saltLength:]}.checked(32)
}

type pbkdf2Hash struct {
	digest     string
	iterations uint32
	salt, key  []byte
}

// checked takes the length that the format gives the key, or 0 for that of the digest.
func (h pbkdf2Hash) checked(keyLength int) (storedHash, error) {
	size := digests[h.digest]().Size()
	switch blocks := (len(h.key) + size - 1) / size; {
	case h.iterations < 1 || len(h.salt) == 0 || len(h.key) < 16 || len(h.key) != cmp.Or(keyLength, size):
		return nil, errMalformed
	case int(h.iterations)*blocks > maxIterations:
		return nil, tooCostly("%d iterations for PBKDF2", maxIterations)
	}
	return h, nil
}

func newPBKDF2(password string, algorithm Algorithm, cost Cost) (hash string, err error) {
	h := pbkdf2Hash{digest: "sha256", iterations: cost.PBKDF2Iterations, salt: []byte(rand.Text())}
	h.key, err = h.derive(password, sha256.Size)
	hash, _ = h.format(algorithm)
	return hash, err
}

func (h pbkdf2Hash) derive(password string, length int) ([]byte, error) {
	return pbkdf2.Key(digests[h.digest], password, h.salt, int(h.iterations), length)
}

func (h pbkdf2Hash) matches(password string) bool {
	key, err := h.derive(password, len(h.key))
	return err == nil && subtle.ConstantTimeCompare(key, h.key) == 1
}

func (pbkdf2Hash) memoryKiB() uint32 { return 1 }

var textSalt = regexp.MustCompile(`^[!-#%-~]+$`)

// format writes the hash in an algorithm's notation, and reports whether that can express it.
func (h pbkdf2Hash) format(algorithm Algorithm) (string, bool) {
	wholeDigest := len(h.key) == digests[h.digest]().Size()
	switch algorithm {
	case DjangoPBKDF2:
		return fmt.Sprintf("pbkdf2_sha256$%d$%s$%s", h.iterations, h.salt, base64.StdEncoding.EncodeToString(h.key)),
			h.digest == "sha256" && wholeDigest && textSalt.Match(h.salt)
	case WerkzeugPBKDF2:
		return fmt.Sprintf("pbkdf2:%s:%d$%s$%x", h.digest, h.iterations, h.salt, h.key), wholeDigest && textSalt.Match(h.salt)
	case PasslibPBKDF2:
		encode := base64.RawStdEncoding.EncodeToString
		return strings.ReplaceAll(fmt.Sprintf("$pbkdf2-sha256$%d$%s$%s", h.iterations, encode(h.salt), encode(h.key)), "+", "."),
			h.digest == "sha256" && wholeDigest
	case ASPNETIdentity:
		bytes := []byte{1}
		for _, field := range []int{slices.Index(identityDigests, h.digest), int(h.iterations), len(h.salt)} {
			bytes = binary.BigEndian.AppendUint32(bytes, uint32(field)) //nolint:gosec // Each is small.
		}
		return base64.StdEncoding.EncodeToString(slices.Concat(bytes, h.salt, h.key)), len(h.key) == 32 && len(h.salt) >= 16
	}
	return "", false
}
