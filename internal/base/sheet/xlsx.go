package sheet

import (
	"bytes"

	"github.com/xuri/excelize/v2"
)

// readWorkbook reads the one visible sheet that has a header.
func readWorkbook(data []byte, score HeaderScore) (table *Table, err error) {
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

	name, headerLine, err := chooseSheet(book, score)
	if err != nil {
		return nil, err
	}
	return collect(sheetRows(book, name), headerLine)
}

// chooseSheet falls back on the first visible sheet when none has a header.
func chooseSheet(book *excelize.File, score HeaderScore) (chosen string, headerLine int, err error) {
	names := book.GetSheetList()
	if len(names) > maxSheets {
		return "", 0, tooLarge(maxSheets, "The workbook has more than %d sheets. Copy the list into a workbook of its own.", maxSheets)
	}
	for _, name := range names {
		if visible, err := book.GetSheetVisible(name); err != nil || !visible {
			continue
		}
		line, _ := findHeader(sheetRows(book, name), score)
		if line > 0 && headerLine > 0 {
			return "", 0, invalid(0, "The sheets %q and %q both hold a list. Delete or hide the one that is not meant.", chosen, name)
		}
		if line > 0 || chosen == "" {
			chosen, headerLine = name, line
		}
	}
	if chosen == "" {
		return "", 0, errDamaged
	}
	return chosen, headerLine, nil
}

// sheetRows yields each cell as the spreadsheet shows it, so 0042 keeps its zeros.
func sheetRows(book *excelize.File, name string) rows {
	return func(yield func(Row, error) bool) {
		source, err := book.Rows(name)
		if err != nil {
			yield(Row{}, errDamaged)
			return
		}
		defer func() { _ = source.Close() }()

		size := 0 // a shared string is stored once, but costs memory in each cell that shows it
		for line := 1; source.Next(); line++ {
			cells, err := source.Columns()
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
