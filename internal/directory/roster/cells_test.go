package roster_test

import (
	"crypto/pbkdf2"
	"crypto/sha256"
	"encoding/base64"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"example.com/tenantd/internal/base/password"
	"example.com/tenantd/internal/directory/roster"
)

// parseRow reads a file of one row, with tabs between its cells.
func parseRow(t *testing.T, header, row string) roster.Entry {
	t.Helper()
	entries, problems := parse(t, header+"\n"+row)
	require.Empty(t, problems, "%q", row)
	require.Len(t, entries, 1)
	return entries[0]
}

func TestAnAddressIsTakenOutOfWhatWasPastedWithIt(t *testing.T) {
	t.Parallel()
	for _, cell := range []string{
		"Soto, Ana <ana@example.com>;", "<ana@example.com>", "'ana@example.com'", "'ana@example.com", `="ana@example.com"`,
		"MAILTO:ana%40example.com?subject=Hi", "SMTP:ana@example.com", "ana@example.com <mailto:ana@example.com>",
		"<mailto:ana@example.com|ana@example.com>", "[Ana](mailto:ana@example.com)", "\u200ea\u00adna\u2060@example.com\ufe0f",
	} {
		require.Equal(t, "ana@example.com", parseRow(t, "email\trole", cell).Email, "%q", cell)
	}
	for cell, want := range map[string]string{
		"ana@example.com; bo@example.com":  "more than one address",
		"bo@example.com <ana@example.com>": "more than one address",
		"ana soto@example.com":             "U+0020, space",
		"ana@example,com":                  "U+002C, comma",
		"ana＠example.com":                  "U+FF20",
		"a_b.cl#EXT#@acme.example":         "Entra ID gives a guest",
		"secret (word)":                    "Enter an email address",
	} {
		_, problems := parse(t, "email\trole\n"+cell)
		require.Len(t, problems, 1, cell)
		require.Contains(t, problems[0], want)
	}
}

func TestNamesAreJoinedAndMarksForNoValueDropped(t *testing.T) {
	t.Parallel()
	for file, want := range map[[2]string]string{
		{"name", `\N`}: "", {"name", "null null"}: "", {"name", "N/A"}: "", {"name", "ANA@example.com"}: "",
		{"name", "Null"}: "Null", {"name", "Nan"}: "Nan", {"name", "'t Hart"}: "'t Hart",
		{"name", "\"Ana \r\n Soto\""}:                             "Ana Soto",
		{"name", "\u202aAna\u202c"}:                               "Ana",
		{"last name\tfirst name", "Null\tAna"}:                    "Ana Null",
		{"first name\tlast name", "Ana\tNULL"}:                    "Ana",
		{"name\tsurname", "Ana Soto\tSoto"}:                       "Ana Soto",
		{"apellido materno\tapellido paterno\tnombre", "C\tB\tA"}: "A B C",
		{"Nombre\tAp. Paterno\tAp. Materno", "A\tB\tC"}:           "A B C",
		{"Nombre\tPaterno\tMaterno", "A\tB\tC"}:                   "A B C",
		{"Nombre\t1er apellido\t2º apellido", "A\tB\tC"}:          "A B C",
		{"First name\tLast name\tMiddle name", "A\tC\tB"}:         "A B C",
		{"Name\tMiddle name\tLast name", "A\tB\tC"}:               "A B C",
		{"Nombre\tApellido", "Ana María Soto Ruiz\tSoto"}:         "Ana María Soto Ruiz",
		{"First name\tLast name", "Ana Soto\tSOTO"}:               "Ana Soto",
		{"Name\tLast name", "Lind, Bo\tLind"}:                     "Bo Lind",
		{"Name\tLast name", "Thomas Lee\tThomas"}:                 "Thomas Lee Thomas",
		{"Apellidos y nombres", "Soto Ruiz, Ana"}:                 "Ana Soto Ruiz",
		{"name", "N/a"}: "", {"name", "ana.old@example.com"}: "",
	} {
		require.Equal(t, want, parseRow(t, "email\t"+file[0], "ana@example.com\t"+file[1]).FullName, "%q", file)
	}
	guarded, _ := parse(t, "email,name,password\n'ana@example.com,''t Hart,'secret-word\n'+bo@example.com,'Bo,")
	require.Equal(t, []roster.Entry{
		{Line: 2, Email: "ana@example.com", FullName: "'t Hart", Password: "secret-word"}, {Line: 3, Email: "+bo@example.com", FullName: "Bo"},
	}, guarded)
}

