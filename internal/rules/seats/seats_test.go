package seats

import (
	"errors"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/rules"
)

func TestExactlyTheFreeSeatsAreAdmitted(t *testing.T) {
	t.Parallel()
	for _, test := range []struct{ limit, used, free int }{
		{limit: 0, used: 0, free: 0},
		{limit: 1, used: 0, free: 1},
		{limit: 5, used: 2, free: 3},
		{limit: 5, used: 5, free: 0},
		{limit: 2, used: 5, free: 0}, // The limit was lowered.
	} {
		seats := Seats{Limit: test.limit, Used: test.used, Source: Plan}
		require.Equal(t, test.free, seats.Available(), seats)
		require.NoError(t, seats.Admit(test.free), seats)
		require.True(t, fault.Is(seats.Admit(test.free+1), fault.UserLimitExceeded), seats)
	}
}

func TestARefusalGivesTheCountsAndTheRemedyForItsSource(t *testing.T) {
	t.Parallel()
	for source, remedy := range map[Source]string{Override: "raise its override", Plan: "move it to a larger plan", Default: "give it a plan"} {
		refusal, ok := errors.AsType[*fault.Error](Seats{Limit: 3, Used: 2, Source: source}.Admit(4))
		require.True(t, ok)
		require.Equal(t, "The tenant uses 2 of its 3 seats, and this needs 4 more. Deactivate a member or "+remedy+".", refusal.Message)
		require.Equal(t, map[string]any{"limit": 3, "used": 2, "source": source}, refusal.Details)
	}
}

// The transaction is nil, so a rule that went on to count or lock would panic.
func TestAWriteThatTakesNoSeatAndLowersNoLimitIsNotChecked(t *testing.T) {
	t.Parallel()
	active, inactive := &ent.TenantUser{TenantID: 1, IsActive: true}, &ent.TenantUser{TenantID: 1}
	require.NoError(t, Enforce(t.Context(), nil, []rules.Change[ent.TenantUser]{
		{After: inactive}, {Before: active, After: active}, {Before: active, After: inactive},
		{Before: inactive, After: inactive}, {Before: active}, {Before: inactive},
	}))
	small, large := &ent.Plan{MaxUsers: 1}, &ent.Plan{MaxUsers: 2}
	require.NoError(t, WaitForAssignments(t.Context(), nil, []rules.Change[ent.Plan]{
		{After: small}, {Before: small, After: small}, {Before: small, After: large}, {Before: large},
	}))
}
