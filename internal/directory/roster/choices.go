package roster

import (
	"regexp"
	"slices"
	"strings"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/base/sheet"
)

// ColumnChoice says how to read a column, whatever its heading means otherwise.
type ColumnChoice struct {
	Heading string
	Field   *string // nil skips the column
}

// choices maps a heading, as [choiceKey] spells it, to its field. "" skips it.
type choices map[string]string

func choiceKey(heading string) string {
	if len(heading) <= maxHeading {
		if key := fold(heading); key != "" {
			return key
		}
	}
	return sheet.Trim(heading)
}

func newChoices(list []ColumnChoice) (choices, error) {
	c := choices{}
	for _, choice := range list {
		key, field := choiceKey(choice.Heading), ""
		if choice.Field != nil {
			i := slices.IndexFunc(fields, func(field string) bool { return fold(field) == fold(*choice.Field) })
			if i < 0 {
				return nil, fault.Invalid("columns", "There is no field %s. Use one of: %s.", quote(*choice.Field), strings.Join(fields, ", "))
			}
			field = fields[i]
		}
		if earlier, repeated := c[key]; key == "" || (repeated && earlier != field) {
			return nil, fault.Invalid("columns", "Give each choice a heading, and each heading one choice.")
		}
		c[key] = field
	}
	return c, nil
}

func (c choices) meaning(heading string) (m meaning, isChosen bool) {
	if field, ok := c[choiceKey(heading)]; ok {
		return meaning{field, chosen}, true
	}
	return headings[headingKey(heading)], false
}

// address matches a cell that is an email address, perhaps with a name before it.
var address = regexp.MustCompile(`^(.*<)?[^\s@]+@[^\s@]+\.[^\s@()]+$`)

func (c choices) shape() sheet.Shape {
	return sheet.Shape{Header: c.scoreHeader, Record: func(header, row sheet.Row) bool {
		for i, cell := range row.Cells {
			if strings.Contains(cell, "@") {
				if m, _ := c.meaning(header.Cell(i)); m.field == ColumnEmail {
					return true
				}
			}
		}
		return false
	}}
}

// scoreHeader counts the different fields that a row names. A row with an address in it is a person's.
func (c choices) scoreHeader(cells []string) int {
	named := map[string]bool{}
	for _, cell := range cells {
		if address.MatchString(sheet.Trim(cell)) {
			return 0
		}
		if m, _ := c.meaning(cell); m.field != "" {
			named[m.field] = true
		}
	}
	return len(named)
}

// isSurelyHeader reports whether a row's cells may be quoted. One that only has a word such as
// "Active" in it may be a person's, with a password.
func (c choices) isSurelyHeader(cells []string) bool {
	evidence := 0
	for _, cell := range cells {
		key := headingKey(cell)
		_, isAlsoValue := states[key]
		switch m, _ := c.meaning(cell); {
		case m.field == ColumnEmail && m.rank != lastResort:
			evidence += 2
		case isAlsoValue || key == "usuario":
		case m.field != "" || misspelt(key) != "":
			evidence++
		}
	}
	return evidence >= 2 && c.scoreHeader(cells) > 0
}
