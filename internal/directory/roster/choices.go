package roster

import (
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
