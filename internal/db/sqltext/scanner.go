package sqltext

import (
	"errors"
	"io"
	"regexp"
	"strings"
)

var endOfData = regexp.MustCompile(`(?m)^\\\.\r?$`)

// Scanner reads the statements of a script.
type Scanner struct {
	// OnNote is called with each psql command, and each -- comment, outside strings and COPY data. It
	// reports whether that ends the statement before it, as the markers of migration tools do.
	OnNote func(note Token) (ends bool, err error)

	sql            string
	offset         int
	counted, lines int
}

// NewScanner returns a scanner at the start of a script.
func NewScanner(sql string) *Scanner { return &Scanner{sql: sql} }

// Line is the number of the line that the scanner has reached.
func (s *Scanner) Line() int { return s.lineOf(s.offset) }

func (s *Scanner) lineOf(offset int) int {
	s.lines += strings.Count(s.sql[s.counted:offset], "\n")
	s.counted = offset
	return s.lines + 1
}

// Next returns the next statement, or [io.EOF]. A statement that a note has ended may be empty.
func (s *Scanner) Next() (Statement, error) {
	var tokens Tokens
	var line int
	var nesting nesting
	for s.offset < len(s.sql) {
		token, err := scan(s.sql, s.offset)
		if err != nil {
			return Statement{}, err
		}
		s.offset = token.End
		switch {
		case token.Kind == blank:
		case token.Kind == Comment, token.Kind == Command:
			if ends, err := s.OnNote(token); ends || err != nil {
				return s.statement(tokens, line), err
			}
		case token.Kind == Symbol && token.Value == ";" && nesting.closed():
			if len(tokens) > 0 {
				return s.withData(s.statement(tokens, line))
			}
		default:
			if len(tokens) == 0 {
				line = s.lineOf(token.Start)
			}
			tokens = append(tokens, token)
			nesting.follow(tokens)
		}
	}
	if len(tokens) == 0 {
		return Statement{}, io.EOF
	}
	return s.withData(s.statement(tokens, line))
}

func (s *Scanner) statement(tokens Tokens, line int) Statement {
	if len(tokens) == 0 {
		return Statement{}
	}
	sql := s.sql[tokens[0].Start:tokens[len(tokens)-1].End]
	return Statement{SQL: sql, Line: line, Tokens: Tokenize(sql)}
}

// withData takes the rows that follow a COPY FROM stdin, from the next line to one that is only \.
func (s *Scanner) withData(statement Statement) (Statement, error) {
	if !statement.CopiesIn() {
		return statement, nil
	}
	sameLine, rest, _ := strings.Cut(s.sql[s.offset:], "\n")
	end := endOfData.FindStringIndex(rest)
	if end == nil || len(Tokenize(sameLine)) > 0 {
		return Statement{}, errors.New(`the rows of COPY must start on the next line, and end with a line that has only \.`) //nolint:revive,staticcheck // The full stop is psql's.
	}
	statement.Data, s.offset = rest[:end[0]], len(s.sql)-len(rest)+end[1]
	return statement, nil
}

// nesting counts what a semicolon can stand inside: parentheses, as in a rule's actions, and the
// BEGIN ATOMIC … END of a function, in which a CASE has an END too.
type nesting struct{ parentheses, blocks int }

func (n *nesting) closed() bool { return n.parentheses <= 0 && n.blocks == 0 }

func (n *nesting) follow(tokens Tokens) {
	switch last := len(tokens) - 1; {
	case tokens.Has(last, "("):
		n.parentheses++
	case tokens.Has(last, ")"):
		n.parentheses--
	case n.parentheses > 0, tokens.Has(last-1, ".|as"):
	case tokens.Has(last-1, "begin atomic") && tokens.Has(0, "create"), n.blocks > 0 && tokens.Has(last, "case"):
		n.blocks++
	case n.blocks > 0 && tokens.Has(last, "end"):
		n.blocks--
	}
}
