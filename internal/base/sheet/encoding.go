package sheet

import (
	"bytes"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// SaveAsUTF8 is the advice that ends every message about a file's encoding.
const SaveAsUTF8 = `Save the file as "CSV UTF-8" or as .xlsx.`

const utf8Mark = "\ufeff"

// marks lists UTF-32 first, because its little-endian mark begins with that of UTF-16.
var marks = []struct {
	prefix   string
	encoding encoding.Encoding
}{
	{"\xff\xfe\x00\x00", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)},
	{"\x00\x00\xfe\xff", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
	{"\xff\xfe", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)},
	{"\xfe\xff", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)},
	{utf8Mark, unicode.UTF8},
}

// decode returns data as UTF-8 in which every line ends in "\n", and whether it was Windows-1252.
func decode(data []byte) (text string, legacy bool, err error) {
	from := detect(data)
	decoded, err := from.NewDecoder().Bytes(data)
	if err != nil {
		return "", false, invalid(0, "The file's encoding cannot be read. %s", SaveAsUTF8)
	}
	text = strings.TrimLeft(string(decoded), utf8Mark)
	text = strings.TrimSuffix(text, "\x1a") // the end-of-file mark of DOS tools
	text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")

	if strings.Contains(text, "\x00") {
		return "", false, invalid(0, "The file is neither text nor an .xlsx workbook. %s", SaveAsUTF8)
	}
	intact := from == unicode.UTF8 && utf8.Valid(data) // so any replacement character was really there
	if at := strings.IndexRune(text, utf8.RuneError); at >= 0 && !intact {
		line := 1 + strings.Count(text[:at], "\n")
		return "", false, invalid(line, "Line %d has a damaged character, or the file mixes encodings. Retype it. %s", line, SaveAsUTF8)
	}
	return text, from == charmap.Windows1252, nil
}

// detect names the encoding of data. A file with any UTF-8 letter in it is UTF-8, so that one pasted
// Windows-1252 line is reported instead of turning every other accent into two wrong characters.
func detect(data []byte) encoding.Encoding {
	for _, mark := range marks {
		if bytes.HasPrefix(data, []byte(mark.prefix)) {
			return mark.encoding
		}
	}
	// Separators and emails are ASCII, so UTF-16 has a zero in many of its even or its odd bytes.
	var zeros [2]int
	for i, b := range data {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case zeros[1] > len(data)/8 && zeros[1] > 4*zeros[0]:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case zeros[0] > len(data)/8 && zeros[0] > 4*zeros[1]:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	case utf8.Valid(data) || hasUTF8Letter(data):
		return unicode.UTF8
	}
	return charmap.Windows1252
}

// hasUTF8Letter ignores the two-byte sequences that Windows-1252 makes by chance: an accented capital
// or ß before a quote or a hard space, as in “JOSÉ”.
func hasUTF8Letter(data []byte) bool {
	for i := 0; i < len(data); {
		_, size := utf8.DecodeRune(data[i:])
		byChance := size == 2 && data[i] > 0xc5 && strings.IndexByte("\x92\x94\xa0\xbb", data[i+1]) >= 0
		if size > 1 && !byChance {
			return true
		}
		i += size
	}
	return false
}

var garbled = regexp.MustCompile(strings.Join([]string{
	`[^\x00-\x7f\pL\x{a0}‘’´“”«»·°–—]`, // a symbol that no name has
	`[ƒˆµ]`,              // the same, though Unicode calls these letters
	`\pL[‘“”«»–—]\p{Ll}`, // punctuation inside a word
	`\p{Ll}[ŠŒŽŸÀ-ÖØ-Þ]`, // an accented capital inside a word
	`[À-ÿ]{4}`,           // a word of another script
}, "|"))

// Garbled reports whether a name from a [Table.Legacy] file shows that the file's code page is not
// Windows-1252 after all: "Mu–oz" is what Mac Roman's "Muñoz" becomes. Code pages carry no mark, so
// one that only swaps a letter for another letter goes unnoticed.
func Garbled(name string) bool { return garbled.MatchString(name) }
