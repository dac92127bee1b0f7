package sheet

import (
	"bytes"
	"encoding/xml"
	"path"
	"strings"

	"github.com/xuri/excelize/v2"
	"golang.org/x/net/html/charset"
)

func newDecoder(content []byte) *xml.Decoder {
	decoder := xml.NewDecoder(bytes.NewReader(content))
	decoder.CharsetReader = charset.NewReaderLabel
	return decoder
}

// sheetPart returns the XML of a sheet.
func sheetPart(book *excelize.File, name string) ([]byte, error) {
	workbook := related(book, "", func(r relationship) bool { return strings.HasSuffix(r.Type, "/officeDocument") })
	for _, sheet := range book.WorkBook.Sheets.Sheet {
		if sheet.Name != name {
			continue
		}
		if content := part(book, related(book, workbook, func(r relationship) bool { return r.ID == sheet.ID })); content != nil {
			return content, nil
		}
	}
	return nil, errDamaged
}

type relationship struct {
	ID     string `xml:"Id,attr"`
	Type   string `xml:"Type,attr"`
	Target string `xml:"Target,attr"`
}

// related returns the name of the part that a part's relationship points to, or "".
func related(book *excelize.File, from string, matches func(relationship) bool) string {
	folder, file := path.Split(from)
	var list struct{ Relationship []relationship }
	if newDecoder(part(book, folder+"_rels/"+file+".rels")).Decode(&list) != nil {
		return ""
	}
	for _, r := range list.Relationship {
		if target := strings.ReplaceAll(r.Target, `\`, "/"); matches(r) {
			if path.IsAbs(target) {
				return path.Clean(target)[1:]
			}
			return path.Join(folder, target)
		}
	}
	return ""
}

func part(book *excelize.File, name string) []byte {
	stored, _ := book.Pkg.Load(name)
	content, _ := stored.([]byte)
	return content
}
