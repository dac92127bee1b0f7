package paging

import (
	"encoding/base64"
	"encoding/json"
	"strings"
	"time"

	"example.com/tenantd/internal/base/fault"
)

// position is the content of a cursor. It is not signed: all that a made-up one can do is start the
// list somewhere else.
type position struct {
	Order string     `json:"o"`
	Text  *string    `json:"s,omitempty"`
	Time  *time.Time `json:"t,omitempty"`
	ID    int        `json:"i"`
}

func encode(order string, value any, id int) string {
	p := position{Order: order, ID: id}
	switch value := value.(type) {
	case string:
		p.Text = &value
	case time.Time:
		p.Time = new(value.UTC())
	}
	encoded, _ := json.Marshal(p) //nolint:errchkjson // Only a year past 9999 fails.
	return base64.RawURLEncoding.EncodeToString(encoded)
}

func decode(cursor, order string) (*position, error) {
	var p position
	encoded, err := base64.RawURLEncoding.DecodeString(cursor)
	if err != nil || json.Unmarshal(encoded, &p) != nil || p.Order != order || !p.wellFormed() {
		return nil, fault.Invalid("after", "Set after to a cursor from the same list in the same order, or leave it out.")
	}
	return &p, nil
}

// wellFormed checks that the key has the type of its column. Columns of times end in "_at".
func (p position) wellFormed() bool {
	column := p.Order[1:]
	wantsTime := strings.HasSuffix(column, "_at")
	wantsText := column != "" && !wantsTime
	return p.ID > 0 && (p.Time != nil) == wantsTime && (p.Text != nil) == wantsText &&
		(p.Text == nil || !strings.Contains(*p.Text, "\x00"))
}

func (p position) args() []any {
	switch {
	case p.Text != nil:
		return []any{*p.Text, p.ID}
	case p.Time != nil:
		return []any{*p.Time, p.ID}
	}
	return []any{p.ID}
}
