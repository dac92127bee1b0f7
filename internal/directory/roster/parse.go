// Package roster brings a list of people into a tenant from a file, and writes a tenant's members
// out to one.
package roster

import (
	"errors"
	"io"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/base/sheet"
	"example.com/tenantd/internal/base/text"
)

// Entry is one row of a file. An empty field, like an absent column, asks for no change.
type Entry struct {
	Line         int
	Email        string // normalised; empty when the row has no usable one
	FullName     string
	RoleName     string
	Password     string
	PasswordHash string
	IsActive     *bool
}

// Parse reads a file, and lists everything wrong with it that can be told without a database. Rows
// with problems are returned too, so that later checks can add theirs. The error is for a file past
// a limit, or one that could not be read.
func Parse(file io.Reader) ([]Entry, Problems, error) {
	table, err := sheet.Read(file, scoreHeader)
	if refusal, ok := errors.AsType[*fault.Error](err); ok && refusal.Code == fault.InvalidInput {
		line, _ := refusal.Details["line"].(int)
		var problems Problems
		problems.add(line, "", refusal)
		return nil, problems, nil
	}
	if err != nil {
		return nil, nil, err
	}
	columns, problems := readHeader(table.Header)
	if len(problems) > 0 {
		return nil, problems, nil
	}

	p := parser{columns: columns, header: table.Header, legacy: table.Legacy, lines: make(map[string]int, len(table.Rows))}
	for _, row := range table.Title {
		p.checkTitle(row)
	}
	entries := make([]Entry, len(table.Rows))
	for i, row := range table.Rows {
		entries[i] = p.entry(row)
	}
	return entries, p.problems, nil
}

type parser struct {
	columns  layout
	header   sheet.Row
	legacy   bool
	lines    map[string]int // where each email was first seen
	problems Problems
}

// checkTitle catches a list that was sorted along with its header, whose first people would
// otherwise be dropped as a title.
func (p *parser) checkTitle(row sheet.Row) {
	if _, err := text.Email(p.columns.value(row, ColumnEmail)); err == nil {
		p.refuse(row, "", "This looks like a person, but stands above the header on line %d. Move it below the header, or delete it.", p.header.Line)
	}
}

func (p *parser) entry(row sheet.Row) Entry {
	// Shifted cells may put a password anywhere, so nothing more is said, or quoted, about the row.
	if i := p.strayCell(row); i >= 0 {
		p.refuse(row, "", "Column %d has a value but no heading. Delete it, or put quotes around a cell that holds the separator, "+
			"as every argon2id hash does in a file with commas.", i+1)
		return Entry{Line: row.Line}
	}
	return Entry{
		Line:         row.Line,
		Email:        p.email(row),
		FullName:     p.fullName(row),
		RoleName:     p.columns.value(row, ColumnRoleName),
		Password:     p.password(row),
		PasswordHash: p.passwordHash(row),
		IsActive:     p.isActive(row),
	}
}

func (p *parser) strayCell(row sheet.Row) int {
	for i, cell := range row.Cells {
		if sheet.Trim(p.header.Cell(i)) == "" && sheet.Trim(cell) != "" {
			return i
		}
	}
	return -1
}
