package sheet

import (
	"encoding/xml"
	"errors"
	"io"

	"golang.org/x/net/html/charset"
)

// partWalk checks the XML of one part.
type partWalk struct {
	input *io.LimitedReader
	kept  *int

	root      string
	depth     int
	itemDepth int // of the open cell or shared string, which has one allowance of input for all of it
	values    int // in the current row
	cell      cellState
}

// cellState is what tells a formula that no spreadsheet has calculated, which would read as empty.
type cellState struct {
	name                      string
	formula, inValue, hasText bool
}

func (w *partWalk) run() error {
	decoder := xml.NewDecoder(w.input)
	decoder.CharsetReader = charset.NewReaderLabel
	for {
		token, err := decoder.Token()
		switch {
		case w.input.N <= 0 && w.root != "":
			return errComplex
		case errors.Is(err, io.EOF) && w.input.N > 0:
			return nil
		case err != nil:
			return errDamaged
		}
		switch token := token.(type) {
		case xml.StartElement:
			err = w.start(token)
		case xml.EndElement:
			err = w.end()
		case xml.CharData:
			w.cell.hasText = w.cell.hasText || w.cell.inValue
		}
		if err != nil {
			return err
		}
		if w.itemDepth == 0 {
			w.input.N = maxItem
		}
	}
}

func (w *partWalk) start(element xml.StartElement) error {
	name := element.Name.Local
	if w.depth++; w.depth == 1 {
		w.root = name
	}
	if w.itemDepth == 0 && (name == "c" || name == "si") {
		w.itemDepth, w.cell = w.depth, newCellState(element)
	}
	w.cell.formula = w.cell.formula || name == "f"
	w.cell.inValue = name == "v"
	switch name {
	case "row":
		w.values = 0
	case "v":
		w.values++
	}
	switch w.root {
	case "worksheet": // streamed, never kept
	case "sst", "calcChain":
		*w.kept++
	default:
		*w.kept += styleWeight
	}
	if w.depth > maxDepth || *w.kept > maxKept {
		return errComplex
	}
	if w.root == "worksheet" && w.values > MaxColumns {
		return tooLarge(MaxColumns, "The workbook has a row with more than %d columns. Delete the columns that are not needed.", MaxColumns)
	}
	return nil
}

func (w *partWalk) end() error {
	w.cell.inValue = false
	if w.depth--; w.depth >= w.itemDepth {
		return nil
	}
	w.itemDepth = 0
	if w.root == "worksheet" && w.cell.formula && !w.cell.hasText {
		return invalid(0, "Cell %s holds a formula that was never calculated. Open the file in a spreadsheet and save it again.", w.cell.name)
	}
	return nil
}

func newCellState(element xml.StartElement) cellState {
	var cell cellState
	for _, attribute := range element.Attr {
		switch attribute.Name.Local {
		case "r":
			cell.name = attribute.Value
		case "t":
			cell.hasText = attribute.Value == "str" // a text result, which may be empty
		}
	}
	return cell
}
