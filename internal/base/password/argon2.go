package password

import (
	"crypto/rand"
	"crypto/subtle"
	"encoding/base64"
	"fmt"
	"strings"

	"golang.org/x/crypto/argon2"
)

// The costliest hashes that are accepted, here and for the other schemes, take about a second to verify.
const (
	maxMemoryKiB   = 128 * 1024
	maxArgon2Work  = 1024 * 1024 // KiB times passes
	maxArgon2Lanes = 16
)

// The prefixes are Django's and Spring's. Libraries differ in the order of the three parameters.
var argon2Formats = []format{newFormat(
	`(?:argon2|\{argon2(?:@\w+)?\})?\$(argon2id?)\$v=19\$((?:[mtp]=\d{1,9},){2}[mtp]=\d{1,9})\$([+/A-Za-z0-9]{11,86})=*\$([+/A-Za-z0-9]{22,171})=*`,
	readArgon2)}

type argon2Hash struct {
	variant        string
	memory, passes uint32
	lanes          uint8
	salt, key      []byte
	// cut says that the key's text ends in the middle of a byte.
	cut bool
}

func readArgon2(groups []string) (storedHash, error) {
	parameters := map[byte]uint32{}
	for parameter := range strings.SplitSeq(groups[1], ",") {
		parameters[parameter[0]] = number(parameter[2:])
	}
	h := argon2Hash{variant: groups[0], memory: parameters['m'], passes: parameters['t'], salt: fromBase64(groups[2]), key: fromBase64(groups[3])}
	lanes := parameters['p']
	switch {
	case h.salt == nil || h.key == nil || h.passes < 1 || lanes < 1 || h.memory/8 < lanes:
		return nil, errMalformed
	case h.memory > maxMemoryKiB || h.passes > maxArgon2Work/h.memory || lanes > maxArgon2Lanes:
		return nil, tooCostly("%d MiB of memory and %d lanes for argon2, and memory times passes may come to %d MiB",
			maxMemoryKiB/1024, maxArgon2Lanes, maxArgon2Work/1024)
	}
	h.lanes, h.cut = uint8(lanes), base64.RawStdEncoding.EncodeToString(h.key) != groups[3]
	return h, nil
}

func newArgon2(password string, cost Cost) string {
	h := argon2Hash{variant: "argon2id", memory: cost.Argon2KiB, passes: cost.Argon2Passes, lanes: 1, salt: make([]byte, 16)}
	_, _ = rand.Read(h.salt) // It never fails.
	h.key = h.derive(password, 32)
	return h.String()
}

func (h argon2Hash) derive(password string, length int) []byte {
	key := argon2.IDKey
	if h.variant == "argon2i" {
		key = argon2.Key
	}
	return key([]byte(password), h.salt, h.passes, h.memory, h.lanes, uint32(length)) //nolint:gosec // At most 128.
}

func (h argon2Hash) matches(password string) bool {
	return subtle.ConstantTimeCompare(h.derive(password, len(h.key)), h.key) == 1
}

func (h argon2Hash) memoryKiB() uint32 { return h.memory }

// String returns the hash in PHC form.
func (h argon2Hash) String() string {
	encode := base64.RawStdEncoding.EncodeToString
	return fmt.Sprintf("$%s$v=19$m=%d,t=%d,p=%d$%s$%s", h.variant, h.memory, h.passes, h.lanes, encode(h.salt), encode(h.key))
}
