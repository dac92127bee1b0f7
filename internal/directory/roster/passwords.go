package roster

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"example.com/tenantd/internal/base/password"
	"example.com/tenantd/internal/base/sheet"
)

var (
	// masked is what exports show in place of a password or a hash. The last is Django's mark for none.
	masked = regexp.MustCompile(`^([*•●]+|x{4,}|X{4,}|(?i:[\[<(](redacted|hidden|filtered)[\]>)]|redacted)|!([A-Za-z0-9]{40})?)$`)
	// reformattedNumber is what a spreadsheet or a script leaves of a row of digits.
	reformattedNumber = regexp.MustCompile(`^(\d([.,]\d+)?[Ee]\+\d\d|\d+[.,]00?)$`)
	// wholeNumber has no more digits than a spreadsheet keeps.
	wholeNumber = regexp.MustCompile(`^\d{1,15}$`)
	// dateOrAmount may be a password as it was typed, or as a spreadsheet showed it.
	dateOrAmount = regexp.MustCompile(`^(\d{1,4}[-/.](\d\d?|\pL{3})[-/.]\d{1,4}( [\d:]+)?|\$?\d{1,3}([.,]\d{3})+([.,]\d\d)?)$`)
)

// isPlaceholder reports whether a cell only stands in for a password or a hash.
func isPlaceholder(cell string) bool {
	return isNoValue(cell) || masked.MatchString(cell) || objectText.MatchString(cell)
}

// credentials returns a row's password or its hash.
func (p *parser) credentials(row sheet.Row) (plain, hash string) {
	if hash = strings.TrimPrefix(p.value(row, ColumnPasswordHash), "'"); isPlaceholder(hash) {
		hash = ""
	}
	if len(p.columns[ColumnPassword]) > 0 {
		plain = p.unguarded(row, row.Cell(p.columns[ColumnPassword][0].index))
	}
	trimmed, scheme := sheet.Trim(plain), p.value(row, ColumnHashScheme)
	switch {
	case trimmed == "" || isPlaceholder(trimmed):
		plain = ""
	case hash != "":
		p.refuse(row, ColumnPassword, "The row has both a password and a password_hash. Clear one of them.")
	case scheme != "" && !isNoValue(scheme): // So Google Workspace says that the password is a hash.
		plain, hash = "", trimmed
	default:
		p.checkPassword(row, plain)
	}
	if hash != "" {
		hash = p.readHash(row, hash, scheme)
	}
	return plain, hash
}

// checkPassword refuses a password that is probably not what was meant: nobody would notice until its
// owner failed to sign in.
func (p *parser) checkPassword(row sheet.Row, cell string) {
	c, trimmed := p.columns[ColumnPassword][0], sheet.Trim(cell)
	bare, isNumber := strings.TrimPrefix(trimmed, "'"), p.isNumberOrDate(row, c)
	switch {
	case password.MayBeRandom(bare) && c.rank != chosen:
		p.Columns[c.reportedAt].NeedsChoice = true
		p.refuse(row, ColumnPassword, "The password looks like an MD5 or SHA hash, which tenantd does not verify. If it is one, give a new password. "+
			"If it is the password itself, choose the field password for the column %s (columns, or --column).", quote(c.heading))
	case password.LooksLikeHash(bare) && !password.MayBeRandom(bare):
		p.refuse(row, ColumnPassword, "The password is a hash. Name its column password_hash.")
	case sheet.Misdecoded(cell):
		p.refuse(row, ColumnPassword, "The password has a character that was damaged before this file was saved. Retype it.")
	case reformattedNumber.MatchString(trimmed), errorValue.MatchString(trimmed), isNumber && !wholeNumber.MatchString(trimmed):
		p.refuse(row, ColumnPassword, "A spreadsheet took the password for a number, a date or a formula. Format the column as text, and retype it.")
	case strings.ContainsAny(cell, "\r\n"):
		p.refuse(row, ColumnPassword, "The password has a line break. Remove it, or look for a stray quote.")
	case strings.ContainsFunc(cell, func(r rune) bool { return r == '\u200b' || r == '\ufeff' || unicode.Is(unicode.Bidi_Control, r) }):
		p.refuse(row, ColumnPassword, "The password has an invisible character, which its owner could not type. Retype it.")
	case trimmed != cell && p.padded(row, c.index):
		p.refuse(row, ColumnPassword,
			"The row has spaces around its cells, and a password is never trimmed. Remove the spaces that are not part of the password.")
	case isNumber, dateOrAmount.MatchString(trimmed):
		p.rowWarnings.add(row.Line, ColumnPassword,
			"The password is a number or a date, and is taken as shown. Check that a spreadsheet has not dropped a zero or changed its form.")
	case trimmed != cell:
		p.rowWarnings.add(row.Line, ColumnPassword, "The password starts or ends with a space, which is kept as part of it.")
	case cell[0] == '\'' || cell[0] == '=':
		p.rowWarnings.add(row.Line, ColumnPassword, "The password starts like a formula or an escaped cell, and is taken exactly as written.")
	}
}

// padded reports whether the spaces around a password may be layout: its heading has some, or
// another cell of its row.
func (p *parser) padded(row sheet.Row, at int) bool {
	neighbours := slices.Clone(row.Cells)
	neighbours[at] = p.table.Header.Cell(at)
	return slices.ContainsFunc(neighbours, func(cell string) bool { return sheet.Trim(cell) != cell })
}

// readHash returns a hash as it is to be stored.
func (p *parser) readHash(row sheet.Row, hash, scheme string) string {
	// Clerk writes this scheme as Django does, but with the salt in base64, which makes it passlib's.
	if rest, ok := strings.CutPrefix(hash, "pbkdf2_sha256$"); ok && scheme == "pbkdf2_sha256" && p.columns[ColumnHashScheme][0].key == clerkSchemeHeading {
		hash = "$pbkdf2-sha256$" + strings.NewReplacer("=", "", "+", ".").Replace(rest)
	}
	foreign, err := password.ReadHash(hash)
	if err != nil {
		p.Problems.add(row.Line, ColumnPasswordHash, err)
		return hash
	}
	if foreign.MayBeCut {
		p.rowWarnings.add(row.Line, ColumnPasswordHash,
			"The hash has an unusual length, and may have been cut short by a narrow column. If so, its owner cannot sign in.")
	}
	return foreign.Plain
}
