package roster

import (
	"net/url"
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/runenames"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/base/sheet"
	"example.com/tenantd/internal/base/text"
)

func (p *parser) email(row sheet.Row) string {
	value := p.value(row, ColumnEmail)
	email, err := readEmail(value)
	if err != nil {
		p.Problems.add(row.Line, ColumnEmail, err)
		return ""
	}
	if first, repeated := p.lines[email]; repeated {
		p.refuse(row, ColumnEmail, "%s is also on line %d. Keep one row for each person.", email, first)
		return ""
	}
	p.lines[email] = row.Line
	p.checkCodePage(row, ColumnEmail, value)
	return email
}

// readEmail returns the address in a cell, without what came with it from a mail program or a web page.
func readEmail(cell string) (string, error) {
	cell = strings.TrimRight(strings.Map(dropInvisible, cell), ",; ")
	if strings.ContainsAny(cell, `<:'"`) {
		cell = unwrapEmail(cell)
	}
	email, err := text.Email(cell)
	switch {
	case err == nil && strings.Contains(email, "#ext#@"):
		return "", fault.Invalid("email", "This is the name that Entra ID gives a guest, not an address. Give the guest's own.")
	case err == nil:
		return email, nil
	case !strings.Contains(cell, "@") && !strings.Contains(cell, "＠"):
		return "", fault.Invalid("email", "Enter an email address such as name@example.com, or delete the row if it is not about a person.")
	case len(addressInText.FindAllString(cell, 2)) > 1:
		return "", fault.Invalid("email", "The cell has more than one address. Keep one.")
	}
	// Only a cell that is nearly an address has a character named: any other may be a password.
	if _, domain, _ := strings.Cut(strings.ReplaceAll(cell, "＠", "@"), "@"); strings.ContainsAny(domain, ".,") {
		for _, r := range cell {
			if !unicode.In(r, unicode.Letter, unicode.Mark, unicode.Digit) && !strings.ContainsRune("@.!#$%&'*+-/=?^_`{|}~", r) {
				return "", fault.Invalid("email", "An address cannot have the character %q (%U, %s). Retype it.", r, r, strings.ToLower(runenames.Name(r)))
			}
		}
	}
	return "", err
}

func dropInvisible(r rune) rune {
	if r > unicode.MaxASCII && unicode.In(r, unicode.Cf, unicode.Variation_Selector, unicode.Other_Default_Ignorable_Code_Point) {
		return -1
	}
	return r
}

var (
	addressInText = regexp.MustCompile(`[^\s@<>\[\]()"',;:|]+@[^\s@<>\[\]()"',;:|]+`)
	// labelled matches "Ana <address>", and a link in Markdown.
	labelled = regexp.MustCompile(`^([^<>]*)<([^<>]+)>$|^\[([^\]]*)\]\(([^()]+)\)$`)
	// mailLink matches a link, with Slack's label or a query after it, and Exchange's prefix.
	mailLink = regexp.MustCompile(`(?i)^(?:mailto|smtp):(?://)?\s*([^?|]+)(?:\?.*|\|.*)?$`)
	inQuotes = regexp.MustCompile(`^(?:'(.+)'|"(.+)")$`)
)

func unwrapEmail(cell string) string {
	inner, label := cell, ""
	if match := labelled.FindStringSubmatch(cell); match != nil {
		label, inner = match[1]+match[3], strings.TrimSpace(match[2]+match[4])
	}
	if match := inQuotes.FindStringSubmatch(inner); match != nil {
		inner = match[1] + match[2]
	}
	if match := mailLink.FindStringSubmatch(inner); match != nil {
		if decoded, err := url.PathUnescape(match[1]); err == nil {
			inner = decoded
		}
	}
	for _, other := range addressInText.FindAllString(label, -1) {
		if !strings.EqualFold(other, inner) {
			return cell
		}
	}
	return inner
}
