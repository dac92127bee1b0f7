package gqlhttp

import (
	"bytes"
	"strconv"
	"unicode"
	"unicode/utf16"

	"example.com/tenantd/internal/base/fault"
)

// notUnicode refuses text that a decoder would change to U+FFFD, under which two different
// passwords or emails would become the same.
func notUnicode(field string) *fault.Error {
	return fault.Invalid(field, "The %s holds invalid UTF-8 or half of a surrogate pair. Encode it as UTF-8.", field)
}

const escapeLength = len(`\u0000`)

// hasLoneSurrogate looks at \u escapes, which JSON and GraphQL write alike.
func hasLoneSurrogate(text []byte) bool {
	for {
		at := bytes.IndexByte(text, '\\')
		if at < 0 {
			return false
		}
		text = text[at:]
		skip := min(2, len(text))
		if first := escapedRune(text); utf16.IsSurrogate(first) {
			if utf16.DecodeRune(first, escapedRune(text[escapeLength:])) == unicode.ReplacementChar {
				return true
			}
			skip = 2 * escapeLength
		}
		text = text[skip:]
	}
}

// escapedRune returns 0 unless text begins with a \u escape.
func escapedRune(text []byte) rune {
	if len(text) < escapeLength || text[0] != '\\' || text[1] != 'u' {
		return 0
	}
	value, _ := strconv.ParseUint(string(text[2:escapeLength]), 16, 16)
	return rune(value)
}
