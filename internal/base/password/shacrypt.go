package password

import (
	"crypto/subtle"
	"strings"

	"github.com/GehirnInc/crypt"
	"github.com/GehirnInc/crypt/sha256_crypt"
	"github.com/GehirnInc/crypt/sha512_crypt"
)

const maxSHACryptRounds = 1_000_000

// These are the hashes of Unix's crypt, which passlib's ready-made context also writes.
var shaCryptFormats = []format{
	newFormat(`(\$5\$(?:rounds=(\d{1,9})\$)?[./A-Za-z0-9]{1,16}\$[./A-Za-z0-9]{43})`, readSHACrypt(sha256_crypt.New)),
	newFormat(`(\$6\$(?:rounds=(\d{1,9})\$)?[./A-Za-z0-9]{1,16}\$[./A-Za-z0-9]{86})`, readSHACrypt(sha512_crypt.New)),
}

type shaCryptHash struct {
	text       string
	newCrypter func() crypt.Crypter
}

func readSHACrypt(newCrypter func() crypt.Crypter) func([]string) (storedHash, error) {
	return func(groups []string) (storedHash, error) {
		if number(groups[1]) > maxSHACryptRounds {
			return nil, tooCostly("%d rounds for SHA-crypt", maxSHACryptRounds)
		}
		return shaCryptHash{groups[0], newCrypter}, nil
	}
}

// matches refuses what tenantd would not accept as a password: each round digests all of it.
func (h shaCryptHash) matches(password string) bool {
	if len(password) > 4*MaxLength {
		return false
	}
	// The library's own Verify misreads a short salt that follows a number of rounds.
	made, err := h.newCrypter().Generate([]byte(password), []byte(h.text[:strings.LastIndexByte(h.text, '$')]))
	return err == nil && subtle.ConstantTimeCompare([]byte(made), []byte(h.text)) == 1
}

func (shaCryptHash) memoryKiB() uint32 { return 1 }
