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
	// NameIsFallback says that FullName is only for an account that has none, as when it lacks the surname.
	NameIsFallback bool
}

// List is a file as far as it can be judged without a database.
type List struct {
	// Entries has the rows with problems too, so that later checks can add theirs.
	Entries  []Entry
	Columns  []Column
	Problems Problems
	Warnings Problems

	secrets []*column // those that may hold passwords or hashes, read or not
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
	p.Warnings = append(p.Warnings, p.rowWarnings.list()...)
	return list, nil
}

type parser struct {
	*List
	table      *sheet.Table
	columns    layout
	allGuarded bool           // see [parser.isGuarded]
	lines      map[string]int // where each email was first seen
	// rowWarnings join the list's warnings once every row is read.
	rowWarnings rowWarnings
	// emailIsOptional says that the file is from a product whose users may have only a phone.
	emailIsOptional bool
}

func (p *parser) refuse(row sheet.Row, field, format string, args ...any) {
	p.Problems.Addf(row.Line, field, fault.InvalidInput, format, args...)
}

func (p *parser) noteWorkbook() {
	if names := p.table.SkippedSheets; len(names) > 0 {
		for i, name := range names {
			names[i] = quote(name)
		}
		p.Warnings.Addf(0, "", fault.InvalidInput, "These sheets are taken for help or look-up values, and are skipped: %s.", strings.Join(names, ", "))
	}
	if p.table.HiddenRows > 0 {
		p.Warnings.Addf(0, "", fault.InvalidInput,
			"Rows that are hidden or filtered out are imported too: %d of them. Delete those that are not meant.", p.table.HiddenRows)
	}
}

func (p *parser) readRows() {
	p.allGuarded = p.guardsEveryRow()
	for _, row := range p.table.Title {
		p.checkTitle(row)
	}
	p.Entries = make([]Entry, 0, len(p.table.Rows))
	for _, row := range p.table.Rows {
		if reason := p.reasonToSkip(row); reason != "" {
			p.rowWarnings.add(row.Line, "", "The row is skipped: "+reason+".")
		} else {
			p.Entries = append(p.Entries, p.entry(row))
		}
	}
}

// reasonToSkip says why a row of a product's export is about nobody who could be a member, or returns "".
func (p *parser) reasonToSkip(row sheet.Row) string {
	email := strings.ToLower(p.value(row, ColumnEmail))
	switch {
	case p.hasBotStatus(row), strings.HasSuffix(email, "@slack-bots.com"):
		return "it is a bot"
	case strings.HasSuffix(email, "@contoso.com") && strings.HasPrefix(p.value(row, ColumnFullName), "Example:"):
		return "it is the template's example"
	case p.emailIsOptional && (email == "" || isNoValue(email)) && !isPersonsRow(row):
		return "it has no email, like a user who signs in by phone"
	}
	return ""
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
	if !p.checkAlignment(row) || !p.checkKinds(row) {
		return entry
	}
	entry.Email = p.email(row)
	entry.FullName, entry.NameIsFallback = p.fullName(row)
	entry.RoleName = p.value(row, ColumnRoleName)
	entry.Password, entry.PasswordHash = p.credentials(row)
	entry.IsActive = p.isActive(row)
	p.checkGapInStatus(row, entry)
	return entry
}
