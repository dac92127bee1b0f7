package adoption

import (
	"errors"
	"strconv"
	"strings"
	"time"
)

// oldID is the key of an old record, of any type. It is empty for NULL.
type oldID string

func (id *oldID) UnmarshalJSON(value []byte) error {
	if string(value) != "null" {
		*id = oldID(strings.Trim(string(value), `"`))
	}
	return nil
}

// maxKeptID leaves room above the kept ids, within what JavaScript's numbers hold exactly.
const maxKeptID = 1 << 52

// number is 0 unless the key can serve as an id in tenantd.
func (id oldID) number() int {
	if n, err := strconv.Atoi(string(id)); err == nil && n > 0 && n <= maxKeptID {
		return n
	}
	return 0
}

// oldFlag tells a column that the query lacks from one that is NULL.
type oldFlag struct{ given, null, value bool }

func (f *oldFlag) UnmarshalJSON(value []byte) error {
	text := string(value)
	*f = oldFlag{given: true, null: text == "null", value: text == "true" || text == "1"}
	if !f.null && !f.value && text != "false" && text != "0" {
		return errors.New("is_active and is_superuser must be booleans")
	}
	return nil
}

// or returns the flag, or absent if the query lacks it. NULL counts as false, which lets nobody in.
func (f oldFlag) or(absent bool, notes *Notes, email, what string) bool {
	if f.null && absent {
		notes.add(RecordChanged, email, "%s is NULL, and is read as false.", what)
	}
	return f.value || (!f.given && absent)
}

// oldTime is zero for NULL, and for a time such as infinity. One without a zone is taken as UTC.
type oldTime struct{ time.Time }

func (t *oldTime) UnmarshalJSON(value []byte) error {
	for _, form := range []string{time.RFC3339Nano, "2006-01-02T15:04:05.999999", time.DateOnly} {
		if parsed, err := time.Parse(form, strings.Trim(string(value), `"`)); err == nil {
			t.Time = parsed.UTC()
			break
		}
	}
	return nil
}
