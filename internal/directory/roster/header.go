package roster

import (
	"cmp"
	"slices"
	"strings"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/base/password"
	"example.com/tenantd/internal/base/sheet"
)

// Column says how one of a file's columns was read.
type Column struct {
	Heading string  `json:"heading"`
	Field   *string `json:"field"` // nil when it is not read
	// NeedsChoice says that the file is refused until a [ColumnChoice] settles this column.
	NeedsChoice bool `json:"needsChoice"`
}

// column is a column that has a heading.
type column struct {
	meaning
	index        int
	heading, key string
	// isSettled says that the column is read or skipped on purpose, rather than unknown.
	isSettled   bool
	needsChoice bool
	reportedAt  int // its index in [List.Columns]
}

// layout has the columns of each field, in the order of their rank.
type layout map[string][]*column

const howToChoose = "Correct its heading, choose its field, or choose to skip it."

// readHeader decides how to read each column, and reports whether the rows can be read.
func (p *parser) readHeader(choices choices) bool {
	header := p.table.Header
	if !choices.isSurelyHeader(p.table) {
		cause := "The file has no email column."
		if choices.scoreHeader(header.Cells) == 0 {
			cause = "The file has no header row, or its separator is not a comma, a semicolon or a tab."
		}
		p.refuse(header, ColumnEmail, "%s Put the heading email above the addresses, or say which heading they have.", cause)
		return false
	}
	var columns []*column
	for i, heading := range header.Cells {
		if heading = sheet.Trim(heading); heading != "" {
			c := &column{index: i, heading: heading, key: headingKey(heading)}
			c.meaning, c.isSettled = choices.meaning(heading)
			if password.LooksLikeHash(heading) {
				c.heading = "(a hash)"
			}
			if c.field == ColumnPassword || c.field == ColumnPasswordHash || passwordHeading.MatchString(c.key) {
				p.secrets = append(p.secrets, c)
			}
			columns = append(columns, c)
		}
	}
	p.checkChoices(choices)
	p.readInContext(columns)
	p.arrange(columns)
	p.describe(columns)
	if len(p.columns[ColumnEmail]) == 0 {
		p.refuse(header, ColumnEmail, "The file has no email column. Add one, or say which it is: it tells whom each row is about.")
	}
	return len(p.Problems) == 0
}

// checkChoices refuses a choice that would have no effect. There is no harm in skipping what is absent.
func (p *parser) checkChoices(choices choices) {
	absent := []string{}
	for key, field := range choices {
		if field != "" && !slices.ContainsFunc(p.table.Header.Cells, func(heading string) bool { return choiceKey(heading) == key }) {
			absent = append(absent, key)
		}
	}
	slices.Sort(absent)
	for _, key := range absent {
		p.refuse(p.table.Header, choices[key], "The file has no column %s to read as %s. Check the heading that was chosen.", quote(key), choices[key])
	}
}

// readInContext corrects the headings whose meaning depends on the other columns.
func (p *parser) readInContext(columns []*column) {
	has := func(fieldOrKey string) bool {
		return slices.ContainsFunc(columns, func(c *column) bool { return c.field == fieldOrKey || c.key == fieldOrKey })
	}
	hasFirstName := slices.ContainsFunc(columns, func(c *column) bool { return c.field == ColumnFirstName && c.rank != secondary })
	isSupabase := has("aud") || has("encryptedpassword") || has(metadataHeading)
	p.emailIsOptional = isSupabase || has(clerkSchemeHeading)
	for _, c := range columns {
		switch {
		case c.isSettled:
		case c.key == "orgunitpath" && has(ColumnIsActive): // A unit of Google's may be named Suspended.
			c.isSettled = true
		case (c.key == "name" || c.key == "nombre") && has(ColumnLastName) && !hasFirstName,
			c.key == "nombre" && (has("segundonombre") || has("nombrecompleto")):
			c.meaning = meaning{ColumnFirstName, usual}
		case c.key == "user" && has("login"): // Okta's reports
			c.meaning = meaning{ColumnFullName, secondary}
		case c.field == ColumnRoleName && isSupabase:
			// In Supabase this is a role of PostgreSQL's, which says nothing of the person.
			if !slices.ContainsFunc(p.table.Rows, func(row sheet.Row) bool { return !supabaseRoles[fold(row.Cell(c.index))] }) {
				c.meaning, c.isSettled = meaning{}, true
			}
		}
	}
}

var supabaseRoles = map[string]bool{"authenticated": true, "anon": true, "null": true, "": true}

// arrange fills in the layout. It skips a column that gives way to a better one, and refuses two equals.
func (p *parser) arrange(columns []*column) {
	p.columns = layout{}
	for _, c := range slices.SortedStableFunc(slices.Values(columns), func(a, b *column) int { return cmp.Compare(a.rank, b.rank) }) {
		if c.field == "" {
			continue
		}
		c.isSettled = true
		earlier := p.columns[c.field]
		isNamePart := c.field == ColumnFirstName || c.field == ColumnLastName
		switch last := len(earlier) - 1; {
		case last < 0, deactivates(c.field), isNamePart && (c.rank == chosen || c.rank == secondary):
		case earlier[last].rank == c.rank && c.rank != lastResort:
			c.needsChoice, earlier[last].needsChoice = true, true
			p.refuse(p.table.Header, c.field, "The columns %s and %s both mean %s. Delete or skip one of them.",
				quote(earlier[last].heading), quote(c.heading), c.field)
		case c.rank == lastResort, earlier[0].rank == chosen && c.field != ColumnIsActive:
			c.field = ""
			continue
		}
		p.columns[c.field] = append(earlier, c)
	}
}

// describe reports how each column is read, warns of those that are skipped, and refuses an unknown one
// that may matter.
func (p *parser) describe(columns []*column) {
	var skipped []string
	for _, c := range columns {
		if !c.isSettled {
			if doubt := doubtAbout(c, p.table); doubt != "" {
				c.needsChoice = true
				p.refuse(p.table.Header, "", "The column %s is unknown, and %s. %s", quote(c.heading), doubt, howToChoose)
			}
		}
		described := Column{Heading: c.heading, NeedsChoice: c.needsChoice}
		if c.field != "" {
			described.Field = &c.field
		} else if !c.needsChoice {
			skipped = append(skipped, quote(c.heading))
		}
		c.reportedAt, p.Columns = len(p.Columns), append(p.Columns, described)
	}
	if len(skipped) > 0 {
		p.Warnings.Addf(p.table.Header.Line, "", fault.InvalidInput, "These columns are skipped: %s.", strings.Join(skipped, ", "))
	}
}
