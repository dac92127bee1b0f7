package sheet

import (
	"regexp"
	"strings"
)

// separators are tried in this order when the file names none.
const separators = ",;\t|"

// separatorLine is Excel's way to name the separator. Excel pads it when it saves the file again.
var separatorLine = regexp.MustCompile(`^"?(?i:sep)=([[:punct:]\t])"?[,;\t ]*(?:\n|$)`)

// readCSV takes the separator under which the header scores best.
func readCSV(data []byte, shape Shape) (*Table, error) {
	text, legacy, err := decode(data)
	if err != nil {
		return nil, err
	}
	start, candidates := scanner{rest: text, line: 1}, separators
	if named := separatorLine.FindStringSubmatch(text); named != nil {
		start, candidates = scanner{rest: text[len(named[0]):], line: 2}, named[1]
	}

	separator, headerLine, best := candidates[0], 0, 0
	for _, candidate := range []byte(candidates) {
		if line, s := findHeader(start.rows(candidate), shape); s > best {
			separator, headerLine, best = candidate, line, s
		}
	}
	table, err := collect(start.rows(separator), headerLine)
	if err != nil {
		return nil, err
	}
	table.Legacy = legacy
	return table, nil
}

// scanner splits text into cells. It stands in for encoding/csv, which cannot bound a row's width
// before it has built the row, and which accepts a quote inside a cell (Juan "Pepe" Soto) only in
// the mode where an unclosed quote swallows the rest of the file.
type scanner struct {
	rest string
	line int

	spaced, unspaced int // separators of the current record with and without a space after them
	skipSpace        bool
}

// rows reads from the scanner's position, which it does not move.
func (s scanner) rows(separator byte) rows {
	return func(yield func(Row, error) bool) {
		s := s
		var cells []string
		var err error
		for s.rest != "" {
			start := s
			cells, err = s.record(separator, cells[:0])
			// A space after every separator, as in "a, b, c", is part of the separator.
			if err == nil && s.spaced > 1 && s.unspaced == 0 {
				s = start
				s.skipSpace = true
				cells, err = s.record(separator, cells[:0])
				s.skipSpace = false
			}
			if err != nil {
				yield(Row{}, err)
				return
			}
			row, ok := newRow(start.line, cells)
			row.Width = len(cells)
			if ok && !yield(row, nil) {
				return
			}
		}
	}
}

// record appends the cells up to the end of the line. Spreadsheets pad rows with empty cells, so
// those do not count towards the limit.
func (s *scanner) record(separator byte, cells []string) ([]string, error) {
	s.spaced, s.unspaced = 0, 0
	for {
		cell, err := s.cell(separator)
		switch {
		case err != nil:
			return nil, err
		case len(cells) < MaxColumns:
			cells = append(cells, cell)
		case cell != "":
			return nil, tooWide(s.line)
		}
		if s.rest == "" {
			return cells, nil
		}
		end := s.rest[0]
		s.rest = s.rest[1:]
		if end == '\n' {
			s.line++
			return cells, nil
		}
		s.noteSpace()
	}
}

// noteSpace looks at what follows a separator.
func (s *scanner) noteSpace() {
	switch {
	case s.rest == "" || s.rest[0] == '\n':
	case s.rest[0] != ' ':
		s.unspaced++
	case s.skipSpace:
		s.rest = s.rest[1:]
	default:
		s.spaced++
	}
}

// cell reads up to the next separator or line end.
func (s *scanner) cell(separator byte) (string, error) {
	if body, quoted := strings.CutPrefix(strings.TrimLeft(s.rest, " "), `"`); quoted {
		return s.quoted(body, separator)
	}
	end := 0
	for end < len(s.rest) && s.rest[end] != separator && s.rest[end] != '\n' {
		end++
	}
	cell := s.rest[:end]
	s.rest = s.rest[end:]
	return cell, nil
}

// quoted reads a cell whose opening quote stands just before body.
func (s *scanner) quoted(body string, separator byte) (string, error) {
	end := 0
	for {
		next := strings.IndexByte(body[end:], '"')
		if next < 0 {
			return "", invalid(s.line, "Line %d opens a quote that is never closed. Close it, or remove it.", s.line)
		}
		end += next
		if !strings.HasPrefix(body[end:], `""`) {
			break
		}
		end += 2
	}
	s.rest = strings.TrimLeft(body[end+1:], " ")
	if s.rest != "" && s.rest[0] != separator && s.rest[0] != '\n' {
		return "", invalid(s.line, "Line %d has text after a closing quote. Put the whole cell in quotes, and double each quote inside it.", s.line)
	}
	s.line += strings.Count(body[:end], "\n")
	return strings.ReplaceAll(body[:end], `""`, `"`), nil
}
