package mirror

import (
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/db/tenantschema"
)

func TestTheWritePlanFollowsFromWhatTheTableHolds(t *testing.T) {
	t.Parallel()
	type matches = []tenantschema.MatchingRow
	ana := []tenantschema.User{{AccountID: 1, Email: "aña@example.com"}}
	row := func(localID string, accountID int, email string) tenantschema.MatchingRow {
		return tenantschema.MatchingRow{LocalID: localID, AccountID: accountID, Email: email}
	}
	for name, test := range map[string]struct {
		holds matches
		want  writes
	}{
		"nothing":                       {nil, writes{insert: ana}},
		"her row, under an old email":   {matches{row("7", 1, "old@example.com")}, writes{update: ana}},
		"someone else's row":            {matches{row("7", 0, "ana@example.com"), row("8", 0, "")}, writes{insert: ana}},
		"a leftover with her email":     {matches{row("7", 2, "aña@example.com")}, writes{release: matches{row("7", 2, "aña@example.com")}, insert: ana}},
		"her row and the application's": {matches{row("7", 0, "AÑA@example.com"), row("8", 1, "aña@example.com")}, writes{update: ana}},
		"another spelling":              {matches{row("7", 0, " AN\u0303A@Example.com")}, writes{link: matches{row("7", 1, " AN\u0303A@Example.com")}, linked: ana}},
		"several spellings": {
			matches{row("7", 0, "Aña@example.com"), row("8", 0, "aña@example.com"), row("9", 0, "aña@example.com")},
			writes{link: matches{row("8", 1, "aña@example.com")}, linked: ana},
		},
	} {
		require.Equal(t, test.want, planWrites(ana, test.holds), name)
	}
}

func TestTwoPeopleWhoSwappedEmailsBothLetGoFirst(t *testing.T) {
	t.Parallel()
	users := []tenantschema.User{{AccountID: 1, Email: "a@example.com"}, {AccountID: 2, Email: "b@example.com"}}
	matches := []tenantschema.MatchingRow{{AccountID: 2, Email: "a@example.com"}, {AccountID: 1, Email: "b@example.com"}}
	require.Equal(t, writes{release: matches, update: users}, planWrites(users, matches))
}
