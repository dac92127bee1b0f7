package roster

import (
	"regexp"
	"slices"
	"strings"

	"example.com/tenantd/internal/base/password"
	"example.com/tenantd/internal/base/sheet"
)

const month = `(?i:jan|ene|feb|mar|apr|abr|may|jun|jul|aug|ago|sep|oct|nov|dec|dic)\pL*\.?`

const damagedName = "The name has a character that was damaged or escaped before this file was saved. Retype it."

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
		regexp.MustCompile(`^(` + month + ` \d\d?,?|\d\d? (de )?` + month + `( de|,)?) \d{4}\b`).MatchString,
		"The cell holds a date, not a name. Retype it, or clear it.",
	},
	{sheet.Misdecoded, damagedName},
	{regexp.MustCompile(`\pL\?|\?[\pL?]`).MatchString, damagedName},
	{
		// The escapes of HTML, programming languages, workbooks and URLs.
		regexp.MustCompile(`&(#x?[0-9a-fA-F]+|amp|nbsp|quot|apos|[a-zA-Z]+(acute|tilde|uml));|<br ?/?>|` +
			`\\([nrt'"]|[ux][0-9a-fA-F]{2})|^b'.*'$|_x[0-9A-F]{4}_|(%[0-9A-F]{2}){2}`).MatchString,
		damagedName,
	},
	{
		func(name string) bool { return objectText.MatchString(name) || hasMissingPart(name) },
		"The name has a program's word for a missing value, such as null. Remove it, or write a surname as Null.",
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

// hasMissingPart finds what a program makes of a name that lacks a part: "Bo null". Where the whole name
// is in one case, NULL and nan may be surnames.
func hasMissingPart(name string) bool {
	isOneCase := name == strings.ToUpper(name) || name == strings.ToLower(name)
	return slices.ContainsFunc(strings.Fields(name), func(word string) bool {
		return word == "undefined" || (databaseMarks[word] && word != "NA" && !isOneCase)
	})
}
