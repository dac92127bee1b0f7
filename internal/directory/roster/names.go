package roster

import (
	"cmp"
	"encoding/json"
	"regexp"
	"slices"
	"strings"

	"example.com/tenantd/internal/base/password"
	"example.com/tenantd/internal/base/sheet"
	"example.com/tenantd/internal/base/text"
)

var lineBreak = regexp.MustCompile(`[ \t]*[\t\n\v\f\r\x{85}\x{2028}\x{2029}][\s\v\x{85}\x{2028}\x{2029}]*`)

// fullName takes a column of whole names, else the first and last names joined, else a display name.
// Half a name, or a display name that stands in for a missing one, replaces no name.
func (p *parser) fullName(row sheet.Row) (name string, keepsName bool) {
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
	case whole != "":
		name = whole
	case first != "" && last != "":
		name = first + " " + last
		if heading := p.columns[ColumnFirstName][0].key; (heading == "name" || heading == "nombre") && strings.HasSuffix(first, " "+last) {
			name = first // The heading meant the whole name after all.
		}
	case display != "":
		name, keepsName = display, columns[0].rank <= usual
	default:
		name = first + last
		keepsName = name != ""
	}
	p.checkCodePage(row, ColumnFullName, name)
	name, err := text.OptionalName(ColumnFullName, lineBreak.ReplaceAllString(name, " "))
	p.Problems.add(row.Line, ColumnFullName, err)
	return name, keepsName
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
			p.warnings.add(row.Line, c.field, "No name is read from the metadata, which is not a JSON object.")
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
		p.warnings.add(row.Line, c.field, "The cell holds a mark for no value, such as NULL, and is read as empty.")
		return ""
	case strings.EqualFold(value, p.value(row, ColumnEmail)): // Auth0 fills a missing name so.
		return ""
	case p.table.Kind(row, c.index) == sheet.Number:
		p.refuse(row, c.field, "The cell holds a number or a date, not a name. Retype it, or clear it.")
		return ""
	case len(value) > 1 && value[0] == '\'' && 'A' <= value[1] && value[1] <= 'Z':
		p.warnings.add(row.Line, c.field, "The name starts with an apostrophe, which is kept. Remove it if a program put it there.")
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

// notNames are what a program makes of a name, or puts in its place.
var notNames = []struct {
	matches func(string) bool
	problem string
}{
	{
		regexp.MustCompile(`^([-+$]?\d[\d\s.,:/%TZE+-]*|\d{1,2}[-/]\pL{3}([-/]\d+)?|\pL{3}-\d\d|TRUE|FALSE|VERDADERO|FALSO)$`).MatchString,
		"The cell holds a number, a date or a truth value, not a name. Retype it, or clear it.",
	},
	{
		regexp.MustCompile(`^=.*([A-Z]{2}\(|[A-Z]\$?\d|&)`).MatchString,
		"The cell holds a formula, not its result. Save the file from a spreadsheet, with values.",
	},
	{
		regexp.MustCompile(`[ÃÂ][\x{a1}-\x{bf}‘“‰š]|â€|\x{fffd}|\pL\?+\p{Ll}|\?\?|&(#x?[0-9a-fA-F]+|amp|nbsp|quot|apos|[a-zA-Z]+(acute|tilde|uml));|\\u[0-9a-fA-F]{4}`).MatchString,
		"The name has a character that was damaged or escaped before this file was saved. Retype it.",
	},
	{
		func(name string) bool { return !strings.Contains(name, " ") && password.LooksLikeHash(name) },
		"The cell holds a password hash, not a name. Look for a cell too few or too many in this row.",
	},
}

// nameProblem says why a name should not be stored, or returns "". It is asked only of a name that is
// new, so that an export of odd names imports unchanged.
func nameProblem(name string) string {
	for _, kind := range notNames {
		if kind.matches(name) {
			return kind.problem
		}
	}
	return ""
}
