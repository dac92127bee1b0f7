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
			w.end()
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
		w.itemDepth = w.depth
	}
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

func (w *partWalk) end() {
	if w.depth--; w.depth < w.itemDepth {
		w.itemDepth = 0
	}
}
