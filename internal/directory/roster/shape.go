package roster

import (
	"regexp"
	"slices"
	"strings"

	"example.com/tenantd/internal/base/sheet"
)

var (
	// address matches a cell that is an email address, perhaps with a name before it.
	address = regexp.MustCompile(`^(.*<)?[^\s@]+@[^\s@]+\.[^\s@()]+$`)
	// helpWords name a sheet that explains how to fill in a list.
	helpWords = wordSet(`help instructions example examples sample readme notes info guide
		ayuda instrucciones instructivo ejemplo ejemplos leeme notas guia`)
	// places have addresses of their own, and head the first column of a look-up sheet.
	places = wordSet(`branch store office site location department sucursal tienda local oficina sede departamento area`)
)

// shape tells a list of people from the titles, help and look-up values around it.
func (c choices) shape() sheet.Shape {
	return sheet.Shape{Header: c.scoreHeader, Record: isPersonsRow, Auxiliary: c.isAuxiliary}
}

func isPersonsRow(row sheet.Row) bool { return slices.ContainsFunc(row.Cells, isAddress) }

func isAddress(cell string) bool {
	return strings.Contains(cell, "@") && address.MatchString(sheet.Trim(cell))
}

// isAuxiliary passes over a sheet with addresses only if both its name and its content say that they are
// not the staff's: help with an example and a contact, or a sheet "Branches" of branches and their emails.
func (c choices) isAuxiliary(name string, header sheet.Row, addresses int) bool {
	const mostInHelp = 2
	isHelp := helpWords[fold(name)] || slices.ContainsFunc(wordsOf(name), func(word string) bool { return helpWords[word] })
	first := fold(header.Cell(0))
	named, _ := c.fieldsOf(header.Cells)
	return (isHelp && addresses <= mostInHelp) || (places[first] && strings.HasPrefix(fold(name), first) && named == 1)
}

// fieldsOf counts the different fields that a row names, and says whether a heading can only mean the email.
func (c choices) fieldsOf(cells []string) (count int, hasEmail bool) {
	named := map[string]bool{}
	for _, cell := range cells {
		if m, _ := c.meaning(cell); m.field != "" {
			named[m.field] = true
			hasEmail = hasEmail || (m.field == ColumnEmail && m.rank != lastResort)
		}
	}
	return len(named), hasEmail
}

// scoreHeader counts the fields that a row names. A row with an email heading beats any without.
func (c choices) scoreHeader(cells []string) int {
	if slices.ContainsFunc(cells, isAddress) || c.hasLabelledValue(cells) {
		return 0
	}
	count, hasEmail := c.fieldsOf(cells)
	if hasEmail {
		return count + len(fields)
	}
	return count
}

// hasLabelledValue reports whether a row is a title such as "User:", "jperez".
func (c choices) hasLabelledValue(cells []string) bool {
	isLabel := func(cell string) bool { return strings.HasSuffix(sheet.Trim(cell), ":") }
	for i := 1; i < len(cells); i++ {
		if isLabel(cells[i-1]) && !isLabel(cells[i]) && sheet.Trim(cells[i]) != "" {
			if m, isChosen := c.meaning(cells[i]); m.field == "" && !isChosen {
				return true
			}
		}
	}
	return false
}

// isSurelyHeader reports whether the cells of a table's header may be quoted. A row without an email
// heading may be a title or a person's, with a password, unless it has two headings and a person below it.
func (c choices) isSurelyHeader(table *sheet.Table) bool {
	cells := table.Header.Cells
	if c.scoreHeader(cells) == 0 {
		return false
	}
	if _, hasEmail := c.fieldsOf(cells); hasEmail {
		return true
	}
	evidence := 0
	for _, cell := range cells {
		key := headingKey(cell)
		_, isAlsoValue := states[key]
		if m, _ := c.meaning(cell); !isAlsoValue && key != "usuario" && (m.field != "" || misspelt(key) != "") {
			evidence++
		}
	}
	return evidence >= 2 && len(table.Rows) > 0 && isPersonsRow(table.Rows[0])
}
