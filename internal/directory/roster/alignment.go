package roster

import (
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"example.com/tenantd/internal/base/password"
	"example.com/tenantd/internal/base/sheet"
)

// checkAlignment reports whether a row's cells stand under their headings. Shifted cells may put a password
// anywhere, so nothing more is to be said, or quoted, about a row that it refuses.
func (p *parser) checkAlignment(row sheet.Row) bool {
	switch i := p.strayCell(row); {
	case i >= 0 && p.table.IsWorkbook:
		p.refuse(row, "", "Column %d has a value but no heading. Give it one on line %d, or delete it.", i+1, p.table.Header.Line)
	case i >= 0:
		p.refuse(row, "", "Column %d has a value but no heading. Delete it, or put quotes around a cell that holds the separator, "+
			"as every argon2id hash does in a file with commas.", i+1)
	case p.hasShiftedPassword(row):
		p.refuse(row, "", "The row has fewer cells than the header, and its password may be in another column. Add the separator of each empty cell.")
	default:
		return true
	}
	return false
}

func (p *parser) strayCell(row sheet.Row) int {
	for i, cell := range row.Cells {
		if sheet.Trim(p.table.Header.Cell(i)) == "" && sheet.Trim(cell) != "" {
			return i
		}
	}
	return -1
}

// unlikeName matches digits or symbols inside a word, or a number after a start in lower case.
var unlikeName = regexp.MustCompile(`\pL[\d!#$%&*+=?^_~]|[\d!#$%&*+=?^_~]\pL|^\p{Ll}.*\d|^\d+$`)

// hasShiftedPassword tells a line of CSV that leaves out a cell before its password from one that only
// ends early: a name looks like a password, or is an address while the email may be a password.
func (p *parser) hasShiftedPassword(row sheet.Row) bool {
	missing := len(p.table.Header.Cells) - row.Width
	if p.table.IsWorkbook || missing <= 0 || len(p.secrets) == 0 {
		return false
	}
	mayHoldPassword := func(c *column) bool {
		return utf8.RuneCountInString(row.Cell(c.index)) >= password.MinLength &&
			slices.ContainsFunc(p.secrets, func(secret *column) bool { return c.index < secret.index && secret.index <= c.index+missing })
	}
	email := p.columns[ColumnEmail][0]
	for _, field := range []string{ColumnFullName, ColumnFirstName, ColumnLastName, ColumnRoleName} {
		for _, c := range p.columns[field] {
			switch cell := p.text(row, c); {
			case address.MatchString(cell):
				if c.index < email.index && mayHoldPassword(email) && !strings.EqualFold(cell, p.text(row, email)) {
					return true
				}
			case field != ColumnRoleName && mayHoldPassword(c) && unlikeName.MatchString(cell):
				return true
			}
		}
	}
	return false
}
