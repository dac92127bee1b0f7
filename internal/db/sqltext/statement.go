package sqltext

import (
	"iter"
	"slices"
	"strings"
)

// Statement is one SQL statement, without its semicolon.
type Statement struct {
	SQL string
	// Line is where it starts in its script.
	Line int
	// Data holds the rows of a COPY FROM stdin.
	Data string
	Tokens
}

// CopiesIn reports whether the statement is a COPY FROM stdin.
func (s Statement) CopiesIn() bool { return s.Has(0, "copy") && s.Contains("from stdin") }

// Replace returns the statement with other text between two offsets.
func (s Statement) Replace(start, end int, text string) Statement {
	s.SQL = s.SQL[:start] + text + s.SQL[end:]
	s.Tokens = Tokenize(s.SQL)
	return s
}

// Source returns a token as it is written.
func (s Statement) Source(i int) string { return s.SQL[s.At(i).Start:s.At(i).End] }

// Tokens are searched with patterns: keywords and symbols with spaces between, where "a|b" is either,
// "a?" is optional, and "_" is any name or string.
type Tokens []Token

// Tokenize returns the tokens of SQL, without comments, and up to any quote that is not closed. The
// body of a DO block runs with its statement, so its tokens stand in its place.
func Tokenize(sql string) Tokens { return tokenize(sql, 0) }

func tokenize(sql string, offset int) (tokens Tokens) {
	for offset < len(sql) {
		token, err := scan(sql, offset)
		switch offset = token.End; {
		case err != nil:
			return tokens
		case token.Kind == Dollar && tokens.Has(0, "do"):
			tag := (token.End - token.Start - len(token.Value)) / 2
			tokens = append(tokens, tokenize(sql[:token.End-tag], token.Start+tag)...)
		case token.Kind != blank && token.Kind != Comment:
			tokens = append(tokens, token)
		}
	}
	return tokens
}

// At returns a token, or the zero token outside the list.
func (t Tokens) At(i int) Token {
	if i < 0 || i >= len(t) {
		return Token{}
	}
	return t[i]
}

// Match reports whether a pattern starts at an index, and returns the index after it.
func (t Tokens) Match(i int, pattern string) (next int, ok bool) {
	for part := range strings.SplitSeq(pattern, " ") {
		part, optional := strings.CutSuffix(part, "?")
		if t.At(i).fits(part) {
			i++
		} else if !optional {
			return 0, false
		}
	}
	return i, true
}

func (t Token) fits(choices string) bool {
	if choices == "_" {
		return t.IsName() || t.IsText()
	}
	if t.Kind == Word || t.Kind == Symbol {
		for choice := range strings.SplitSeq(choices, "|") {
			if choice == t.Value {
				return true
			}
		}
	}
	return false
}

// Has reports whether a pattern starts at an index.
func (t Tokens) Has(i int, pattern string) bool {
	_, ok := t.Match(i, pattern)
	return ok
}

// Find yields the first index of each match of a pattern, and the index after it.
func (t Tokens) Find(pattern string) iter.Seq2[int, int] {
	return func(yield func(int, int) bool) {
		for i := range t {
			if next, ok := t.Match(i, pattern); ok && !yield(i, next) {
				return
			}
		}
	}
}

// Contains reports whether a pattern matches anywhere.
func (t Tokens) Contains(pattern string) bool {
	for range t.Find(pattern) {
		return true
	}
	return false
}

// Name reads a name that may have a schema, and returns the index after it.
func (t Tokens) Name(i int) (schema, name string, next int) {
	for t.Has(i, "_ . _") {
		schema, i = t[i].Value, i+2
	}
	return schema, t.At(i).Value, i + 1
}

// Clause returns the tokens from an index up to the next semicolon.
func (t Tokens) Clause(i int) Tokens {
	rest := t[min(i, len(t)):]
	if end := slices.IndexFunc(rest, func(token Token) bool { return token.fits(";") }); end >= 0 {
		return rest[:end]
	}
	return rest
}

// Executed returns the tokens, and for a DO block also those of each string that it passes to EXECUTE.
func (t Tokens) Executed() []Tokens {
	all := []Tokens{t}
	if t.Has(0, "do") {
		for _, next := range t.Find("do|execute format? (?") {
			if t.At(next).IsText() {
				all = append(all, Tokenize(t[next].Value))
			}
		}
	}
	return all
}
