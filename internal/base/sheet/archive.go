package sheet

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"path"
	"strings"
)

// The limits of a workbook. A list of [MaxRows] people stays well inside each of them.
const (
	maxUnzipped = 80 << 20
	maxText     = 2 * MaxBytes
	maxParts    = 1000
	maxSheets   = 50
	maxDepth    = 64
	maxItem     = 128 << 10 // bytes of XML in one tag, cell or shared string
	maxKept     = 1_500_000 // XML elements that excelize keeps in memory, in units of a shared string's
	styleWeight = 8         // what a style, or any other element outside the cells, counts for
)

var (
	errDamaged = invalid(0, "The file is damaged, or is not an .xlsx workbook. Open it in a spreadsheet and save it as .xlsx or CSV.")
	errComplex = tooLarge(maxKept, "The workbook has too many parts, styles or texts, or too long a cell. Copy the list into a new workbook, or save it as CSV.")
)

// checkArchive streams through a workbook in constant memory before excelize opens it. excelize
// builds whole parts in memory, at many times their size, and takes broken XML for the end of a
// sheet, which would silently drop rows.
func checkArchive(data []byte) error {
	if bytes.Count(data, []byte("PK\x01\x02")) > maxParts { // counted first: zip builds its whole index
		return errComplex
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return errDamaged
	}
	// archive/zip fails a part that turns out longer than it declares, so the sizes can be trusted.
	left := uint64(maxUnzipped)
	for _, part := range archive.File {
		if part.UncompressedSize64 > left {
			return tooLarge(maxUnzipped, "The workbook unzips to more than %d MiB. Split it, or save it as CSV.", maxUnzipped>>20)
		}
		left -= part.UncompressedSize64
	}
	kept := 0
	for _, part := range archive.File {
		if err := checkPart(part, &kept); err != nil {
			return err
		}
	}
	return nil
}

// checkPart walks any part that is XML. A workbook may give its parts any name, so one that is not
// called XML is walked too, and only excused for not being XML.
func checkPart(part *zip.File, kept *int) error {
	content, err := part.Open()
	if err != nil {
		return errDamaged
	}
	defer func() { _ = content.Close() }()

	walk := partWalk{kept: kept, input: &io.LimitedReader{R: content, N: maxItem}}
	err = walk.run()
	extension := strings.ToLower(path.Ext(part.Name))
	if errors.Is(err, errDamaged) && extension != ".xml" && extension != ".rels" && walk.root != "worksheet" {
		return nil
	}
	return err
}
