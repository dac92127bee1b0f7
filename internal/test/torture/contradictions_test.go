package torture

import (
	"fmt"
	"maps"
	"slices"
	"sort"
	"strings"
	"time"

	"example.com/tenantd/internal/test/apitest"
)

// contradictions matches each transaction to the call that caused it, through its one audit event,
// and lists where what is stored differs from what the client was told.
func (h history) contradictions(calls []call) (problems []string) {
	report := func(format string, args ...any) { problems = append(problems, fmt.Sprintf(format, args...)) }
	byKey := map[string][]*call{}
	for i := range calls {
		byKey[calls[i].key] = append(byKey[calls[i].key], &calls[i])
	}

	stored, versions := map[*call][]write{}, map[string][]write{}
	for _, tx := range h {
		var events []row
		changes := false
		for _, w := range tx {
			if w.table == "audit_events" {
				events = append(events, w.row)
				continue
			}
			earlier := versions[w.rowKey()]
			if n := len(earlier); n == 0 || earlier[n-1].gone != w.gone || !maps.Equal(earlier[n-1].row, w.row) {
				versions[w.rowKey()], changes = append(earlier, w), true
			}
		}
		switch {
		case len(events) == 0 && !changes: // it wrote the values that were there
		case len(events) != 1:
			report("a transaction has %d audit events: %v", len(events), tx)
		case events[0]["actor"] == apitest.AdminEmail: // the set-up, or a client's new key
		default:
			cause := causeOf(events[0], byKey)
			if cause == nil || stored[cause] != nil {
				report("a transaction matches no call, or a call that already has one: %v", tx)
			}
			stored[cause] = tx
		}
	}

	for i := range calls {
		call := &calls[i]
		switch tx := stored[call]; {
		case call.outcome == unacceptable:
			report("%s failed with: %v", call.name, call.err)
		case call.outcome == acknowledged || (call.outcome == unknown && tx != nil):
			for _, want := range call.effects {
				matches := func(w write) bool { return w.matches(want) }
				if !slices.ContainsFunc(tx, matches) && !slices.ContainsFunc(call.versionsDuring(versions[want.rowKey()]), matches) {
					report("%s is %s, but %v is not stored", call.name, call.outcome, want)
				}
			}
		case tx != nil:
			report("%s was refused with %s, but stored %v", call.name, call.outcome, tx)
		}
	}
	return problems
}

// causeOf returns the call that was under way with the event's API key when the event was made.
func causeOf(event row, byKey map[string][]*call) *call {
	_, key, _ := strings.Cut(event.text("actor"), `"`)
	key, _, _ = strings.Cut(key, `"`)
	at, _ := time.Parse(time.RFC3339Nano, event.text("at"))
	calls := byKey[key]
	i := sort.Search(len(calls), func(i int) bool { return calls[i].end.After(at) })
	if i == len(calls) || calls[i].start.After(at) {
		return nil
	}
	return calls[i]
}

// versionsDuring returns the versions of a row that were current at some time during the call. A call
// that asks for what one of them already holds need store nothing.
func (c *call) versionsDuring(versions []write) []write {
	after := func(moment time.Time) int {
		return sort.Search(len(versions), func(i int) bool { return versions[i].at.After(moment) })
	}
	return versions[max(after(c.start)-1, 0):after(c.end)]
}
