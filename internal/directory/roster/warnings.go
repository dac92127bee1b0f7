package roster

import "example.com/tenantd/internal/base/fault"

// maxRepeats is how many rows a report lists for one warning.
const maxRepeats = 20

// rowWarnings collects the warnings about rows, so that one which fits every row of a long file neither
// fills the report nor hides another.
type rowWarnings struct {
	listed Problems
	kinds  []warningKind // in the order in which they were first met
	counts map[warningKind]int
}

type warningKind struct{ field, message string }

func (w *rowWarnings) add(line int, field, message string) {
	kind := warningKind{field, message}
	if w.counts == nil {
		w.counts = map[warningKind]int{}
	}
	if w.counts[kind]++; w.counts[kind] == 1 {
		w.kinds = append(w.kinds, kind)
	}
	if w.counts[kind] <= maxRepeats {
		w.listed.Addf(line, field, fault.InvalidInput, "%s", message)
	}
}

// addTotal warns once of many rows, where their lines do not matter.
func (w *rowWarnings) addTotal(field, message string, rows int) {
	w.listed.Addf(0, field, fault.InvalidInput, "%s: %d of them.", message, rows)
}

func (w *rowWarnings) list() Problems {
	list := w.listed
	for _, kind := range w.kinds {
		if count := w.counts[kind]; count > maxRepeats {
			list.Addf(0, kind.field, fault.InvalidInput, "On %d rows, of which the first %d are listed: %s", count, maxRepeats, kind.message)
		}
	}
	return list
}
