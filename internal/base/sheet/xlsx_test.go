package sheet_test

import (
	"archive/zip"
	"bytes"
	"io"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/base/sheet"
)

const (
	firstSheet    = "xl/worksheets/sheet1.xml"
	sharedStrings = "xl/sharedStrings.xml"
)

// workbook returns a file with a header and one person in Sheet1, after edit has changed it.
func workbook(tb testing.TB, edit func(*excelize.File)) string {
	tb.Helper()
	book := excelize.NewFile()
	require.NoError(tb, book.SetSheetRow("Sheet1", "A3", &[]any{"email", "name"}))
	require.NoError(tb, book.SetSheetRow("Sheet1", "A5", &[]any{"ana@example.com", "Ana Muñoz"}))
	edit(book)
	file, err := book.WriteToBuffer()
	require.NoError(tb, err)
	return file.String()
}

// withParts returns the plain workbook with some parts replaced or added.
func withParts(t *testing.T, parts map[string]string) string {
	t.Helper()
	plain := workbook(t, func(*excelize.File) {})
	in, err := zip.NewReader(strings.NewReader(plain), int64(len(plain)))
	require.NoError(t, err)
	var file bytes.Buffer
	out := zip.NewWriter(&file)
	for _, part := range in.File {
		if _, replaced := parts[part.Name]; !replaced {
			require.NoError(t, out.Copy(part))
		}
	}
	for name, content := range parts {
		part, err := out.Create(name)
		require.NoError(t, err)
		_, err = io.WriteString(part, content)
		require.NoError(t, err)
	}
	require.NoError(t, out.Close())
	return file.String()
}

func sheetXML(rows string) string {
	return "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"
}

func TestWorkbookCellsReadAsTheyAreShown(t *testing.T) {
	t.Parallel()
	table, err := read(workbook(t, func(book *excelize.File) {
		require.NoError(t, book.SetCellValue("Sheet1", "A1", "Staff"))
		require.NoError(t, book.SetSheetRow("Sheet1", "A6", &[]any{42, true, nil, 123456789012}))
		zeros, err := book.NewStyle(&excelize.Style{CustomNumFmt: new("0000")})
		require.NoError(t, err)
		require.NoError(t, book.SetCellStyle("Sheet1", "A6", "A6", zeros))
	}))
	require.NoError(t, err)
	require.Equal(t, sheet.Row{Line: 3, Cells: []string{"email", "name"}}, table.Header)
	require.Equal(t, []sheet.Row{
		{Line: 5, Cells: []string{"ana@example.com", "Ana Muñoz"}},
		{Line: 6, Cells: []string{"0042", "TRUE", "", "123456789012"}},
	}, table.Rows)
}

func TestTheOneVisibleSheetWithRecordsIsRead(t *testing.T) {
	t.Parallel()
	withSheet := func(visible bool, column ...any) string {
		return workbook(t, func(book *excelize.File) {
			_, err := book.NewSheet("Other")
			require.NoError(t, err)
			require.NoError(t, book.SetSheetCol("Other", "A1", &column))
			require.NoError(t, book.SetSheetVisible("Other", visible))
			require.NoError(t, book.MoveSheet("Other", "Sheet1"))
		})
	}
	for file, skipped := range map[string][]string{
		withSheet(true, "Notes", "Ask hr@example.com"): {"Other"},
		withSheet(true, "email", "name", "role"):       {"Other"},
		withSheet(false, "email", "old@example.com"):   {},
	} {
		table, err := read(file)
		require.NoError(t, err)
		require.Equal(t, "ana@example.com", table.Rows[0].Cell(0))
		require.Equal(t, skipped, table.SkippedSheets)
	}
	requireRefusal(t, withSheet(true, "email", "old@example.com"), fault.InvalidInput, `"Other" and "Sheet1" both hold a list`)
}

func TestWorkbooksThatWouldLoseCellsAreRefused(t *testing.T) {
	t.Parallel()
	cutOff := `<worksheet><sheetData><row><c t="s"><v>0</v></c></row><row><c t="s"><v>2`
	requireRefusal(t, withParts(t, map[string]string{firstSheet: cutOff}), fault.InvalidInput, "is damaged")

	uncalculated := sheetXML(`<row><c t="s"><v>0</v></c></row><row><c r="A2"><f>B1</f><v></v></c></row>`)
	requireRefusal(t, withParts(t, map[string]string{firstSheet: uncalculated}), fault.InvalidInput, "Cell A2 holds a formula")
}

func TestSmallWorkbooksThatWouldFillMemoryAreRefused(t *testing.T) {
	t.Parallel()
	const shared = `<c t="s"><v>0</v></c>`
	manyParts := map[string]string{}
	for i := range 1001 {
		manyParts["xl/media/"+strconv.Itoa(i)] = ""
	}
	for name, test := range map[string]struct {
		says  string
		parts map[string]string
	}{
		"zip bomb":    {"unzips to more than 80 MiB", map[string]string{"xl/media/a.png": strings.Repeat("\x00", 81<<20)}},
		"many parts":  {"too many parts", manyParts},
		"many styles": {"too many parts", map[string]string{"xl/styles.xml": "<styleSheet><cellXfs>" + strings.Repeat("<xf/>", 200_000)}},
		"deep":        {"too many parts", map[string]string{firstSheet: sheetXML(strings.Repeat("<row>", 100))}},
		"huge tag":    {"too long a cell", map[string]string{firstSheet: sheetXML("<row" + strings.Repeat(` a=""`, 100_000) + "/>")}},
		"huge string": {"too long a cell", map[string]string{sharedStrings: "<sst><si>" + strings.Repeat("<r><t>a</t></r>", 20_000)}},
		"wide row":    {"256 columns", map[string]string{firstSheet: sheetXML("<row>" + strings.Repeat(shared, 300) + "</row>")}},
		"far column":  {"256 columns", map[string]string{firstSheet: sheetXML(`<row><c r="XFD1"><v>1</v></c></row>`)}},
		"one long string in every cell": {"40 MiB of text", map[string]string{
			sharedStrings: `<sst xmlns="` + excelize.NameSpaceSpreadSheet.Value + `"><si><t>` + strings.Repeat("a", 30_000) + "</t></si></sst>",
			firstSheet:    sheetXML(strings.Repeat("<row>"+shared+"</row>", 2000)),
		}},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			requireRefusal(t, withParts(t, test.parts), fault.RequestTooLarge, test.says)
		})
	}
}