func TestStatusColumnsAgreeOnInactive(t *testing.T) {
	t.Parallel()
	for file, want := range map[[2]string]*bool{
		{"status", "Locked out"}: new(true), {"status", "STAGED"}: new(false), {"status", "NULL"}: nil,
		{"blocked", "false"}: nil, {"is_deleted", "0"}: nil, {"active\tblocked", "yes\tno"}: new(true), {"disabled", "Disabled"}: new(false),
		{"deleted_at", "0001-01-01T00:00:00Z"}: nil, {"deleted_at", "1900-01-01 00:00:00.000"}: nil, {"deleted_at", "1970-01-01"}: nil,
		{"deleted_at", "1969-12-31 21:00:00-03"}: nil, {"deleted_at", "0000-00-00 00:00:00"}: nil,
		{"deleted_at", "01/03/2020"}: new(false), {"deleted_at", "31-01-2999"}: nil, {"estado", "Retirado"}: new(false),
		{"suspended", "Suspended"}: new(false), {"active\tblocked", "yes\tyes"}: new(false),
		{"status\tnew status", "Suspended\tActive"}: new(true), {"status\tnew status", "Suspended\t"}: new(false),
		{"banned_until", "infinity"}: new(false), {"banned_until", "2020-01-31T10:00:00-03:00"}: nil,
		{"deleted_at", "2020-01-31"}: new(false), {"deleted_at", "2999-01-31 10:00:00+00"}: nil,
	} {
		require.Equal(t, want, parseRow(t, "email\t"+file[0], "ana@example.com\t"+file[1]).IsActive, "%q", file)
	}
}

func TestWhatIsReadAsEmptyButMayNotBeMeantSoGetsAWarning(t *testing.T) {
	t.Parallel()
	for file, want := range map[string]string{
		"email,active\na@example.com,no\nb@example.com,":                   "3 is_active The status is empty",
		"email,raw_user_meta_data\na@example.com,null\nb@example.com,{cut": "3 full_name No name is read",
	} {
		list, err := roster.Parse(strings.NewReader(file), nil)
		require.NoError(t, err)
		require.Len(t, list.Warnings, 1)
		require.Contains(t, sentences(list.Warnings)[0], want)
	}
}

func TestWhatStandsInForAPasswordIsNone(t *testing.T) {
	t.Parallel()
	for _, cell := range []string{
		"********", "••••••••", "undefined", "[REDACTED]", "!" + strings.Repeat("a", 40),
		"xxxxxxxx", "System.Security.SecureString", "System.Byte[]", "[BLOB - 60 B]", "[object Object]", "<binary data>",
	} {
		for _, header := range []string{"email\tpassword", "email\tpassword_hash"} {
			require.Equal(t, roster.Entry{Line: 2, Email: "ana@example.com"}, parseRow(t, header, "ana@example.com\t"+cell))
		}
	}
	require.Equal(t, "00421234", parseRow(t, "email\tpassword", "ana@example.com\t=\"00421234\"").Password)
}

func TestASchemeColumnSaysHowToReadAHash(t *testing.T) {
	t.Parallel()
	require.Equal(t, bcryptHash, parseRow(t, "email\tPassword\tPassword Hash Function", "ana@example.com\t"+bcryptHash+"\tcrypt").PasswordHash)

	salt, encode := []byte("\xfb\xef\xbe binary salt."), base64.StdEncoding.EncodeToString
	key, err := pbkdf2.Key(sha256.New, "secret-word", salt, 10, sha256.Size)
	require.NoError(t, err)
	entry := parseRow(t, "email\tpassword_digest\tpassword_hasher", "ana@example.com\tpbkdf2_sha256$10$"+encode(salt)+"$"+encode(key)+"\tpbkdf2_sha256")
	match, err := password.NewHasher(password.Argon2id, password.Cheap).Verify(t.Context(), entry.PasswordHash, "secret-word")
	require.NoError(t, err)
	require.NotNil(t, match)
}

