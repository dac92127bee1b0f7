package text

import (
	"fmt"
	"os"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// ReadFile returns a settings file as UTF-8. It follows a byte-order mark, as Windows editors write
// one, and refuses to guess any other encoding.
func ReadFile(path string) ([]byte, error) {
	raw, err := os.ReadFile(path) //nolint:gosec // The operator names the file.
	if err != nil {
		return nil, err
	}
	content, _, err := transform.Bytes(unicode.BOMOverride(transform.Nop), raw)
	if err != nil || !utf8.Valid(content) {
		return nil, fmt.Errorf("%s is not in UTF-8; save it in that encoding", path)
	}
	return content, nil
}
