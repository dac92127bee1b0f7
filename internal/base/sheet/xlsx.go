package sheet

import (
	"bytes"
	"slices"

	"github.com/xuri/excelize/v2"
)

// readWorkbook reads the one visible sheet that holds the table.
func readWorkbook(data []byte, shape Shape) (table *Table, err error) {
	if err := checkArchive(data); err != nil {
		return nil, err
	}
	// excelize indexes slices by numbers that it finds in the file.
	defer func() {
		if recover() != nil {
			table, err = nil, errDamaged
		}
	}()
	// Equal limits keep every part in memory: passwords never reach a temporary file.
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: maxUnzipped, UnzipXMLSizeLimit: maxUnzipped})
	if err != nil {
		return nil, errDamaged
	}
	defer func() { _ = book.Close() }()

	names, err := visibleSheets(book)
	if err != nil {
		return nil, err
	}
	name, headerLine, err := chooseSheet(book, names, shape)
	if err != nil {
		return nil, err
	}
	if table, err = collect(sheetRows(book, name, asStored), headerLine); err != nil {
		return nil, err
	}
	table.IsWorkbook = true
	table.SkippedSheets = slices.DeleteFunc(names, func(other string) bool { return other == name })
	if err := table.inspect(book, name, shape); err != nil {
		return nil, err
	}
	return table, nil
}

func visibleSheets(book *excelize.File) ([]string, error) {
	names := book.GetSheetList()
	if len(names) > maxSheets {
		return nil, tooLarge(maxSheets, "The workbook has more than %d sheets. Copy the list into a workbook of its own.", maxSheets)
	}
	names = slices.DeleteFunc(names, func(name string) bool {
		visible, err := book.GetSheetVisible(name)
		return err != nil || !visible
	})
	if len(names) == 0 {
		return nil, errDamaged
	}
	return names, nil
}

// A cell can be read with or without its format.
var (
	asShown  = excelize.Options{}
	asStored = excelize.Options{RawCellValue: true}
)

func sheetRows(book *excelize.File, name string, reading excelize.Options) rows {
	return func(yield func(Row, error) bool) {
		source, err := book.Rows(name)
		if err != nil {
			yield(Row{}, errDamaged)
			return
		}
		defer func() { _ = source.Close() }()

		size := 0 // a shared string is stored once, but costs memory in each cell that shows it
		for line := 1; source.Next(); line++ {
			cells, err := source.Columns(reading)
			for _, cell := range cells {
				size += len(cell)
			}
			switch {
			case err != nil:
				err = errDamaged
			case len(cells) > MaxColumns:
				err = tooWide(line)
			case size > maxText:
				err = tooLarge(maxText, "The sheet holds more than %d MiB of text. Split it into smaller files.", maxText>>20)
			}
			if err != nil {
				yield(Row{}, err)
				return
			}
			if row, ok := newRow(line, cells); ok && !yield(row, nil) {
				return
			}
		}
		if source.Error() != nil {
			yield(Row{}, errDamaged)
		}
	}
}
