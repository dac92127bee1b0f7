package sheet

import (
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// sheetScan streams through a sheet's XML for formulas, types, hidden rows and merged ranges. excelize
// tells these only after it has built the whole sheet in memory.
type sheetScan struct {
	table *Table
	// awaitsCalculation is how a program that cannot calculate asks the spreadsheet to do so on opening.
	awaitsCalculation bool
	manual            bool           // the workbook is calculated only on request
	formats           []numberFormat // by style
	from1904          bool           // the year from which dates are counted

	line, column int
	cell         scannedCell
	hasNumbers   bool
	merged       []cellRange
}

type scannedCell struct {
	valueType, value  string
	style             int
	formula, hasValue bool
}

func (s *sheetScan) run(content []byte) error {
	decoder := newDecoder(content)
	for inValue := false; ; {
		token, err := decoder.RawToken() // checkArchive has found the XML well formed.
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return errDamaged
		}
		switch token := token.(type) {
		case xml.StartElement:
			inValue, err = token.Name.Local == "v", s.start(token)
		case xml.CharData:
			if inValue {
				s.cell.value += string(token)
			}
		case xml.EndElement:
			if inValue = false; token.Name.Local == "c" {
				err = s.endCell()
			}
		}
		if err != nil {
			return err
		}
	}
}

func (s *sheetScan) start(element xml.StartElement) error {
	switch element.Name.Local {
	case "row":
		s.line, s.column = s.line+1, 0
		if line, _ := strconv.Atoi(attribute(element, "r")); line > 0 {
			s.line = line
		}
		hidden, _ := strconv.ParseBool(attribute(element, "hidden"))
		if _, found := s.table.find(s.line); found && hidden {
			s.table.HiddenRows++
		}
	case "c":
		s.column, s.cell = s.column+1, scannedCell{valueType: attribute(element, "t")}
		s.cell.style, _ = strconv.Atoi(attribute(element, "s"))
		if column, _, err := excelize.CellNameToCoordinates(attribute(element, "r")); err == nil {
			s.column = column
		}
	case "f":
		s.cell.formula = true
	case "v", "is":
		s.cell.hasValue = true
	case "mergeCell":
		return s.addRange(attribute(element, "ref"))
	}
	return nil
}

func (s *sheetScan) endCell() error {
	kind := s.kind()
	if kind == Text || s.line <= s.table.Header.Line {
		return nil
	}
	at, found := s.table.find(s.line)
	if found {
		kind = s.applyFormat(&s.table.Rows[at], kind)
		s.table.setKind(&s.table.Rows[at], s.column-1, kind)
		s.hasNumbers = s.hasNumbers || kind == Number
	} else if kind == Uncalculated { // The row would pass for an empty one.
		name, _ := excelize.CoordinatesToCellName(s.column, s.line)
		return invalid(s.line, "Cell %s holds a formula that was never calculated. %s", name, Recalculate)
	}
	return nil
}

// applyFormat writes the text of a date or of a number with a label, and returns the cell's kind.
func (s *sheetScan) applyFormat(row *Row, kind Kind) Kind {
	c := s.cell
	if c.valueType == "d" && kind == Number { // It is stored with the year first.
		return Date
	}
	number, err := strconv.ParseFloat(c.value, 64)
	if err != nil || cmp.Or(c.valueType, "n") != "n" || c.style < 0 || c.style >= len(s.formats) || s.column > len(row.Cells) {
		return kind
	}
	format, cell, shownAs := s.formats[c.style], &row.Cells[s.column-1], kind
	if label := format.label(number); label != "" {
		*cell, shownAs = label, Text
	} else if date := format.date(number, s.from1904); date != "" {
		*cell, shownAs = date, Date
	} else if format.sections != nil {
		shownAs = Text
	}
	if kind != Number {
		return kind
	}
	return shownAs
}

// Recalculate is the advice for a cell that is [Uncalculated] or [Stale].
const Recalculate = "Open the file in a spreadsheet, recalculate it and save it again."

func (s *sheetScan) kind() Kind {
	c := s.cell
	isText := c.valueType == "s" || c.valueType == "str" || c.valueType == "inlineStr"
	isEmpty := c.value == "" && c.valueType != "inlineStr"
	switch {
	case c.formula && (!c.hasValue || (isEmpty && !isText)):
		return Uncalculated
	case c.formula && s.awaitsCalculation && (isEmpty || (c.value == "0" && c.valueType != "s")):
		return Uncalculated
	case c.formula && (s.awaitsCalculation || s.manual):
		return Stale
	case isText || isEmpty || c.valueType == "e":
		return Text
	}
	return Number
}

func (s *sheetScan) addRange(ref string) error {
	from, to, isRange := strings.Cut(ref, ":")
	if !isRange {
		return nil
	}
	left, top, fromErr := excelize.CellNameToCoordinates(from)
	right, bottom, toErr := excelize.CellNameToCoordinates(to)
	switch {
	case fromErr != nil || toErr != nil || right < left || bottom < top:
		return errDamaged
	case len(s.merged) == maxKept:
		return errComplex
	}
	s.merged = append(s.merged, cellRange{top, bottom, left - 1, right - 1})
	return nil
}

func attribute(element xml.StartElement, name string) string {
	for _, attribute := range element.Attr {
		if attribute.Name.Local == name {
			return attribute.Value
		}
	}
	return ""
}
