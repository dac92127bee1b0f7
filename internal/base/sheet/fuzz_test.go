package sheet_test

import (
	"bytes"
	"errors"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/base/sheet"
)

// FuzzRead checks that any bytes give either a refusal that the caller may see, or rows of valid
// text in the order of their lines.
func FuzzRead(f *testing.F) {
	f.Add([]byte("email,name\na@example.com,\"Soto, \"\"Ana\"\"\"\n"))
	f.Add([]byte("sep=;\rStaff\r\remail;name\ra;Mu\xf1oz"))
	f.Add([]byte("\xff\xfee\x00m\x00a\x00i\x00l\x00\n\x00a\x00"))
	f.Add([]byte(workbook(f, func(*excelize.File) {})))

	f.Fuzz(func(t *testing.T, file []byte) {
		table, err := sheet.Read(bytes.NewReader(file), people)
		if err != nil {
			_, visible := errors.AsType[*fault.Error](err)
			require.True(t, visible, "%v", err)
			return
		}
		line := 0
		for _, row := range append(append(table.Title, table.Header), table.Rows...) {
			require.Greater(t, row.Line, line)
			require.NotEmpty(t, row.Cells)
			require.LessOrEqual(t, len(row.Cells), sheet.MaxColumns)
			for _, cell := range row.Cells {
				require.True(t, utf8.ValidString(cell), "%q", cell)
			}
			line = row.Line
		}
	})
}
