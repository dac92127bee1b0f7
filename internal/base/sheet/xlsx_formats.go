package sheet

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/xuri/excelize/v2"
)

// numberFormat is what excelize's text of a number would lose or get wrong: which date it is, and which
// label it shows. excelize takes the first section for 0, and ignores conditions.
type numberFormat struct {
	isDate bool
	// sections is set only if one of them is a label, as in "Yes";;"No".
	sections []section
}

// section is the part of a format for some of the numbers.
type section struct {
	operator string // "" for all the numbers that are left
	operand  float64
	label    string // "" if the section shows the number, or nothing
}

const literal = `"[^"]*"|\\.`

var (
	sectionCode = regexp.MustCompile(`((?:` + literal + `|[^;])*);`)
	condition   = regexp.MustCompile(`\[(<>|[<>]=?|=) *(-?[\d.]+)\]`)
	// decoration is a colour, a condition, a locale or padding.
	decoration = regexp.MustCompile(`\[[^\]]*\]|[_*].`)
	literals   = regexp.MustCompile(literal)
	dateCode   = regexp.MustCompile(`(?i)[yd]|mmm`)
)

// numberFormats returns the format of each of a workbook's styles.
func numberFormats(book *excelize.File) []numberFormat {
	if book.Styles == nil || book.Styles.CellXfs == nil {
		return nil
	}
	byID := map[int]numberFormat{}
	for _, id := range []int{14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58} { // built in
		byID[id] = numberFormat{isDate: true}
	}
	if custom := book.Styles.NumFmts; custom != nil {
		for _, format := range custom.NumFmt {
			byID[format.NumFmtID] = parseFormat(format.FormatCode)
		}
	}
	formats := make([]numberFormat, len(book.Styles.CellXfs.Xf))
	for i, style := range book.Styles.CellXfs.Xf {
		if style.NumFmtID != nil {
			formats[i] = byID[*style.NumFmtID]
		}
	}
	return formats
}

func parseFormat(code string) (format numberFormat) {
	const longest, numberSections = 1024, 3 // A fourth section is for text.
	if len(code) > longest {
		return format
	}
	var sections []section
	for _, match := range sectionCode.FindAllStringSubmatch(code+";", numberSections) {
		var s section
		if c := condition.FindStringSubmatch(match[1]); c != nil {
			s.operator = c[1]
			s.operand, _ = strconv.ParseFloat(c[2], 64)
		}
		placeholders := decoration.ReplaceAllString(literals.ReplaceAllString(match[1], ""), "")
		format.isDate = format.isDate || dateCode.MatchString(placeholders)
		if !strings.ContainsAny(strings.ToLower(placeholders), "0#?@gydmhs") {
			s.label = Trim(strings.NewReplacer(`"`, "", `\`, "").Replace(decoration.ReplaceAllString(match[1], "")))
		}
		sections = append(sections, s)
	}
	if !slices.ContainsFunc(sections, func(s section) bool { return s.label != "" }) {
		return format
	}
	// Without conditions, the sections are for positive numbers, negative ones and zero.
	if len(sections) == 2 && sections[0].operator == "" {
		sections[0].operator = ">="
	}
	for i, operator := range []string{">", "<"} {
		if len(sections) == numberSections && sections[i].operator == "" {
			sections[i].operator = operator
		}
	}
	format.sections = sections
	return format
}

// label returns the word that a number is shown as, or "" if it is shown as itself, a sign or nothing.
func (f numberFormat) label(number float64) string {
	i := slices.IndexFunc(f.sections, func(s section) bool {
		return s.operator == "" ||
			(number < s.operand && strings.Contains(s.operator, "<")) ||
			(number > s.operand && strings.Contains(s.operator, ">")) ||
			(number == s.operand && strings.Contains(s.operator, "="))
	})
	if i < 0 || !strings.ContainsFunc(f.sections[i].label, unicode.IsLetter) {
		return ""
	}
	return f.sections[i].label
}

// date returns the date that a number stands for, with the year first, or "" if it is none.
func (f numberFormat) date(number float64, from1904 bool) string {
	const year10000 = 2958466
	if !f.isDate || number >= year10000 {
		return ""
	}
	moment, err := excelize.ExcelDateToTime(number, from1904)
	if err != nil {
		return ""
	}
	return strings.TrimSuffix(moment.Format(time.DateTime), " 00:00:00")
}
