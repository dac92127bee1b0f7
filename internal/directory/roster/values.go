package roster

import (
	"regexp"
	"slices"
	"strings"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/base/password"
	"example.com/tenantd/internal/base/sheet"
	"example.com/tenantd/internal/base/text"
)

// truths are the accepted values of is_active, in lower case.
var truths = map[string]bool{
	"true": true, "t": true, "yes": true, "y": true, "1": true, "1.0": true, "active": true,
	"verdadero": true, "sí": true, "si\u0301": true, "si": true, "s": true, "activo": true, "activa": true,

	"false": false, "f": false, "no": false, "n": false, "0": false, "0.0": false, "inactive": false,
	"falso": false, "inactivo": false, "inactiva": false,
}

var (
	// errorValue is what a spreadsheet leaves of a broken formula, in English or Spanish.
	errorValue = regexp.MustCompile(`^#(N/[AD]|[¡¿]?[A-Z/0]+[!?])$`)
	// roundedNumber is what a spreadsheet leaves of a long row of digits.
	roundedNumber = regexp.MustCompile(`^\d([.,]\d+)?E\+\d\d$`)
)

func (p *parser) refuse(row sheet.Row, column, format string, args ...any) {
	p.problems.Addf(row.Line, column, fault.InvalidInput, format, args...)
}

func (p *parser) email(row sheet.Row) string {
	email, err := text.Email(p.columns.value(row, ColumnEmail))
	if err != nil {
		p.problems.add(row.Line, ColumnEmail, err)
		return ""
	}
	if first, repeated := p.lines[email]; repeated {
		p.refuse(row, ColumnEmail, "%s is also on line %d. Keep one row for each person.", email, first)
		return ""
	}
	p.lines[email] = row.Line
	p.checkCodePage(row, ColumnEmail)
	return email
}

func (p *parser) fullName(row sheet.Row) string {
	name, err := text.OptionalName(ColumnFullName, p.columns.value(row, ColumnFullName))
	p.problems.add(row.Line, ColumnFullName, err)
	if errorValue.MatchString(sheet.Trim(p.columns.cell(row, ColumnFullName))) {
		p.refuse(row, ColumnFullName, "%s is a spreadsheet's error, not a name. Repair the formula, or clear the cell.", name)
	}
	p.checkCodePage(row, ColumnFullName)
	return name
}

func (p *parser) checkCodePage(row sheet.Row, column string) {
	if value := p.columns.value(row, column); p.legacy && sheet.Garbled(value) {
		p.refuse(row, column, "%s is garbled: the file is neither Unicode nor Windows-1252. %s", quote(value), sheet.SaveAsUTF8)
	}
}

// password takes the cell exactly as it is, and refuses one that is probably not what was meant:
// nobody would notice until its owner failed to sign in.
func (p *parser) password(row sheet.Row) string {
	cell := p.columns.cell(row, ColumnPassword)
	trimmed := sheet.Trim(cell)
	switch {
	case trimmed == "":
		return ""
	case p.columns.value(row, ColumnPasswordHash) != "":
		p.refuse(row, ColumnPassword, "The row has both a password and a password_hash. Clear one of them.")
	case strings.HasPrefix(trimmed, "$") && password.CheckHash(trimmed) == nil:
		p.refuse(row, ColumnPassword, "The password is a hash. Name its column password_hash.")
	case roundedNumber.MatchString(trimmed), errorValue.MatchString(trimmed):
		p.refuse(row, ColumnPassword, "A spreadsheet took the password for a number or a formula. Format the column as text, and retype it.")
	case strings.ContainsAny(cell, "\r\n"):
		p.refuse(row, ColumnPassword, "The password has a line break. Remove it, or look for a stray quote.")
	case trimmed != cell && p.padded(row):
		p.refuse(row, ColumnPassword,
			"The row has spaces around its cells, and a password is never trimmed. Remove the spaces that are not part of the password.")
	}
	return cell
}

// padded reports whether the spaces around a password may be layout: its heading has some, or
// another cell of its row.
func (p *parser) padded(row sheet.Row) bool {
	at := p.columns[ColumnPassword]
	neighbours := slices.Clone(row.Cells)
	neighbours[at] = p.header.Cell(at)
	return slices.ContainsFunc(neighbours, func(cell string) bool { return sheet.Trim(cell) != cell })
}

func (p *parser) passwordHash(row sheet.Row) string {
	hash := p.columns.value(row, ColumnPasswordHash)
	if hash != "" {
		p.problems.add(row.Line, ColumnPasswordHash, password.CheckHash(hash))
	}
	return hash
}

func (p *parser) isActive(row sheet.Row) *bool {
	value := p.columns.value(row, ColumnIsActive)
	if value == "" {
		return nil
	}
	active, known := truths[strings.ToLower(value)]
	if !known {
		p.refuse(row, ColumnIsActive, "Write true or false, yes or no, sí or no, or 1 or 0 for is_active.")
		return nil
	}
	return &active
}