func TestAWorkbooksOddCellsMatterOnlyInTheColumnsThatAreRead(t *testing.T) {
	t.Parallel()
	book := excelize.NewFile()
	for i, row := range [][]any{
		{"email", "name", "password", "seniority"},
		{"a@example.com", "Ana", 12345678},
		{"b@example.com", "Bo", 45292},
		{"c@example.com", 45292, 1234567890123456789},
		{"d@example.com", "On leave"},
	} {
		require.NoError(t, book.SetSheetRow("Sheet1", "A"+string(rune('1'+i)), &row))
	}
	date, err := book.NewStyle(&excelize.Style{NumFmt: 14})
	require.NoError(t, err)
	require.NoError(t, book.SetCellStyle("Sheet1", "C3", "C3", date))
	require.NoError(t, book.SetCellFormula("Sheet1", "D2", "TODAY()"))
	require.NoError(t, book.MergeCell("Sheet1", "B5", "C5"))
	file, err := book.WriteToBuffer()
	require.NoError(t, err)

	list, err := roster.Parse(file, nil)
	require.NoError(t, err)
	require.Regexp(t, `^3 password A spreadsheet took .*\n4 full_name .* number or a date.*\n4 password A spreadsheet took .*\n5 password .* merged .*$`,
		strings.Join(sentences(list.Problems), "\n"))
	require.Regexp(t, `^1 - .* skipped: "seniority".\n2 password The password is a number .*$`, strings.Join(sentences(list.Warnings), "\n"))
}

func TestAChoiceAcceptsAPasswordThatOnlyLooksLikeAHash(t *testing.T) {
	t.Parallel()
	const file = "email,Contraseña\nana@example.com,"
	choice := roster.ColumnChoice{Heading: "Contraseña", Field: new("password")}
	for _, cell := range []string{strings.Repeat("9f", 16), strings.Repeat("9f", 20), base64.StdEncoding.EncodeToString(make([]byte, sha256.Size))} {
		_, problems := parse(t, file+cell)
		require.Len(t, problems, 1)
		require.Contains(t, problems[0], `choose the field password for the column "Contraseña"`)
		entries, problems := parse(t, file+cell, choice)
		require.Empty(t, problems)
		require.Equal(t, cell, entries[0].Password)
	}
	list, err := roster.Parse(strings.NewReader(",email,password\n,ana@example.com,"+strings.Repeat("9f", 16)), nil)
	require.NoError(t, err)
	require.Equal(t, []bool{false, true}, []bool{list.Columns[0].NeedsChoice, list.Columns[1].NeedsChoice})
	_, problems := parse(t, file+bcryptHash, choice)
	require.Len(t, problems, 1)
}

func TestRowsAboutNobodyAreSkippedWithAWarning(t *testing.T) {
	t.Parallel()
	for file, want := range map[string]string{
		"name,email\nExample: Chris Green,chris@contoso.com":     "example",
		"email,status\nbotuser-T1-B2@slack-bots.com,Deactivated": "a bot",
		"aud,email,phone\nauthenticated,null,5550100":            "no email",
	} {
		list, err := roster.Parse(strings.NewReader(file), nil)
		require.NoError(t, err)
		require.Empty(t, list.Problems)
		require.Empty(t, list.Entries)
		require.Regexp(t, "2 - The row is skipped: .*"+want, strings.Join(sentences(list.Warnings), "\n"))
	}
}

func TestARowMayEndEarlyUnlessItsPasswordHasShifted(t *testing.T) {
	t.Parallel()
	for file, isRefused := range map[string]bool{
		"email,name,password\nbo@example.com,Tr0ub4dor&3":                true,
		"email,name,role,password\nbo@example.com,orange kettle 41":      true,
		"name,email,password,role\nbo@example.com,Summer@2024.ok,CAJERO": true,

		"email,name,password\nbo@example.com,Bo O'Lind-Soto":           false,
		"email,name,password\nbo@example.com,Caja 2 Centro":            false,
		"email,name,password\nbo@example.com,Terminal02,":              false,
		"email,name,role\nbo@example.com,Terminal02":                   false,
		"name,email,password,role\nBo Lind,bo@example.com,secret-word": false,
	} {
		entries, problems := parse(t, file)
		if !isRefused {
			require.Empty(t, problems, file)
			continue
		}
		require.Equal(t, []roster.Entry{{Line: 2}}, entries)
		require.Len(t, problems, 1)
		require.Contains(t, problems[0], "fewer cells than the header")
	}
}
