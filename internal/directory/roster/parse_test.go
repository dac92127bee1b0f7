package roster_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/directory/roster"
)

var bcryptHash = "$2b$04$" + strings.Repeat("a", 53)

func parse(t *testing.T, file string, choices ...roster.ColumnChoice) ([]roster.Entry, []string) {
	t.Helper()
	list, err := roster.Parse(strings.NewReader(file), choices)
	require.NoError(t, err)
	return list.Entries, sentences(list.Problems)
}

func sentences(problems roster.Problems) (said []string) {
	for _, problem := range problems {
		line, field := 0, "-"
		if problem.Line != nil {
			line = *problem.Line
		}
		if problem.Field != nil {
			field = *problem.Field
		}
		said = append(said, fmt.Sprintf("%d %s %s", line, field, problem.Message))
	}
	return said
}

func TestCellsAreCleanedButPasswordsAreNot(t *testing.T) {
	t.Parallel()
	entries, problems := parse(t, "Activo;CONTRASEÑA;Correo electrónico;Nombre;Rol;Password Hash\n"+
		"Sí; two words ;Ana@Example.com;'=1+1;cajero\n"+
		"0;; bea@example.com\u00a0; Bea\u00a0Mun\u0303oz ;;"+bcryptHash+"\n"+
		";;cy@example.com\n")
	require.Empty(t, problems)
	require.Equal(t, []roster.Entry{
		{Line: 2, Email: "ana@example.com", FullName: "=1+1", RoleName: "cajero", Password: " two words ", IsActive: new(true)},
		{Line: 3, Email: "bea@example.com", FullName: "Bea Muñoz", PasswordHash: bcryptHash, IsActive: new(false)},
		{Line: 4, Email: "cy@example.com"},
	}, entries)
}

func TestEachProblemNamesItsLineAndCause(t *testing.T) {
	t.Parallel()
	const ana = "\nana@example.com,"
	for file, want := range map[string]string{
		"":                                       "0 - The file is empty",
		"ana@example.com,secret-word":            "1 email The file has no header row",
		"email:role\nana@example.com:CAJERO":     "1 email The file has no header row",
		"Staff\nemail,Actvo":                     `2 - The column "Actvo" is unknown`,
		"email,correo":                           `1 email The columns "email" and "correo" both mean email`,
		"name,role":                              "1 email The file has no email column",
		"ana@example.com,Ana\nemail,name":        "1 - This looks like a person",
		"email,name" + ana + "Soto, Ana":         "2 - Column 3 has a value but no heading",
		"email,,name" + ana + "x,Ana":            "2 - Column 2 has a value but no heading",
		"email,name" + ana + `"Ana`:              "2 - Line 2 opens a quote",
		"email,name\n,Ana":                       "2 email Enter an email address",
		"email" + ana + "\n\nANA@example.com":    "4 email ana@example.com is also on line 2",
		"email,name" + ana + "\"Ana\aSoto\"":     "2 full_name Remove the control characters",
		"email,name" + ana + "#N/A":              "2 full_name The cell holds a spreadsheet's error",
		"email,name" + ana + "Mu\x96oz":          `2 full_name "Mu–oz" is garbled`,
		"email,active" + ana + "maybe":           "2 is_active Write true or false",
		"email,Suspended" + ana + "Active":       "2 is_inactive Write yes or no",
		"email,Block sign in" + ana + "Disabled": "2 is_inactive Write yes or no",
		"email,Block sign in" + ana + "Enabled":  "2 is_inactive Write yes or no",
		"email,deleted_at" + ana + "01/03/20":    "2 inactive_since Write a date",
		"email,active" + ana + "-1":              "2 is_active Write true or false",

		"email,password" + ana + bcryptHash:                                "2 password The password is a hash",
		"email,password" + ana + "b'" + bcryptHash + "'":                   "2 password The password is a hash",
		"email,password" + ana + "contraseÃ±a 41":                          "2 password The password has a character that was damaged",
		"email,password" + ana + "contrase\ufffda 41":                      "2 password The password has a character that was damaged",
		"email,password" + ana + "1.23457E+11":                             "2 password A spreadsheet took the password",
		"email,password" + ana + "\"secret-word\nb\"":                      "2 password The password has a line break",
		"email, password" + ana + " secret-word":                           "2 password The row has spaces around its cells",
		"email,password,password_hash" + ana + "secret-word," + bcryptHash: "2 password The row has both",
		"email,password_hash" + ana + bcryptHash[:50]:                      "2 password_hash Give a whole password hash",
		"email,password_hash" + ana + "$2b$31" + bcryptHash[6:]:            "2 password_hash The hash is too costly",
	} {
		_, problems := parse(t, file)
		require.Len(t, problems, 1, "%q", file)
		require.Contains(t, problems[0], want)
		require.NotContains(t, problems[0], "secret-word")
		require.NotContains(t, problems[0], bcryptHash[7:30])
	}
}
