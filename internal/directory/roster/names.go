package roster

import (
	"cmp"
	"encoding/json"
	"regexp"
	"slices"
	"strings"

	"example.com/tenantd/internal/base/sheet"
	"example.com/tenantd/internal/base/text"
)

var lineBreak = regexp.MustCompile(`[ \t]*[\t\n\v\f\r\x{85}\x{2028}\x{2029}][\s\v\x{85}\x{2028}\x{2029}]*`)

// fullName takes a column of whole names, else the first and last names joined, else a display name.
// A fallback replaces no name: it is half a name, one that is in doubt, or a display name that stands in.
func (p *parser) fullName(row sheet.Row) (name string, isFallback bool) {
	var whole, display string
	columns := p.columns[ColumnFullName]
	for _, c := range columns {
		if c.rank <= usual {
			whole = p.namePart(row, c)
		} else {
			display = p.namePart(row, c)
		}
	}
	first, last := p.joinedParts(row, ColumnFirstName), p.joinedParts(row, ColumnLastName)
	switch {
	case whole != "" && strings.HasPrefix(columns[0].key, "apellido"): // "Apellidos y nombres"
		name, isFallback = firstNameFirst(whole), !strings.Contains(whole, ",")
	case whole != "":
		name = whole
	case last != "" && holdsLastName(first, last):
		name = first
		if before, _, _ := strings.Cut(first, ","); strings.HasPrefix(fold(before), fold(last)) {
			name = firstNameFirst(first)
		}
		// These headings may well mean the whole name. Under any other, José Martín may be a first name.
		if key := p.columns[ColumnFirstName][0].key; key != "name" && key != "nombre" {
			isFallback = true
			p.rowWarnings.add(row.Line, ColumnFirstName, "The first name holds the last name, which is not repeated. It replaces no name.")
		}
	case first != "" && last != "":
		name = first + " " + last
	case display != "":
		name, isFallback = display, columns[0].rank <= usual
	default:
		name = first + last
		isFallback = name != ""
	}
	p.checkCodePage(row, ColumnFullName, name)
	name, err := text.OptionalName(ColumnFullName, lineBreak.ReplaceAllString(name, " "))
	p.Problems.add(row.Line, ColumnFullName, err)
	return name, isFallback
}

// holdsLastName reports whether a cell for the first name has the last name in it too. One word that
// starts the cell is a first name, as in Thomas Thomas, unless a comma follows it.
func holdsLastName(first, last string) bool {
	first, last = strings.ToLower(first), strings.ToLower(last)
	return strings.Contains(first+" ", " "+last+" ") || strings.HasPrefix(first, last+",") ||
		(strings.Contains(last, " ") && strings.HasPrefix(first+" ", last+" ")) ||
		(strings.HasPrefix(first, last+" ") && strings.Contains(first, ","))
}

// firstNameFirst turns "Lind, Bo" around.
func firstNameFirst(name string) string {
	last, first, _ := strings.Cut(name, ",")
	return strings.TrimSpace(first + " " + last)
}

func (p *parser) joinedParts(row sheet.Row, field string) (joined string) {
	for _, c := range p.columns[field] {
		joined = strings.TrimSpace(joined + " " + p.namePart(row, c))
	}
	return joined
}

// namePart returns a cell of a name, or "" if it only stands in for one.
func (p *parser) namePart(row sheet.Row, c *column) string {
	value := p.text(row, c)
	if c.key == metadataHeading && value != "" && !isNoValue(value) {
		var isObject bool
		if value, isObject = nameInMetadata(value); !isObject {
			p.rowWarnings.add(row.Line, c.field, "No name is read from the metadata, which is not a JSON object.")
		}
	}
	switch cell := sheet.Trim(row.Cell(c.index)); {
	case value == "" || (c.key == metadataHeading && isNoValue(value)):
	case strings.HasPrefix(cell, "'") && sheet.IsFormula(cell) && !p.isGuarded(row): // An export wrote it so on purpose.
	case errorValue.MatchString(value):
		p.refuse(row, c.field, "The cell holds a spreadsheet's error, not a name. Repair the formula, or clear the cell.")
		return ""
	case !slices.ContainsFunc(strings.Fields(value), func(word string) bool { return !isNoValue(word) }):
		// "null null" is what a program makes of two missing parts.
		p.rowWarnings.add(row.Line, c.field, "The cell holds a mark for no value, such as NULL, and is read as empty.")
		return ""
	case strings.EqualFold(value, p.value(row, ColumnEmail)): // Auth0 fills a missing name so.
		return ""
	case isAddress(value) && !strings.Contains(value, " "):
		p.rowWarnings.add(row.Line, c.field, "The cell holds an address, not a name, and is read as empty.")
		return ""
	case p.isNumberOrDate(row, c):
		p.refuse(row, c.field, "The cell holds a number or a date, not a name. Retype it, or clear it.")
		return ""
	case len(value) > 1 && value[0] == '\'' && 'A' <= value[1] && value[1] <= 'Z':
		p.rowWarnings.add(row.Line, c.field, "The name starts with an apostrophe, which is kept. Remove it if a program put it there.")
	}
	return value
}

// nameInMetadata reads the keys that Supabase's sign-in providers and guides use.
func nameInMetadata(object string) (name string, isObject bool) {
	var keys map[string]any
	if json.Unmarshal([]byte(object), &keys) != nil {
		return "", false
	}
	at := func(key string) string {
		value, _ := keys[key].(string)
		return tidy(value)
	}
	return cmp.Or(at("full_name"), at("name"), tidy(at("first_name")+" "+at("last_name")), at("display_name")), true
}
