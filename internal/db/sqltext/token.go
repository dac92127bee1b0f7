// Package sqltext splits PostgreSQL scripts into statements and tokens, by the server's lexical rules
// and psql's rules for commands and COPY data. It knows no grammar beyond where a statement ends.
package sqltext

import (
	"errors"
	"regexp"
	"strings"
)

// Kind is the sort of a token.
type Kind int

// The kinds of token. The zero value stands for no token at all.
const (
	Word    Kind = iota + 1 // a keyword, a number or an unquoted name
	Quoted                  // a "name"
	String                  // a 'string' or an E'string'
	Dollar                  // a $$string$$
	Symbol                  // any other character
	Comment                 // from -- to the end of the line
	Command                 // from psql's backslash to the end of the line
	blank                   // white space, or a /* comment */
)

// Token is a piece of SQL.
type Token struct {
	Kind Kind
	// Value is a word in lower case, or what stands between quotes, or else the text itself.
	Value      string
	Start, End int
}

// IsName reports whether the token can name something.
func (t Token) IsName() bool { return t.Kind == Word || t.Kind == Quoted }

// IsText reports whether the token is a string of either kind.
func (t Token) IsText() bool { return t.Kind == String || t.Kind == Dollar }

var dollarTag = regexp.MustCompile(`^\$([A-Za-z_[:^ascii:]][\w[:^ascii:]]*)?\$`)

// scan returns the token that starts at an offset.
func scan(sql string, start int) (Token, error) {
	rest := sql[start:]
	kind, size, value := Symbol, 1, rest[:1]
	switch c := rest[0]; {
	case strings.IndexByte(" \t\r\n\f\v", c) >= 0:
		kind = blank
	case strings.HasPrefix(rest, "--"):
		kind, size = Comment, lineLength(rest)
		value = rest[:size]
	case c == '\\':
		kind, size = Command, lineLength(rest)
		value = rest[:size]
	case strings.HasPrefix(rest, "/*"):
		kind, size = blank, commentLength(rest)
	case c == '"':
		kind = Quoted
		value, size = unquote(rest, 0, false)
	case c == '\'':
		kind = String
		value, size = unquote(rest, 0, false)
	case (c == 'e' || c == 'E') && strings.HasPrefix(rest[1:], "'"):
		kind = String
		value, size = unquote(rest, 1, true)
	case c == '$' && dollarTag.MatchString(rest):
		tag := dollarTag.FindString(rest)
		body, _, closed := strings.Cut(rest[len(tag):], tag)
		if kind, size, value = Dollar, 0, body; closed {
			size = len(body) + 2*len(tag)
		}
	case isWordByte(c):
		for size < len(rest) && (isWordByte(rest[size]) || rest[size] == '$') {
			size++
		}
		kind, value = Word, strings.Map(lowerASCII, rest[:size])
	}
	if size == 0 {
		return Token{Start: start}, errors.New("a quote or comment is never closed")
	}
	return Token{kind, value, start, start + size}, nil
}

func isWordByte(c byte) bool {
	return c == '_' || c >= 0x80 || '0' <= c && c <= '9' || 'a' <= c|0x20 && c|0x20 <= 'z'
}

func lowerASCII(r rune) rune {
	if 'A' <= r && r <= 'Z' {
		return r | 0x20
	}
	return r
}

func lineLength(text string) int {
	if end := strings.IndexAny(text, "\r\n"); end >= 0 {
		return end
	}
	return len(text)
}

// commentLength measures a block comment, which may hold others. It is 0 if there is no end.
func commentLength(text string) int {
	for i, depth := 0, 0; i+1 < len(text); i++ {
		switch text[i : i+2] {
		case "/*":
			depth, i = depth+1, i+1
		case "*/":
			if depth, i = depth-1, i+1; depth == 0 {
				return i + 1
			}
		}
	}
	return 0
}

// nextPart joins two strings that have a line break between them into one.
var nextPart = regexp.MustCompile(`^[ \t\f]*(--[^\r\n]*)?[\r\n](\s|--[^\r\n]*[\r\n])*'`)

// unquote reads from the opening quote to the closing one. The size is 0 if there is none. Of the
// backslash escapes, only those of a quote and a backslash are decoded.
func unquote(text string, open int, backslashes bool) (value string, size int) {
	var content strings.Builder
	quote := text[open]
	for i := open + 1; i < len(text); i++ {
		c, more := text[i], i+1 < len(text)
		switch {
		case more && c == quote && text[i+1] == quote,
			more && backslashes && c == '\\' && (text[i+1] == quote || text[i+1] == c):
			i++
		case c == quote && quote == '\'' && nextPart.MatchString(text[i+1:]):
			i += len(nextPart.FindString(text[i+1:]))
			continue
		case c == quote:
			return content.String(), i + 1
		}
		content.WriteByte(text[i])
	}
	return "", 0
}
