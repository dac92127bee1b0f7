package password

import (
	"cmp"
	"crypto/sha256"
	"crypto/sha512"
	"crypto/subtle"
	"hash"
	"unicode/utf8"

	"github.com/go-crypt/x/crypt"
)

const (
	defaultSHACryptRounds = 5000
	maxSHACryptRounds     = 1_000_000
)

// These are the hashes of Unix's crypt, which passlib's ready-made context also writes.
var shaCryptFormats = []format{
	newFormat(`\$5\$(?:rounds=(\d{1,9})\$)?([./A-Za-z0-9]{1,16})\$([./A-Za-z0-9]{43})`, readSHACrypt(sha256.New)),
	newFormat(`\$6\$(?:rounds=(\d{1,9})\$)?([./A-Za-z0-9]{1,16})\$([./A-Za-z0-9]{86})`, readSHACrypt(sha512.New)),
}

type shaCryptHash struct {
	digest    func() hash.Hash
	rounds    int
	salt, key []byte
}

func readSHACrypt(digest func() hash.Hash) func([]string) (storedHash, error) {
	return func(groups []string) (storedHash, error) {
		rounds := cmp.Or(int(number(groups[0])), defaultSHACryptRounds)
		if rounds > maxSHACryptRounds {
			return nil, tooCostly("%d rounds for SHA-crypt", maxSHACryptRounds)
		}
		return shaCryptHash{digest, rounds, []byte(groups[1]), []byte(groups[2])}, nil
	}
}

// matches refuses a password that is longer than any that tenantd accepts, as each round digests all of it.
func (h shaCryptHash) matches(password string) bool {
	return len(password) <= utf8.UTFMax*MaxLength &&
		subtle.ConstantTimeCompare(crypt.KeySHACrypt(h.digest, []byte(password), h.salt, h.rounds), h.key) == 1
}

func (shaCryptHash) memoryKiB() uint32 { return 1 }
