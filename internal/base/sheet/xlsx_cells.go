package sheet

import (
	"cmp"
	"slices"

	"github.com/xuri/excelize/v2"
)

// Kind is what a workbook says of a cell, beyond its text. Whether that matters depends on the column,
// so the caller judges it.
type Kind uint8

// The kinds. Every cell of a CSV file is Text.
const (
	Text Kind = iota
	// Number is a number, a time or a truth value. Its text is what its format shows, which may not be
	// what was typed. A number in a format with labels is Text: its label, or itself.
	Number
	// Date has the text 2006-01-02, or that and a time, whatever its format.
	Date
	// Uncalculated is a formula without a result. Its text is empty, or a placeholder.
	Uncalculated
	// Stale is the saved result of a formula, in a workbook that is waiting to be calculated again.
	Stale
	// Covered is under a merged range that starts in another column. Its text is empty.
	Covered
)

// Kind returns the kind of the cell at index i of one of [Table.Rows].
func (t *Table) Kind(row Row, i int) Kind {
	if kinds := t.kinds[row.Line]; i < len(kinds) {
		return kinds[i]
	}
	return Text
}

func (t *Table) setKind(row *Row, i int, kind Kind) {
	if i >= MaxColumns || kind == t.Kind(*row, i) {
		return
	}
	if t.kinds == nil {
		t.kinds = map[int][]Kind{}
	}
	t.kinds[row.Line] = grown(t.kinds[row.Line], i+1)
	t.kinds[row.Line][i] = kind
}

func grown[T any](s []T, length int) []T { return append(s, make([]T, max(length-len(s), 0))...) }

// find returns the index of the first row at or after a line, and whether it is at that line.
func (t *Table) find(line int) (int, bool) {
	return slices.BinarySearchFunc(t.Rows, line, func(row Row, line int) int { return cmp.Compare(row.Line, line) })
}

// inspect completes a table that was read as stored, with what excelize's stream of rows leaves out.
func (t *Table) inspect(book *excelize.File, name string, shape Shape) error {
	content, err := sheetPart(book, name)
	if err != nil {
		return err
	}
	scan := sheetScan{table: t, formats: numberFormats(book)}
	if properties := book.WorkBook.WorkbookPr; properties != nil {
		scan.from1904 = properties.Date1904
	}
	if calc := book.WorkBook.CalcPr; calc != nil {
		scan.awaitsCalculation = calc.FullCalcOnLoad != nil && *calc.FullCalcOnLoad
		scan.manual = calc.CalcMode == "manual"
	}
	if err := scan.run(content); err != nil {
		return err
	}
	if scan.hasNumbers {
		if err := t.showNumbers(sheetRows(book, name, asShown)); err != nil {
			return err
		}
	}
	t.joinHeader(scan.merged, shape)
	return t.fillMerged(scan.merged)
}

// showNumbers gives each number the text that its format shows, so 0042 keeps its zeros. Text stays as
// it was typed, and so does a number that its format hides.
func (t *Table) showNumbers(shown rows) error {
	for row, err := range shown {
		if err != nil {
			return err
		}
		at, found := t.find(row.Line)
		for i, cell := range row.Cells {
			if found && t.Kind(row, i) == Number && Trim(cell) != "" && i < len(t.Rows[at].Cells) {
				t.Rows[at].Cells[i] = Trim(cell)
			}
		}
	}
	return nil
}
