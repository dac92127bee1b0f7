package acceptance

import (
	"cmp"
	"maps"
	"slices"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
)

// evenly picks with equal chances, where rapid would favour the first values.
func evenly[T any](rt *rapid.T, label string, values ...T) T {
	bits := 0
	for _, bit := range rapid.SliceOfN(rapid.Bool(), 10, 10).Draw(rt, label) {
		if bits *= 2; bit {
			bits++
		}
	}
	return values[bits%len(values)]
}

// rule is a refusal and whether it applies.
type rule struct {
	applies bool
	code    fault.Code
}

// accepts requires the refusal of the first rule that applies, or success if none does.
func accepts[T any](m *model, result apitest.Result[T], rules ...rule) (T, bool) {
	return result.Value, m.requireOutcome(result.Code(), result.Err, rules)
}

func (m *model) requireOutcome(got fault.Code, detail any, rules []rule) (ok bool) {
	want := succeeded
	if i := slices.IndexFunc(rules, func(r rule) bool { return r.applies }); i >= 0 {
		want = rules[i].code
	}
	require.Equal(m.rt, want, got, "%s%s: %v", m.mutation, m.caller, detail)
	m.outcomes[cmp.Or(string(want), m.mutation)]++
	m.noteNoSeat(want == fault.UserLimitExceeded || want == scimNoSeat)
	return want == succeeded
}

func (m *model) noteNoSeat(refused bool) {
	if refused {
		m.outcomes[m.mutation+withNoSeat]++
	}
}

// someID picks a key, or now and then one that nothing has.
func someID[T any](m *model, label string, of map[string]T) string {
	// Ids grow from one sequence to the next, so they are put in order of age.
	ids := slices.SortedFunc(maps.Keys(of), func(a, b string) int { return cmp.Or(len(a)-len(b), cmp.Compare(a, b)) })
	return evenly(m.rt, label, append(slices.Repeat(ids, 8), missingID)...)
}

// sometimes returns one of the values, or nil to leave the field out.
func sometimes[T any](m *model, label string, values ...T) *T {
	if !rapid.Bool().Draw(m.rt, "give "+label) {
		return nil
	}
	return new(evenly(m.rt, label, values...))
}

func setIfGiven[T any](field, value *T) {
	if value != nil {
		*field = *value
	}
}

func keyWhere[T any](of map[string]T, matches func(T) bool) string {
	for key, value := range of {
		if matches(value) {
			return key
		}
	}
	return ""
}
