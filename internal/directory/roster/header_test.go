package roster_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/directory/roster"
)

func TestAnUnknownColumnIsSkippedOnlyIfItCannotMatter(t *testing.T) {
	t.Parallel()
	for column, isRefused := range map[string]bool{
		"is_actve\nx": true, "Stauts\nx": true, "Rloe\nx": true, "pasword\nx": true, "Ful name\nx": true, "Acitvo\nx": true,
		"Still active?\nno": true, "employmentStatus\nx": true, "Fecha de baja\n2026-01-31": true, "Clave\nx": true,
		"state\nblocked": true, "Notes\nSuspendido": true, "Last known status\nTerminated": true,

		"state\nTexas": false, "Teléfono\n555": false, "Last active\nx": false, "Estado civil\nx": false, "Fecha de baja\n": false,
		"Manager email\nboss@example.com": false, "Phone\n555": false, "id\n1": false, "Title\nx": false, "Cargo\nx": false,
		"Billing status\nInactive": false,
	} {
		heading, value, _ := strings.Cut(column, "\n")
		list, err := roster.Parse(strings.NewReader("email,"+heading+"\nana@example.com,"+value), nil)
		require.NoError(t, err)
		require.Equal(t, roster.Column{Heading: heading, NeedsChoice: isRefused}, list.Columns[1])
		said := map[bool]roster.Problems{true: list.Problems, false: list.Warnings}
		require.Contains(t, said[isRefused][0].Message, heading)
		require.Empty(t, said[!isRefused], column)
	}
}

func TestAChoiceWinsOverAHeading(t *testing.T) {
	t.Parallel()
	const file = "Staff\nemail;Privat;Vorname;Nachname;password;name\nwork@example.com;ana@example.com;Ana;Soto;"
	choose := func(heading, field string) roster.ColumnChoice {
		return roster.ColumnChoice{Heading: heading, Field: &field}
	}
	entries, problems := parse(t, file+bcryptHash+";Acme", choose("PRIVAT", "email"), choose("Vorname", "first_name"),
		choose("Nachname", "lastName"), choose("password", "password_hash"), roster.ColumnChoice{Heading: "name"}, roster.ColumnChoice{Heading: "absent"})
	require.Empty(t, problems)
	require.Equal(t, []roster.Entry{{Line: 3, Email: "ana@example.com", FullName: "Ana Soto", PasswordHash: bcryptHash}}, entries)

	_, problems = parse(t, "email", choose("Aktiv", "is_active"))
	require.Len(t, problems, 1)
	require.Contains(t, problems[0], `no column "aktiv"`)
}

func TestARowThatMayBeAPersonsIsNeverQuotedAsAHeader(t *testing.T) {
	t.Parallel()
	for _, file := range []string{
		"Ana,ana@example.com,secret-word,Active",
		"Ana,,secret-word,Activo,Usuario",
		"Vorname,Kennwort,Zustand\nAna,secret-word,Active",
		"email,ana@example.com\npassword,secret-word",
	} {
		list, err := roster.Parse(strings.NewReader(file), nil)
		require.NoError(t, err)
		require.Len(t, list.Problems, 1, file)
		require.NotContains(t, fmt.Sprint(list), "secret-word")
	}
}
