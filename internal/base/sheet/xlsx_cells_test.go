package sheet_test

import (
	"testing"

	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/base/sheet"
)

func TestAFormatChangesHowANumberReadsButNeverHidesACell(t *testing.T) {
	t.Parallel()
	table, err := read(workbook(t, func(book *excelize.File) {
		for cell, c := range map[string]struct {
			value  any
			format string
		}{"A6": {"typed", ";;;"}, "B6": {"typed", "_(@_)"}, "C6": {0, "0;-0;;@"}, "D6": {45292, "yyyy-mm-dd"}} {
			style, err := book.NewStyle(&excelize.Style{CustomNumFmt: &c.format})
			require.NoError(t, err)
			require.NoError(t, book.SetCellValue("Sheet1", cell, c.value))
			require.NoError(t, book.SetCellStyle("Sheet1", cell, cell, style))
		}
		require.NoError(t, book.SetRowVisible("Sheet1", 6, false))
	}))
	require.NoError(t, err)
	row := table.Rows[1]
	require.Equal(t, []string{"typed", "typed", "0", "2024-01-01"}, row.Cells)
	require.Equal(t, []sheet.Kind{sheet.Text, sheet.Date}, []sheet.Kind{table.Kind(row, 1), table.Kind(row, 3)})
	require.Equal(t, 1, table.HiddenRows)
}

func TestAMergedValueReachesEachRowBesideIt(t *testing.T) {
	t.Parallel()
	table, err := read(workbook(t, func(book *excelize.File) {
		for cell, value := range map[string]string{"C5": "no", "A6": "bo@example.com", "A8": "cy@example.com", "B8": "wide"} {
			require.NoError(t, book.SetCellValue("Sheet1", cell, value))
		}
		for _, r := range [][2]string{{"A3", "A4"}, {"C5", "C7"}, {"A6", "A7"}, {"B8", "C8"}} {
			require.NoError(t, book.MergeCell("Sheet1", r[0], r[1]))
		}
	}))
	require.NoError(t, err)
	require.Equal(t, [][]string{
		{"email", "name"}, {"ana@example.com", "Ana Muñoz", "no"}, {"bo@example.com", "", "no"}, {"cy@example.com", "wide"},
	}, cells(table))
	require.Equal(t, sheet.Covered, table.Kind(table.Rows[2], 2))

	backwards := `<worksheet><sheetData><row><c t="s"><v>0</v></c></row></sheetData><mergeCells><mergeCell ref="B3:A2"/></mergeCells></worksheet>`
	requireRefusal(t, withParts(t, map[string]string{firstSheet: backwards}), fault.InvalidInput, "is damaged")
}

func TestAFormulaHasAResultOnlyIfSomethingCalculatedIt(t *testing.T) {
	t.Parallel()
	const onLoad, manual = `fullCalcOnLoad="1"`, `calcMode="manual"`
	for _, test := range []struct {
		calculation, cell string
		want              sheet.Kind
	}{
		{"", `<c><f>X1</f><v>0</v></c>`, sheet.Number},
		{"", `<c t="str"><f>X1</f><v></v></c>`, sheet.Text},
		{"", `<c t="str"><f>X1</f></c>`, sheet.Uncalculated},
		{"", `<c><f>X1</f><v/></c>`, sheet.Uncalculated},
		{onLoad, `<c><v>0</v></c>`, sheet.Number},
		{onLoad, `<c><f>X1</f><v>0</v></c>`, sheet.Uncalculated},
		{onLoad, `<c t="str"><f>X1</f><v></v></c>`, sheet.Uncalculated},
		{onLoad, `<c t="str"><f>X1</f><v>Ana</v></c>`, sheet.Stale},
		{manual, `<c><f>X1</f><v>0</v></c>`, sheet.Stale},
	} {
		table, err := read(withParts(t, map[string]string{
			firstSheet: sheetXML(`<row><c t="s"><v>0</v></c></row><row><c t="s"><v>2</v></c>` + test.cell + `</row>`),
			"xl/workbook.xml": `<workbook xmlns="` + excelize.NameSpaceSpreadSheet.Value + `" xmlns:r="` + excelize.SourceRelationship.Value +
				`"><sheets><sheet name="Staff" sheetId="1" r:id="rId1"/></sheets><calcPr ` + test.calculation + `/></workbook>`,
		}))
		require.NoError(t, err)
		require.Equal(t, test.want, table.Kind(table.Rows[0], 1), "%+v", test)
	}
}
