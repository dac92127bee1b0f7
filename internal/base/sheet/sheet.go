// Package sheet reads a table from a CSV or xlsx file as people save them, and writes CSV for
// spreadsheets. It knows file formats and nothing of what the columns mean.
//
// A file that could be read in two ways is refused, never guessed at. A refusal is a [fault.Error]:
// REQUEST_TOO_LARGE for a limit, otherwise INVALID_INPUT, with the detail "line" where one is known.
package sheet

import (
	"bytes"
	"fmt"
	"io"
	"iter"
	"slices"
	"strings"
	"unicode"

	"example.com/tenantd/internal/base/fault"
)

// The limits of a file. Each is checked before the memory that it guards is spent.
const (
	MaxBytes   = 20 << 20
	MaxRows    = 100_000 // below the header, not counting empty ones
	MaxColumns = 256

	maxTitleRows = 50        // above the header, not counting empty ones
	maxCells     = 8_000_000 // counting the empty ones before a row's last value
)

// Row is one row that has something in it. Its cells are not trimmed, and may be fewer or more than
// the header's.
type Row struct {
	// Line is where the row starts, as an editor or a spreadsheet numbers it.
	Line  int
	Cells []string
	// Width is how many cells a line of CSV has, counting the empty ones at its end. It is 0 in a workbook.
	Width int
}

// Cell returns the cell at index i, or "" when the row ends before it.
func (r Row) Cell(i int) string {
	if i < 0 || i >= len(r.Cells) {
		return ""
	}
	return r.Cells[i]
}

// Table is the content of a file, without its empty rows.
type Table struct {
	Title  []Row // whatever stands above the header
	Header Row
	Rows   []Row
	// Legacy says that the file is not Unicode and was read as Windows-1252. See [Garbled].
	Legacy bool

	// The rest is known only of a workbook.
	IsWorkbook    bool
	SkippedSheets []string // the visible sheets that were not read
	HiddenRows    int      // how many of Rows are hidden or filtered out
	kinds         map[int][]Kind
}

// Shape tells the wanted table from whatever else a file holds.
type Shape struct {
	// Header says how much a row looks like the header: 0 for not at all.
	Header func(cells []string) int
	// Record reports whether a row looks like one of the table's, whatever its sheet's headings are.
	Record func(row Row) bool
	// Auxiliary reports whether a sheet with records only holds help or look-up values. Its records are
	// counted up to ten.
	Auxiliary func(name string, header Row, records int) bool
}

// Read returns the table in r, whose format is told by its content. The header is the best-scoring
// row near the top; where no row scores, it is the first, so that the caller can say what it lacks.
func Read(r io.Reader, shape Shape) (*Table, error) {
	data, err := io.ReadAll(io.LimitReader(r, MaxBytes+1))
	if err != nil {
		return nil, fmt.Errorf("read the file: %w", err)
	}
	switch {
	case len(data) > MaxBytes:
		return nil, tooLarge(MaxBytes, "The file is larger than %d MiB. Split it into smaller files.", MaxBytes>>20)
	case bytes.HasPrefix(data, []byte("PK\x03\x04")):
		return readWorkbook(data, shape)
	case bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")):
		return nil, invalid(0, "The file is an old .xls workbook, or is protected by a password. Save it as .xlsx or CSV, with no password.")
	}
	return readCSV(data, shape)
}

// rows yields the rows of one reading of a file, and ends after an error.
type rows = iter.Seq2[Row, error]

// findHeader returns the line and score of the best row near the top. It leaves errors to
// [collect], which meets them again if this reading is the one chosen.
func findHeader(source rows, shape Shape) (line, best int) {
	seen := 0
	for row, err := range source {
		if err != nil || seen > maxTitleRows {
			break
		}
		if s := shape.Header(row.Cells); s > best {
			line, best = row.Line, s
		}
		seen++
	}
	return line, best
}

// collect reads source to its end. The header is the first row at or after headerLine.
func collect(source rows, headerLine int) (*Table, error) {
	table, cells := &Table{}, 0
	for row, err := range source {
		switch cells += len(row.Cells); {
		case err != nil:
			return nil, err
		case cells > maxCells:
			return nil, errManyCells
		case row.Line < headerLine:
			table.Title = append(table.Title, row)
		case table.Header.Line == 0:
			table.Header = row
		case len(table.Rows) == MaxRows:
			return nil, tooLarge(MaxRows, "The file has more than %d rows. Split it into smaller files.", MaxRows)
		default:
			table.Rows = append(table.Rows, row)
		}
	}
	if table.Header.Line == 0 {
		return nil, invalid(0, "The file is empty. It needs a header row, and the data below it.")
	}
	return table, nil
}

// Trim removes what a person cannot see from both ends of a cell: spaces of any kind, zero-width
// spaces, stray byte-order marks, and the marks of direction that come with pasting.
func Trim(cell string) string {
	return strings.TrimFunc(cell, func(r rune) bool {
		return unicode.IsSpace(r) || r == '\u200b' || r == '\ufeff' || unicode.Is(unicode.Bidi_Control, r)
	})
}

// newRow copies cells, less the empty ones at the end. It reports false for a row with nothing in it.
func newRow(line int, cells []string) (Row, bool) {
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	if !slices.ContainsFunc(cells, func(cell string) bool { return Trim(cell) != "" }) {
		return Row{}, false
	}
	return Row{Line: line, Cells: slices.Clone(cells)}, true
}

var errManyCells = tooLarge(maxCells, "The file has more than %d cells. Delete the columns that are not needed, or split it.", maxCells)

func invalid(line int, format string, args ...any) error {
	err := fault.Invalid("file", format, args...)
	if line > 0 {
		return err.With("line", line)
	}
	return err
}

func tooLarge(limit int, format string, args ...any) error {
	return fault.New(fault.RequestTooLarge, format, args...).With("limit", limit)
}

func tooWide(line int) error {
	return tooLarge(MaxColumns, "Line %d has more than %d columns. Delete the columns that are not needed.", line, MaxColumns)
}
