package password

import (
	"encoding/base64"
	"regexp"
	"strconv"
	"strings"

	"example.com/tenantd/internal/base/fault"
)

// maxHashLength is the width of most applications' columns, and what tenantd asks of an adopted one.
const maxHashLength = 255

var errMalformed = invalidHash("Give a whole password hash: bcrypt, argon2, PBKDF2, scrypt or SHA-crypt, as its system stores it.")

func invalidHash(format string, args ...any) error {
	return fault.Invalid("password_hash", format, args...)
}

func tooCostly(format string, args ...any) error {
	return invalidHash("The hash is too costly to verify. The most is "+format+".", args...)
}

// storedHash is a hash whose cost is known to be bearable.
type storedHash interface {
	matches(password string) bool
	memoryKiB() uint32
}

// A format is one way of writing a hash down. Its reader gets the groups of the pattern.
type format struct {
	pattern *regexp.Regexp
	read    func(groups []string) (storedHash, error)
}

func newFormat(pattern string, read func(groups []string) (storedHash, error)) format {
	return format{regexp.MustCompile("^" + pattern + "$"), read}
}

func parse(hash string) (storedHash, error) {
	for _, formats := range [][]format{argon2Formats, bcryptFormats, pbkdf2Formats, scryptFormats, shaCryptFormats} {
		for _, f := range formats {
			if groups := f.pattern.FindStringSubmatch(hash); groups != nil {
				return f.read(groups[1:])
			}
		}
	}
	if name := unsupportedScheme(hash); name != "" {
		return nil, invalidHash("This is a hash of the scheme %s, which tenantd does not verify. Give this person a new password.", name)
	}
	return nil, errMalformed
}

// CheckHash reports why a hash made elsewhere could not be used to sign in.
func CheckHash(hash string) error {
	_, err := ReadHash(hash)
	return err
}

// Foreign is a hash that was made elsewhere, and passes [CheckHash].
type Foreign struct {
	// Plain is the hash without what a framework puts around bcrypt or argon2id, so that any application can verify it.
	Plain string
	// MayBeCut says that no common system gives it this length. Only argon2 leaves the length open.
	MayBeCut bool
}

// ReadHash is [CheckHash] for a hash that is to be stored.
func ReadHash(hash string) (Foreign, error) {
	stored, err := parse(hash)
	if err != nil {
		return Foreign{}, err
	}
	foreign := Foreign{Plain: hash}
	switch h := stored.(type) {
	case argon2Hash:
		if h.cut {
			return Foreign{}, invalidHash("The hash has been cut short, perhaps by a narrow column. Give a whole one.")
		}
		foreign.MayBeCut = len(h.key) != 16 && len(h.key) != 32 && len(h.key) != 64
		if h.variant == "argon2id" {
			foreign.Plain = h.String()
		}
	case bcryptHash:
		if h.prepare == nil {
			foreign.Plain = hash[len(hash)-len(h.text):] // It keeps its own prefix, such as $2y$.
		}
	}
	if len(hash) > maxHashLength {
		return Foreign{}, invalidHash("The hash is longer than %d characters.", maxHashLength)
	}
	return foreign, nil
}

// Convert writes a hash as the algorithm's own are written, if that takes only a change of notation.
func Convert(hash string, algorithm Algorithm) (string, bool) {
	stored, _ := parse(hash)
	switch h := stored.(type) {
	case argon2Hash:
		return h.String(), algorithm == Argon2id && h.variant == "argon2id"
	case bcryptHash:
		prefix, isBcrypt := bcryptPrefixes[algorithm]
		return prefix + h.text[len("$2a$"):], isBcrypt && h.prepare == nil
	case pbkdf2Hash:
		return h.format(algorithm)
	}
	return "", false
}

// number reads up to nine digits that a pattern has matched.
func number(digits string) uint32 {
	value, _ := strconv.ParseUint(digits, 10, 32)
	return uint32(value)
}

// fromBase64 reads base64 with or without padding, and passlib's variant with "." for "+". It returns
// nil for anything else.
func fromBase64(text string) []byte {
	decoded, err := base64.RawStdEncoding.DecodeString(strings.TrimRight(strings.ReplaceAll(text, ".", "+"), "="))
	if err != nil {
		return nil
	}
	return decoded
}
