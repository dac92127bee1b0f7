package text

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"
)

// maxKey keeps a key within what a PostgreSQL index entry can hold, however far a name decomposes.
const maxKey = 2000

// plainLetters are the Latin letters whose stroke or ligature Unicode does not decompose.
var plainLetters = strings.NewReplacer(
	"ø", "o", "ł", "l", "đ", "d", "ð", "d", "ħ", "h", "ı", "i", "æ", "ae", "œ", "oe", "þ", "th", "’", "'",
)

// Key returns text without case or accents, for searching and sorting: "Muñoz" gives "munoz". It
// is computed here and stored, so that results do not depend on the database's locale.
func Key(input string) string {
	input = strings.TrimSpace(input)
	if !strings.ContainsFunc(input, func(r rune) bool { return r >= utf8.RuneSelf }) {
		return strings.ToLower(input[:min(len(input), maxKey)])
	}
	bare := strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return r
	}, cases.Fold().String(norm.NFKD.String(input)))
	key := norm.NFC.String(plainLetters.Replace(bare))
	return strings.ToValidUTF8(key[:min(len(key), maxKey)], "")
}
