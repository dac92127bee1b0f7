package torture

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"text/tabwriter"
	"time"

	"example.com/tenantd/internal/base/fault"
)

// summary counts what a run has done.
type summary struct {
	began                      time.Time
	kinds                      map[string]*tally
	outcomes, faults           map[string]int
	transactions, mirrorChecks int
}

// tally counts the calls of one kind. Those that are stored were acknowledged, and changed what they were meant to.
type tally struct{ calls, acknowledged, stored, refused, noSeat, timedOut, unknown int }

func newSummary() *summary {
	s := &summary{began: time.Now(), kinds: map[string]*tally{adminSignIn: {}}, outcomes: map[string]int{}, faults: map[string]int{}}
	for _, k := range kinds {
		if s.kinds[k.name] = (&tally{}); k.forAdmins {
			s.kinds[k.name+byAdmin], s.kinds[k.name+byLimitedKey] = &tally{}, &tally{}
		}
	}
	return s
}

func (s *summary) add(calls []*call, transactions int) {
	s.transactions += transactions
	for _, c := range calls {
		s.outcomes[c.outcome]++
		k := s.kinds[c.kind]
		switch k.calls++; c.outcome {
		case acknowledged:
			if k.acknowledged++; c.stored {
				k.stored++
			}
		case unknown:
			k.unknown++
		case timedOut:
			k.timedOut++
		default:
			if k.refused++; c.outcome == string(fault.UserLimitExceeded) {
				k.noSeat++
			}
		}
	}
}

// takingSeats are the kinds of operation that must also meet a full tenant.
var takingSeats = []string{
	"assign", "reactivate", "update several", "import", "invite", "invite by import", "resend", "accept", "SCIM create", "SCIM reactivate", "join at sign-in",
}

const freedByExpiry = "seat freed by expiry"

// unproven lists the kinds of operation that never succeeded or were never refused a seat, and the outcomes that never came.
func (s *summary) unproven() (missing []string) {
	for name, k := range s.kinds {
		if changes := name != listing && name != adminSignIn; k.acknowledged == 0 || changes && k.stored == 0 {
			missing = append(missing, name)
		}
	}
	for _, name := range takingSeats {
		if s.kinds[name].noSeat == 0 {
			missing = append(missing, name+refusedSeat)
		}
	}
	for _, outcome := range []string{unknown, freedByExpiry, string(fault.LastAdmin), string(fault.Forbidden), string(fault.InvalidToken)} {
		if s.outcomes[outcome] == 0 {
			missing = append(missing, outcome)
		}
	}
	return missing
}

func (s *summary) table(r *receiver) string {
	var text strings.Builder
	var all tally
	w := tabwriter.NewWriter(&text, 0, 0, 2, ' ', tabwriter.AlignRight)
	line := func(name string, k tally) {
		fmt.Fprintf(w, "%s\t%d\t%d\t%d\t%d\t%d\t%d\t%d\t\n", name, k.calls, k.acknowledged, k.stored, k.refused, k.noSeat, k.timedOut, k.unknown)
	}
	fmt.Fprintln(w, "\noperation\tcalls\tacknowledged\tstored\trefused\tfor a seat\tlock timeout\tunknown\t")
	for _, name := range slices.Sorted(maps.Keys(s.kinds)) {
		k := *s.kinds[name]
		line(name, k)
		all = tally{all.calls + k.calls, all.acknowledged + k.acknowledged, all.stored + k.stored, all.refused + k.refused,
			all.noSeat + k.noSeat, all.timedOut + k.timedOut, all.unknown + k.unknown}
	}
	line("all", all)
	_ = w.Flush()
	received, repeats := r.counts()
	fmt.Fprintf(&text, "%d answers in %s, %d transactions, %d mirror checks, %d webhooks and %d repeats\nfaults: %v\noutcomes: %v",
		all.calls-all.unknown, time.Since(s.began).Round(time.Second), s.transactions, s.mirrorChecks, received, repeats, s.faults, s.outcomes)
	return text.String()
}
