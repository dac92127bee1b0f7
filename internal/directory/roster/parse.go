// Package roster brings a list of people into a tenant from a file, and writes a tenant's members
// out to one.
package roster

import (
	"errors"
	"io"
	"strings"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/base/sheet"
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
	// KeepsName says that FullName is only for an account that has none, as when it lacks the surname.
	KeepsName bool
}

// List is a file as far as it can be judged without a database.
type List struct {
	// Entries has the rows with problems too, so that later checks can add theirs.
	Entries  []Entry
	Columns  []Column
	Problems Problems
	Warnings Problems

	hasPasswords bool // the file has a column of them
}

// Parse reads a file. The error is for bad choices, a file past a limit, or one that could not be read.
func Parse(file io.Reader, columns []ColumnChoice) (*List, error) {
	choices, err := newChoices(columns)
	if err != nil {
		return nil, err
	}
	list := &List{Columns: []Column{}}
	table, err := sheet.Read(file, choices.shape())
	if refusal, ok := errors.AsType[*fault.Error](err); ok && refusal.Code == fault.InvalidInput {
		line, _ := refusal.Details["line"].(int)
		list.Problems.add(line, "", refusal)
		return list, nil
	}
	if err != nil {
		return nil, err
	}
	p := parser{List: list, table: table, lines: make(map[string]int, len(table.Rows))}
	p.noteWorkbook()
	if p.readHeader(choices) {
		p.readRows()
	}
	p.Warnings = append(p.Warnings, p.warnings.list()...)
	return list, nil
}

type parser struct {
	*List
	table      *sheet.Table
	columns    layout
	allGuarded bool           // see [parser.isGuarded]
	lines      map[string]int // where each email was first seen
	warnings   rowWarnings
}

func (p *parser) refuse(row sheet.Row, field, format string, args ...any) {
	p.Problems.Addf(row.Line, field, fault.InvalidInput, format, args...)
}

func (p *parser) noteWorkbook() {
	if names := p.table.SkippedSheets; len(names) > 0 {
		for i, name := range names {
			names[i] = quote(name)
		}
		p.Warnings.Addf(0, "", fault.InvalidInput, "These sheets hold no list of people, and are skipped: %s.", strings.Join(names, ", "))
	}
	if p.table.HiddenRows > 0 {
		p.Warnings.Addf(0, "", fault.InvalidInput,
			"Rows that are hidden or filtered out are imported too: %d of them. Delete those that are not meant.", p.table.HiddenRows)
	}
}

func (p *parser) readRows() {
	p.hasPasswords = len(p.columns[ColumnPassword]) > 0
	p.allGuarded = p.guardsEveryRow()
	for _, row := range p.table.Title {
		p.checkTitle(row)
	}
	p.Entries = make([]Entry, 0, len(p.table.Rows))
	for _, row := range p.table.Rows {
		if p.isBot(row) {
			p.warnings.add(row.Line, "", "The row is skipped: its status says that it is a bot.")
		} else {
			p.Entries = append(p.Entries, p.entry(row))
		}
	}
}

// checkTitle catches a list that was sorted along with its header, whose first people would
// otherwise be dropped as a title.
func (p *parser) checkTitle(row sheet.Row) {
	if _, err := readEmail(p.value(row, ColumnEmail)); err == nil {
		p.refuse(row, "", "This looks like a person, but stands above the header on line %d. Move it below the header, or delete it.", p.table.Header.Line)
	}
}

func (p *parser) entry(row sheet.Row) Entry {
	entry := Entry{Line: row.Line}
	// Shifted cells may put a password anywhere, so nothing more is said, or quoted, about the row.
	if i := p.strayCell(row); i >= 0 {
		p.refuse(row, "", "Column %d has a value but no heading. Delete it, or put quotes around a cell that holds the separator, "+
			"as every argon2id hash does in a file with commas.", i+1)
		return entry
	}
	if !p.checkKinds(row) {
		return entry
	}
	entry.Email = p.email(row)
	entry.FullName, entry.KeepsName = p.fullName(row)
	entry.RoleName = p.value(row, ColumnRoleName)
	entry.Password, entry.PasswordHash = p.credentials(row)
	entry.IsActive = p.isActive(row)
	p.checkGapInStatus(row, entry)
	return entry
}

func (p *parser) strayCell(row sheet.Row) int {
	for i, cell := range row.Cells {
		if sheet.Trim(p.table.Header.Cell(i)) == "" && sheet.Trim(cell) != "" {
			return i
		}
	}
	return -1
}
