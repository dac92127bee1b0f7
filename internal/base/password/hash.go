package password

import (
	"crypto/rand"
	"crypto/subtle"
	"encoding/base64"
	"fmt"
	"regexp"
	"strconv"

	"golang.org/x/crypto/argon2"
	"golang.org/x/crypto/bcrypt"

	"example.com/tenantd/internal/base/fault"
)

// The costliest hashes that are accepted from elsewhere. Each takes about a second to verify.
const (
	maxBcryptCost = 14
	maxArgon2KiB  = 128 * 1024
	maxArgon2Work = 1024 * 1024 // KiB times passes
	maxArgon2Lane = 16
)

var (
	bcryptPattern = regexp.MustCompile(`^\$2[aby]\$(\d\d)\$[./A-Za-z0-9]{53}$`)
	argon2Pattern = regexp.MustCompile(
		`^\$argon2id\$v=19\$m=(\d{1,9}),t=(\d{1,9}),p=(\d{1,3})\$([+/A-Za-z0-9]{11,86})\$([+/A-Za-z0-9]{22,171})$`)

	errMalformed = fault.Invalid("password_hash",
		"Give a whole bcrypt hash ($2a$, $2b$ or $2y$) or argon2id hash ($argon2id$v=19$).")
	errTooCostly = fault.Invalid("password_hash",
		"The hash is too costly to verify. The most is cost %d for bcrypt; for argon2id, %d MiB, %d lanes and %d MiB times passes.",
		maxBcryptCost, maxArgon2KiB/1024, maxArgon2Lane, maxArgon2Work/1024)
)

// CheckHash reports why a hash made elsewhere could not be used to sign in.
func CheckHash(hash string) error {
	_, err := parse(hash)
	return err
}

type storedHash interface {
	matches(password string) bool
	memoryKiB() uint32
}

func parse(hash string) (storedHash, error) {
	if parts := bcryptPattern.FindStringSubmatch(hash); parts != nil {
		switch cost := number(parts[1]); {
		case int(cost) < bcrypt.MinCost:
			return nil, errMalformed
		case cost > maxBcryptCost:
			return nil, errTooCostly
		}
		return bcryptHash(hash), nil
	}
	parts := argon2Pattern.FindStringSubmatch(hash)
	if parts == nil {
		return nil, errMalformed
	}
	memory, passes, lanes := number(parts[1]), number(parts[2]), number(parts[3])
	salt, saltErr := base64.RawStdEncoding.DecodeString(parts[4])
	key, keyErr := base64.RawStdEncoding.DecodeString(parts[5])
	switch {
	case saltErr != nil || keyErr != nil || passes < 1 || lanes < 1 || memory < 8*lanes:
		return nil, errMalformed
	case memory > maxArgon2KiB || passes > maxArgon2Work/memory || lanes > maxArgon2Lane:
		return nil, errTooCostly
	}
	return argon2Hash{memory: memory, passes: passes, lanes: uint8(lanes), salt: salt, key: key}, nil
}

// number reads up to nine digits that a pattern has matched.
func number(digits string) uint32 {
	value, _ := strconv.ParseUint(digits, 10, 32)
	return uint32(value)
}

type bcryptHash string

// matches refuses what bcrypt would cut short, or else any ending would pass after 72 right bytes.
func (h bcryptHash) matches(password string) bool {
	return bcrypt.CompareHashAndPassword([]byte(h), []byte(password)) == nil && len(password) <= bcryptMaxBytes
}

func (bcryptHash) memoryKiB() uint32 { return 4 }

type argon2Hash struct {
	memory, passes uint32
	lanes          uint8
	salt, key      []byte
}

func newArgon2(password string, cost Cost) argon2Hash {
	h := argon2Hash{memory: cost.Argon2KiB, passes: cost.Argon2Passes, lanes: 1, salt: make([]byte, 16)}
	_, _ = rand.Read(h.salt) // It never fails.
	h.key = h.derive(password, 32)
	return h
}

func (h argon2Hash) derive(password string, length int) []byte {
	return argon2.IDKey([]byte(password), h.salt, h.passes, h.memory, h.lanes, uint32(length)) //nolint:gosec // At most 128.
}

func (h argon2Hash) matches(password string) bool {
	return subtle.ConstantTimeCompare(h.derive(password, len(h.key)), h.key) == 1
}

func (h argon2Hash) memoryKiB() uint32 { return h.memory }

// String returns the hash in PHC form.
func (h argon2Hash) String() string {
	encode := base64.RawStdEncoding.EncodeToString
	return fmt.Sprintf("$argon2id$v=19$m=%d,t=%d,p=%d$%s$%s", h.memory, h.passes, h.lanes, encode(h.salt), encode(h.key))
}
