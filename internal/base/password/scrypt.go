package password

import (
	"crypto/subtle"
	"encoding/hex"

	"golang.org/x/crypto/scrypt"
)

const maxScryptWork = 256 * 1024 // KiB times p

var scryptFormats = []format{
	// Werkzeug
	newFormat(`scrypt:(\d{1,9}):(\d{1,3}):(\d{1,3})\$([^$\s]+)\$([0-9a-f]{128})`, func(g []string) (storedHash, error) {
		key, _ := hex.DecodeString(g[4])
		return scryptHash{int(number(g[0])), int(number(g[1])), int(number(g[2])), []byte(g[3]), key}.checked()
	}),
	// Django
	newFormat(`scrypt\$(\d{1,9})\$([^$\s]+)\$(\d{1,3})\$(\d{1,3})\$([+/A-Za-z0-9]{86}==)`, func(g []string) (storedHash, error) {
		return scryptHash{int(number(g[0])), int(number(g[2])), int(number(g[3])), []byte(g[1]), fromBase64(g[4])}.checked()
	}),
	// passlib
	newFormat(`\$scrypt\$ln=([12]?\d),r=(\d{1,3}),p=(\d{1,3})\$([+./A-Za-z0-9]+)\$([+./A-Za-z0-9]{43})`, func(g []string) (storedHash, error) {
		return scryptHash{1 << number(g[0]), int(number(g[1])), int(number(g[2])), fromBase64(g[3]), fromBase64(g[4])}.checked()
	}),
}

type scryptHash struct {
	n, r, p   int
	salt, key []byte
}

func (h scryptHash) checked() (storedHash, error) {
	switch memory := h.n * h.r / 8; {
	case h.n < 2 || h.n&(h.n-1) != 0 || h.r < 1 || h.p < 1 || h.salt == nil:
		return nil, errMalformed
	case memory > maxMemoryKiB || memory*h.p > maxScryptWork:
		return nil, tooCostly("%d MiB of memory for scrypt, and memory times p may come to %d MiB", maxMemoryKiB/1024, maxScryptWork/1024)
	}
	return h, nil
}

func (h scryptHash) matches(password string) bool {
	key, err := scrypt.Key([]byte(password), h.salt, h.n, h.r, h.p, len(h.key))
	return err == nil && subtle.ConstantTimeCompare(key, h.key) == 1
}

func (h scryptHash) memoryKiB() uint32 { return uint32(h.n * h.r / 8) } //nolint:gosec // checked has bounded it.
