package password

import (
	"crypto/hmac"
	"crypto/rand"
	"crypto/sha256"
	"encoding/base64"
	"encoding/hex"
	"fmt"
	"strings"

	saltedbcrypt "github.com/go-crypt/x/bcrypt"
	"golang.org/x/crypto/bcrypt"
)

const (
	maxBcryptCost = 14
	// bcryptMaxBytes is as much of a password as bcrypt reads.
	bcryptMaxBytes = 72
)

// wholeMark starts the salt where tenantd has hashed a password of exactly 72 bytes, and is written as
// "Full". It lets verification refuse a longer password with the same first 72 bytes.
var wholeMark = []byte{0x1f, 0x09, 0xe7}

// The three prefixes name the same computation, but some libraries know only their own.
var bcryptPrefixes = map[Algorithm]string{Bcrypt: "$2a$", Bcrypt2b: "$2b$", Bcrypt2y: "$2y$"}

const (
	bcryptBody = `\$2[aby]\$(\d\d)\$([./A-Za-z0-9]{22})([./A-Za-z0-9]{31})`
	splitBody  = `(\d\d?)\$([./A-Za-z0-9]{22})\$([./A-Za-z0-9]{31})`
)

var bcryptFormats = []format{
	// Plain, or behind the prefix of Django, Spring or a mail server.
	newFormat(`(?:bcrypt\$|\{(?:bcrypt|CRYPT|BLF-CRYPT)\})?`+bcryptBody, readBcrypt(nil)),
	// Django and passlib can digest the password first, so that all of a long one counts.
	newFormat(`bcrypt_sha256\$`+bcryptBody, readBcrypt(func(password, _ string) string {
		sum := sha256.Sum256([]byte(password))
		return hex.EncodeToString(sum[:])
	})),
	newFormat(`\$bcrypt-sha256\$2[ab],`+splitBody, readBcrypt(func(password, _ string) string {
		sum := sha256.Sum256([]byte(password))
		return base64.StdEncoding.EncodeToString(sum[:])
	})),
	newFormat(`\$bcrypt-sha256\$v=2,t=2b,r=`+splitBody, readBcrypt(func(password, salt string) string {
		mac := hmac.New(sha256.New, []byte(salt))
		mac.Write([]byte(password))
		return base64.StdEncoding.EncodeToString(mac.Sum(nil))
	})),
}

type bcryptHash struct {
	text, salt string
	// prepare, if set, turns the password into what bcrypt was given.
	prepare func(password, salt string) string
}

func readBcrypt(prepare func(password, salt string) string) func([]string) (storedHash, error) {
	return func(groups []string) (storedHash, error) {
		cost := number(groups[0])
		switch {
		case int(cost) < bcrypt.MinCost:
			return nil, errMalformed
		case cost > maxBcryptCost:
			return nil, tooCostly("cost %d for bcrypt", maxBcryptCost)
		}
		return bcryptHash{text: fmt.Sprintf("$2a$%02d$%s%s", cost, groups[1], groups[2]), salt: groups[1], prepare: prepare}, nil
	}
}

func newBcrypt(password, prefix string, cost Cost) (string, error) {
	salt := make([]byte, 16)
	_, _ = rand.Read(salt) // It never fails.
	if len(password) == bcryptMaxBytes {
		copy(salt, wholeMark)
	}
	hash, err := saltedbcrypt.GenerateFromPasswordSalt([]byte(password), salt, cost.Bcrypt)
	if err != nil {
		return "", err
	}
	return prefix + string(hash[len(prefix):]), nil
}

// matches reads as much of a long password as the system that made the hash did.
func (h bcryptHash) matches(password string) bool {
	if h.prepare != nil {
		password = h.prepare(password, h.salt)
	}
	start := []byte(password[:min(len(password), bcryptMaxBytes)])
	return bcrypt.CompareHashAndPassword([]byte(h.text), start) == nil && (len(password) <= bcryptMaxBytes || !h.isWhole())
}

func (h bcryptHash) isWhole() bool {
	return strings.HasPrefix(h.salt, string(saltedbcrypt.Base64Encode(wholeMark)))
}

// mayIgnoreEnd reports whether the real password may differ from this one after byte 72.
func (h bcryptHash) mayIgnoreEnd(password string) bool {
	return h.prepare == nil && len(password) >= bcryptMaxBytes && !h.isWhole()
}

func (bcryptHash) memoryKiB() uint32 { return 4 }
