package sheet

import "slices"

// cellRange is a merged range: lines, and indexes of cells, with both ends included.
type cellRange struct{ top, bottom, left, right int }

// fillMerged gives each row the value of a merged range that runs down through it. A row with nothing
// of its own stays out of the table, and a range that starts in the header belongs to the header.
func (t *Table) fillMerged(ranges []cellRange) error {
	budget := maxCells // Only ranges that overlap, or lie far from the values, can use it up.
	for _, r := range ranges {
		if r.top <= t.Header.Line || r.left >= MaxColumns {
			continue
		}
		at, hasValue := t.find(r.top)
		value, kind := "", Text
		if hasValue {
			value, kind = t.Rows[at].Cell(r.left), t.Kind(t.Rows[at], r.left)
		}
		for ; at < len(t.Rows) && t.Rows[at].Line <= r.bottom; at++ {
			row := &t.Rows[at]
			right := min(r.right, MaxColumns-1)
			if budget -= right - min(r.left, len(row.Cells)) + 1; budget < 0 {
				return errManyCells
			}
			row.Cells = grown(row.Cells, r.left+1)
			clear(row.Cells[r.left:min(right+1, len(row.Cells))])
			row.Cells[r.left] = value
			t.setKind(row, r.left, kind)
			for i := right; i > r.left && value != ""; i-- {
				t.setKind(row, i, Covered)
			}
		}
	}
	return nil
}

// joinHeader makes one header of two rows, where a heading is merged across both.
func (t *Table) joinHeader(ranges []cellRange, shape Shape) {
	header, hasLowerRow := &t.Header, false
	for _, r := range ranges {
		if r.top > header.Line || r.bottom < header.Line || r.left >= MaxColumns {
			continue
		}
		hasLowerRow = hasLowerRow || r.bottom > header.Line
		if at := slices.IndexFunc(t.Title, func(row Row) bool { return row.Line == r.top }); at >= 0 {
			header.Cells = grown(header.Cells, r.left+1)
			header.Cells[r.left] = t.Title[at].Cell(r.left)
		}
	}
	if !hasLowerRow || len(t.Rows) == 0 || t.Rows[0].Line != header.Line+1 || shape.Record(t.Rows[0]) {
		return
	}
	header.Cells = grown(header.Cells, len(t.Rows[0].Cells))
	for i, lower := range t.Rows[0].Cells {
		if shape.Header([]string{lower}) == 0 { // It means nothing without the heading above it.
			lower = Trim(header.Cells[i] + " " + lower)
		}
		header.Cells[i] = lower
	}
	t.Rows = t.Rows[1:]
}
