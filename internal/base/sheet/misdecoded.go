package sheet

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

var (
	// usualDamage is found also in a word that has sound letters beside it.
	usualDamage = regexp.MustCompile(`[ÃÂ][\x{a1}-\x{bf}‘“‰š]|â€|\x{fffd}`)
	// plausibleWord is in Latin letters, or wholly in another script. A sound word such as "D’él" can be
	// valid UTF-8 by chance, but is then neither.
	plausibleWord = regexp.MustCompile(`^([\x00-\x{17f}\x{218}-\x{21b}\x{1e00}-\x{20ff}]+|[^A-Za-z]{2,})$`)
)

// Misdecoded reports whether a text was read in the wrong encoding before it was saved, as "MuÃ±oz",
// "Mu√±oz" and "Mu├▒oz" were: a word of it, written back in a usual code page, is UTF-8.
func Misdecoded(text string) bool {
	if !strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII }) {
		return false
	}
	for word := range strings.FieldsSeq(text) {
		for _, page := range []*charmap.Charmap{charmap.Windows1252, charmap.Macintosh, charmap.CodePage437, charmap.CodePage850} {
			meant, err := page.NewEncoder().String(word)
			if err == nil && meant != word && utf8.ValidString(meant) && plausibleWord.MatchString(meant) {
				return true
			}
		}
	}
	return usualDamage.MatchString(text)
}
