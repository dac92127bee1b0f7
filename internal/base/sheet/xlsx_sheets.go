package sheet

import "github.com/xuri/excelize/v2"

// chooseSheet returns the one sheet that has records and is not auxiliary, even if its headings are
// unknown. When there is none, it returns the best header, taking an auxiliary sheet last.
func chooseSheet(book *excelize.File, names []string, shape Shape) (chosen string, headerLine int, err error) {
	found, best := false, -1
	for _, name := range names {
		source := sheetRows(book, name, asStored)
		line, score := findHeader(source, shape)
		header, records := survey(source, line, shape)
		isList := records > 0 && !shape.Auxiliary(name, header, records)
		if records > 0 && !isList {
			score = min(score, 1)
		} else if score > 0 {
			score++
		}
		switch {
		case isList && found:
			return "", 0, invalid(0, "The sheets %q and %q both hold a list. Hide or delete the one that is not meant. "+
				"If both are, import them one at a time.", chosen, name)
		case isList, !found && score > best:
			chosen, headerLine, best, found = name, line, score, isList
		}
	}
	return chosen, headerLine, nil
}

// survey returns a sheet's header and counts its first records. A sheet that cannot be read counts as
// full, so that it is not passed over.
func survey(source rows, headerLine int, shape Shape) (header Row, records int) {
	const enough = 10
	for row, err := range source {
		switch {
		case err != nil:
			return Row{}, enough
		case row.Line == headerLine:
			header = row
		case shape.Record(row):
			if records++; records == enough {
				return header, records
			}
		}
	}
	return header, records
}
