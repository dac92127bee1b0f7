package roster_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"example.com/tenantd/internal/directory/roster"
)

// newBook takes each sheet as its name and then its rows, with commas between their cells.
func newBook(t *testing.T, sheets ...string) *excelize.File {
	t.Helper()
	book := excelize.NewFile()
	for _, sheet := range sheets {
		lines := strings.Split(sheet, "\n")
		_, err := book.NewSheet(lines[0])
		require.NoError(t, err)
		for i, line := range lines[1:] {
			require.NoError(t, book.SetSheetRow(lines[0], fmt.Sprint("A", i+1), new(strings.Split(line, ","))))
		}
	}
	require.NoError(t, book.DeleteSheet("Sheet1"))
	return book
}

func parseBook(t *testing.T, book *excelize.File) ([]roster.Entry, []string) {
	t.Helper()
	file, err := book.WriteToBuffer()
	require.NoError(t, err)
	return parse(t, file.String())
}

func statusOfNumber(t *testing.T, heading string, number float64, style *excelize.Style) *bool {
	t.Helper()
	book := newBook(t, "Staff\nemail,"+heading+"\nana@example.com")
	id, err := book.NewStyle(style)
	require.NoError(t, err)
	require.NoError(t, book.SetCellValue("Staff", "B2", number))
	require.NoError(t, book.SetCellStyle("Staff", "B2", "B2", id))
	entries, problems := parseBook(t, book)
	require.Empty(t, problems)
	return entries[0].IsActive
}

func TestAStatusIsReadByTheSectionOfItsFormatThatApplies(t *testing.T) {
	t.Parallel()
	for format, yes := range map[string]float64{
		`"Yes";"Yes";"No"`: 1, `"Sí";;"No"`: 1, `"TRUE";"TRUE";"FALSE"`: 1, `[=1]"Yes";[=0]"No";General`: 1, `[=0]"No";"Yes"`: 1,
		`[Green]"Activo"_);;[Red]"Inactivo"_);@`: 1, `\Y\e\s;;\N\o`: 1, `"Yes";;`: 1, `"Yes";;0`: 1, `"✓";;"✗"`: 1, `0;-0;;@`: 1,
		`"No";;"Yes"`: 0, `[>=1]"No";[<1]"Yes"`: 0,
	} {
		style := &excelize.Style{CustomNumFmt: &format}
		require.Equal(t, new(true), statusOfNumber(t, "active", yes, style), format)
		require.Equal(t, new(false), statusOfNumber(t, "active", 1-yes, style), format)
	}
}

func TestADateCellIsReadInAnyFormat(t *testing.T) {
	t.Parallel()
	const in2020, in2099 = 43891.25, 73000
	styles := []*excelize.Style{{NumFmt: 14}, {NumFmt: 17}, {NumFmt: 22}}
	for _, format := range []string{"dd/mm/yy", "yyyy-mm-dd h:mm:ss", `[$-C0A]d "de" mmmm;@`, "yyyymmdd"} {
		styles = append(styles, &excelize.Style{CustomNumFmt: &format})
	}
	for _, style := range styles {
		require.Equal(t, new(false), statusOfNumber(t, "deleted_at", in2020, style))
		require.Nil(t, statusOfNumber(t, "deleted_at", in2099, style))
		require.Nil(t, statusOfNumber(t, "deleted_at", 0, style))
	}
}

func TestOnlyHelpAndLookUpSheetsAreSkipped(t *testing.T) {
	t.Parallel()
	const staff, example = "Personal\nCorreo\nbo@example.com", "Ejemplo\nemail,name\njuan@example.com,Juan"
	for _, sheets := range [][]string{
		{example, staff},
		{staff, "Ayuda\nemail,Obligatorio\nDudas: help@example.com\nSoporte,help@example.com"},
		{staff, "Sucursales\nSucursal,Correo\nCentro,a@example.com\nNorte,b@example.com\nSur,c@example.com"},
		{"Ejemplo\nemail\nbo@example.com"},
	} {
		entries, problems := parseBook(t, newBook(t, sheets...))
		require.Empty(t, problems, sheets)
		require.Len(t, entries, 1)
		require.Equal(t, "bo@example.com", entries[0].Email)
	}
	for _, other := range []string{
		"Bajas\nCuenta,Nombre,Activo\ncy@example.com,Cy,no", "Bajas\ncy@example.com", "Bajas\nSucursal,Correo\nCentro,cy@example.com",
		"Ayudantes\nCorreo\ncy@example.com", "Ayuda\nCorreo\na@example.com\nb@example.com\nc@example.com",
	} {
		_, problems := parseBook(t, newBook(t, staff, other))
		require.Len(t, problems, 1, other)
		require.Contains(t, problems[0], "both hold a list. Hide or delete")
	}
	_, problems := parseBook(t, newBook(t, example, "Personal\nCuenta,Nombre,Activo\nbo@example.com,Bo,no"))
	require.Contains(t, strings.Join(problems, "\n"), "no email column")
}

func TestAHeaderOfTwoMergedRowsIsOne(t *testing.T) {
	t.Parallel()
	for header, ranges := range map[string][][2]string{
		"Correo,Nombre,,Activo\n,Nombres,Apellidos":  {{"A1", "A2"}, {"B1", "C1"}, {"D1", "D2"}},
		"Persona,,,Activo\nCorreo,Nombres,Apellidos": {{"A1", "C1"}, {"D1", "D2"}},
	} {
		book := newBook(t, "Staff\n"+header+"\nbo@example.com,Bo,Lind,no")
		for _, r := range ranges {
			require.NoError(t, book.MergeCell("Staff", r[0], r[1]))
		}
		entries, problems := parseBook(t, book)
		require.Empty(t, problems)
		require.Equal(t, []roster.Entry{{Line: 3, Email: "bo@example.com", FullName: "Bo Lind", IsActive: new(false)}}, entries)
	}
	_, problems := parseBook(t, newBook(t, "Staff\nemail\nbo@example.com,Bo"))
	require.Equal(t, []string{"2 - Column 2 has a value but no heading. Give it one on line 1, or delete it."}, problems)
}

func TestUncalculatedFormulasDoNotHideAStatus(t *testing.T) {
	t.Parallel()
	book := newBook(t, "Staff\nemail,Situación\nbo@example.com")
	require.NoError(t, book.SetCellFormula("Staff", "B2", `IF(1,"baja")`))
	_, problems := parseBook(t, book)
	require.Len(t, problems, 1)
	require.Contains(t, problems[0], `"Situación" is unknown`)
}
