package roster

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/base/sheet"
)

// The columns of a file, which are also the fields that a [Problem] names.
const (
	ColumnEmail        = "email"
	ColumnFullName     = "full_name"
	ColumnRoleName     = "role_name"
	ColumnPassword     = "password"
	ColumnPasswordHash = "password_hash"
	ColumnIsActive     = "is_active"
)

// headings maps each accepted heading, as [fold] spells it, to its column.
var headings = map[string]string{
	"email": ColumnEmail, "mail": ColumnEmail, "emailaddress": ColumnEmail,
	"correo": ColumnEmail, "correoelectronico": ColumnEmail,

	"fullname": ColumnFullName, "name": ColumnFullName,
	"nombre": ColumnFullName, "nombrecompleto": ColumnFullName,

	"rolename": ColumnRoleName, "role": ColumnRoleName, "rol": ColumnRoleName,

	"password": ColumnPassword, "contrasena": ColumnPassword,

	"passwordhash": ColumnPasswordHash, "hashedpassword": ColumnPasswordHash,

	"isactive": ColumnIsActive, "active": ColumnIsActive, "activo": ColumnIsActive, "activa": ColumnIsActive,
}

// fold drops case, accents, spaces and punctuation.
func fold(s string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, norm.NFKD.String(s))
}

// columnOf returns the column that a heading names, or "".
func columnOf(heading string) string {
	const longest = 100
	if heading = sheet.Trim(heading); len(heading) > longest || strings.Contains(heading, "@") {
		return ""
	}
	return headings[fold(heading)]
}

// scoreHeader counts the different columns that a row names.
func scoreHeader(cells []string) int {
	named := map[string]bool{}
	for _, cell := range cells {
		if column := columnOf(cell); column != "" {
			named[column] = true
		}
	}
	return len(named)
}

// layout maps each column that the file has to its place in a row.
type layout map[string]int

// cell returns a column's cell as the file has it, or "" when the file lacks the column.
func (l layout) cell(row sheet.Row, column string) string {
	if i, ok := l[column]; ok {
		return row.Cell(i)
	}
	return ""
}

// value returns a column's cell, tidied and without the escape of an export.
func (l layout) value(row sheet.Row, column string) string {
	return sheet.Unescape(tidy(l.cell(row, column)))
}

// tidy trims text, and makes plain the hard spaces that come with pasting.
func tidy(s string) string { return strings.ReplaceAll(sheet.Trim(s), "\u00a0", " ") }

func readHeader(header sheet.Row) (layout, Problems) {
	const known = "The columns are email, full_name, role_name, password, password_hash and is_active."
	columns := layout{}
	var problems Problems
	if scoreHeader(header.Cells) == 0 {
		// The row is not quoted: it may be data, with a password in it.
		problems.Addf(header.Line, "", fault.InvalidInput,
			"The file has no header row, or its separator is not a comma, a semicolon or a tab. %s", known)
		return nil, problems
	}
	for i, heading := range header.Cells {
		column := columnOf(heading)
		first, repeated := columns[column]
		switch {
		case sheet.Trim(heading) == "":
		case column == "":
			problems.Addf(header.Line, "", fault.InvalidInput, "The column %s is unknown. Rename or delete it. %s", quote(heading), known)
		case repeated:
			problems.Addf(header.Line, column, fault.InvalidInput,
				"The columns %s and %s both mean %s. Delete one of them.", quote(header.Cells[first]), quote(heading), column)
		default:
			columns[column] = i
		}
	}
	if _, ok := columns[ColumnEmail]; !ok {
		problems.Addf(header.Line, ColumnEmail, fault.InvalidInput, "The file has no email column. Add one: it says whom each row is about.")
	}
	return columns, problems
}
