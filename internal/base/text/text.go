// Package text holds the rules for what people type: emails, names, slugs and search terms. Each
// function returns the form to store, or an INVALID_INPUT error about the field.
package text

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"

	"example.com/tenantd/internal/base/fault"
)

// Limits, in characters.
const (
	MaxName        = 200
	MaxDescription = 2000
)

// Name returns a required one-line name, trimmed and in NFC, with its case, accents and script.
func Name(field, input string) (string, error) {
	name, err := OptionalName(field, input)
	if err == nil && name == "" {
		return "", fault.Invalid(field, "Enter a value for %s.", field)
	}
	return name, err
}

// OptionalName is [Name] for a field that may be blank, which gives "".
func OptionalName(field, input string) (string, error) {
	return clean(field, input, MaxName, "")
}

// Description returns optional text of several lines; blank gives "".
func Description(input string) (string, error) {
	return clean("description", input, MaxDescription, "\t\r\n")
}

func clean(field, input string, limit int, allowedControls string) (string, error) {
	if !utf8.ValidString(input) {
		return "", fault.Invalid(field, "Send %s as valid UTF-8.", field)
	}
	value := norm.NFC.String(strings.TrimSpace(input))
	if strings.ContainsFunc(value, func(r rune) bool { return isControl(r) && !strings.ContainsRune(allowedControls, r) }) {
		return "", fault.Invalid(field, "Remove the control characters from %s.", field)
	}
	if utf8.RuneCountInString(value) > limit {
		return "", fault.Invalid(field, "Shorten %s to at most %d characters.", field, limit)
	}
	return value, nil
}

// isControl also covers line separators and the overrides that make text read backwards. Joiners
// and directional marks pass, since several scripts need them.
func isControl(r rune) bool {
	return unicode.IsControl(r) || (r >= '\u2028' && r <= '\u202e') || (r >= '\u2066' && r <= '\u2069')
}

// SameName reports whether two names differ at most in case and outer spaces.
func SameName(a, b string) bool {
	key := func(name string) string { return norm.NFC.String(cases.Fold().String(strings.TrimSpace(name))) }
	return a == b || key(a) == key(b)
}
