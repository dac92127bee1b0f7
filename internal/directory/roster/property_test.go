package roster_test

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"

	"example.com/tenantd/internal/base/sheet"
	"example.com/tenantd/internal/directory/roster"
)

// savedList is a list of people, and a file that someone might have saved it as.
type savedList struct {
	people []roster.Entry
	file   []byte
}

func pick[T any](t *rapid.T, from ...T) T { return rapid.SampledFrom(from).Draw(t, "choice") }

func drawSavedList(t *rapid.T) savedList {
	headings := []string{
		pick(t, "email", "E-mail", " CORREO "), pick(t, "full_name", "Full Name", "nombre"), pick(t, "role_name", "roleName", "Rol"),
		pick(t, "password", "Contraseña"), pick(t, "is_active", "Is active", "activo"),
	}
	rows := pick(t, nil, [][]string{{"Staff, north; 2026"}}, [][]string{{"Name", "Acme"}, {""}})
	order := rapid.Permutation([]int{0, 1, 2, 3, 4}).Draw(t, "order")
	add := func(cells ...string) {
		row := make([]string, len(cells))
		for from, to := range order {
			row[to] = cells[from]
		}
		rows = append(rows, row)
	}
	add(headings...)

	var list savedList
	for i := range rapid.IntRange(1, 6).Draw(t, "people") {
		if rapid.Bool().Draw(t, "empty row") {
			add("", "", "", "", "")
		}
		active := rapid.Bool().Draw(t, "active")
		person := roster.Entry{
			Line:     len(rows) + 1,
			Email:    fmt.Sprintf("person%d@example.com", i),
			FullName: rapid.StringMatching(`[A-ZÁÑ][a-z]([áéñü][a-z]){0,2}([ ,;"'|]{1,2}[A-Z][a-z]{1,4})?`).Draw(t, "name"),
			RoleName: pick(t, "CAJERO", "Dueño"),
			Password: rapid.StringMatching(`[ a-z,;"'=\t]{4}[a-z€ñ][ a-z,;"']{3,8}`).Draw(t, "password"),
			IsActive: &active,
		}
		truth := map[bool]string{true: pick(t, "true", "YES", "Sí", "1"), false: pick(t, "FALSE", "no", "0")}[active]
		add(pick(t, person.Email, strings.ToUpper(person.Email)), person.FullName, person.RoleName, person.Password, truth)
		list.people = append(list.people, person)
	}
	if rapid.IntRange(0, 5).Draw(t, "format") == 5 {
		list.file = saveWorkbook(t, rows)
		return list
	}
	var titleLines int
	list.file, titleLines = saveCSV(t, rows)
	for i := range list.people {
		list.people[i].Line += titleLines
	}
	return list
}

func saveWorkbook(t *rapid.T, rows [][]string) []byte {
	book := excelize.NewFile()
	for i, row := range rows {
		require.NoError(t, book.SetSheetRow("Sheet1", fmt.Sprint("A", i+1), &row))
	}
	file, err := book.WriteToBuffer()
	require.NoError(t, err)
	return file.Bytes()
}

func saveCSV(t *rapid.T, rows [][]string) (file []byte, addedLines int) {
	var out strings.Builder
	writer := csv.NewWriter(&out)
	writer.Comma = pick(t, ',', ';', '\t')
	if rapid.Bool().Draw(t, "sep line") {
		fmt.Fprintf(&out, "sep=%c\n", writer.Comma)
		addedLines = 1
	}
	require.NoError(t, writer.WriteAll(rows))
	to := pick[encoding.Encoding](t, unicode.UTF8, unicode.UTF8BOM, charmap.Windows1252,
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM))
	file, err := to.NewEncoder().Bytes([]byte(strings.ReplaceAll(out.String(), "\n", pick(t, "\n", "\r\n", "\r"))))
	require.NoError(t, err)
	return file, addedLines
}

func TestAListReadsTheSameHoweverItWasSaved(t *testing.T) {
	t.Parallel()
	lists := rapid.Custom(drawSavedList)
	for seed := range 500 {
		list := lists.Example(seed)
		read, err := roster.Parse(bytes.NewReader(list.file), nil)
		require.NoError(t, err, "seed %d", seed)
		require.Empty(t, read.Problems, "seed %d: %q", seed, list.file)
		require.Equal(t, list.people, read.Entries, "seed %d: %q", seed, list.file)
	}
}

func TestAnyWrittenNameReadsBackUnchanged(t *testing.T) {
	t.Parallel()
	names := rapid.StringMatching(`(#N/A|['=+\-@#",;a1ñ李＝]{1,3}( [",;'=a]{1,3})?)`)
	for seed := range 500 {
		name := names.Example(seed)
		var file bytes.Buffer
		require.NoError(t, sheet.Write(&file, []rune(",;\t")[seed%3], [][]string{{"email", "name"}, {"+a@example.com", name}}))
		entries, problems := parse(t, file.String())
		require.Empty(t, problems, "seed %d", seed)
		require.Equal(t, []roster.Entry{{Line: 2, Email: "+a@example.com", FullName: name}}, entries, "seed %d", seed)
	}
}
