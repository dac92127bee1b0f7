package roster

import (
	"cmp"
	"regexp"
	"strings"
	"time"

	"example.com/tenantd/internal/base/sheet"
)

// isoTime matches a date, perhaps with a time and a zone, as RFC 3339 and PostgreSQL write them.
var isoTime = regexp.MustCompile(`^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d)?(?:\.\d+)? ?(?:Z|UTC|([-+]\d\d):?(\d\d)?)?)?$`)

// firstRealDate is later than the dates that programs write for none, in any zone: the start of the
// year 1, 1753, 1900 or 1970.
var firstRealDate = time.Date(1970, time.January, 2, 0, 0, 0, 0, time.UTC)

// statusByDate reads a date whose day and month could be swapped only if that makes no difference.
func (p *parser) statusByDate(row sheet.Row, c *column, value string) *bool {
	moments := readings(value)
	applies := func(moment time.Time) bool {
		return !moment.Before(firstRealDate) && time.Now().Before(moment) == (c.field == ColumnInactiveUntil)
	}
	switch {
	case len(moments) == 0 || applies(moments[0]) != applies(moments[len(moments)-1]):
		p.refuse(row, c.field, "Write a date such as 2030-01-31 in the column %s, with the year first.", quote(c.heading))
	case applies(moments[0]):
		return new(false)
	}
	return nil
}

// readings returns the one or two moments that a cell may mean, or none. A time without a zone is UTC.
func readings(value string) (moments []time.Time) {
	switch {
	case value == "infinity":
		value = "9999-12-31"
	case value == "-infinity", strings.HasPrefix(value, "0000-00-00"):
		return []time.Time{{}}
	}
	layouts := []string{"2/1/2006", "1/2/2006", "2-1-2006", "1-2-2006", "2.1.2006", "2006/1/2"}
	if m := isoTime.FindStringSubmatch(value); m != nil {
		layouts = []string{time.RFC3339}
		value = m[1] + "T" + cmp.Or(m[2], "00:00") + cmp.Or(m[3], ":00") + cmp.Or(m[4], "+00") + ":" + cmp.Or(m[5], "00")
	}
	for _, layout := range layouts {
		if moment, err := time.Parse(layout, value); err == nil {
			moments = append(moments, moment)
		}
	}
	return moments
}
