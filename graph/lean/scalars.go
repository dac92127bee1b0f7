package lean

import (
	"bytes"
	"strconv"
	"time"

	"github.com/99designs/gqlgen/graphql"
)

// ID is the [Writer] of that scalar. Each of these gives the same bytes as package scalar does.
func ID(out []byte, id int) []byte { return append(Int(append(out, '"'), id), '"') }

// Int is the [Writer] of that scalar.
func Int(out []byte, number int) []byte { return strconv.AppendInt(out, int64(number), 10) }

// Boolean is the [Writer] of that scalar.
func Boolean(out []byte, value bool) []byte { return strconv.AppendBool(out, value) }

// String is the [Writer] of that scalar. It leaves the rare text that needs escapes to gqlgen.
func String(out []byte, text string) []byte {
	for i := range len(text) {
		if c := text[i]; c < ' ' || c == '"' || c == '\\' {
			buffer := bytes.NewBuffer(out)
			graphql.MarshalString(text).MarshalGQL(buffer)
			return buffer.Bytes()
		}
	}
	return append(append(append(out, '"'), text...), '"')
}

// Time is the [Writer] of that scalar. To gqlgen the zero time is null, which the field may not allow.
func Time(out []byte, t time.Time) []byte {
	if t.IsZero() {
		return nil
	}
	return append(t.UTC().AppendFormat(append(out, '"'), time.RFC3339Nano), '"')
}
