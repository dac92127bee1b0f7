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
		"Desvinculado\nsí": true, "Desactivados\nsí": true, "Eliminado\nX": true, "Deprovisioned\ntrue": true, "De alta\nno": true,
		"Left\nyes": true, "Offboarded\ntrue": true, "ACCOUNTDISABLED\n1": true, "isterminated\n1": true, "activated\nfalse": true,
		"Active (last review)\nno": true, "Account enabled (sync)\nfalse": true, "Can log in\nno": true, "Acceso\nno": true,
		"Fecha de término\n2020-03-01": true, "Fecha de egreso\n2020-03-01": true, "Fecha de salida\n01/03/20": true,
		"Fecha de retiro\n2020-03-01": true, "Fecha desvinculación\n2020-03-01": true, "End date\n1-Mar-20": true,
		"Leaving date\n2020-03-01": true, "Last working day\n2020-03-01": true, "discarded_at\n2020-03-01": true,
		"Condición\nRetirado": true, "Employment\nFormer": true, "SSO status\nSuspended": true, "app_metadata.state\n'suspended": true,
		"Apellido de la madre\nRuiz": true,

		"state\nTexas": false, "Teléfono\n555": false, "Last active\nx": false, "Estado civil\nx": false, "Fecha de baja\n": false,
		"Manager email\nboss@example.com": false, "Phone\n555": false, "id\n1": false, "Title\nx": false, "Cargo\nx": false,
		"Billing status\nInactive": false, "MFA enabled\nno": false, "activated\n2020-01-01T00:00:00.000Z": false,
		"Fecha de alta\n2020-03-01": false, "Hora de salida\n18:00": false, "Former employer\nAcme": false, "Days active\n1": false,
		"Employment\nFull time": false, "email_verified\nfalse": false,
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
		"Ida,Frost,ida.frost,secret-word,Password,Active,Rol",
		"Vorname,Kennwort,Zustand\nAna,secret-word,Active",
		"email,ana@example.com\npassword,secret-word",
		"Usuario:,admin,Contraseña:,secret-word,Rol:,jefe\nana@example.com,Ana",
		"Contraseña,secret-word,Rol,CAJERO\nCuenta,Sucursal\nana@example.com,Centro",
	} {
		list, err := roster.Parse(strings.NewReader(file), nil)
		require.NoError(t, err)
		require.Len(t, list.Problems, 1, file)
		require.NotContains(t, fmt.Sprint(list), "secret-word")
	}
}

func TestARowWithAnEmailHeadingIsTheHeader(t *testing.T) {
	t.Parallel()
	for _, top := range []string{
		"Usuario:,jperez,Estado:,Todos\nCorreo,Nombre",
		"Usuario,admin,Contraseña,secret-word,Rol,jefe\nCorreo institucional,Nombre",
		"Staff\nE-mail corporativo,Nombre",
		"Staff\nEmail:,Name",
	} {
		list, err := roster.Parse(strings.NewReader(top+"\nana@example.com,Ana"), nil)
		require.NoError(t, err)
		require.Empty(t, append(list.Problems, list.Warnings...), top)
		require.Equal(t, []roster.Entry{{Line: 3, Email: "ana@example.com", FullName: "Ana"}}, list.Entries)
	}
}

func TestAGoogleUnitIsNoStatusBesideOne(t *testing.T) {
	t.Parallel()
	require.Equal(t, new(false), parseRow(t, "email\tOrg Unit Path [Required]\tStatus", "ana@example.com\t/Suspended\tSuspended").IsActive)
	_, problems := parse(t, "email,Org Unit Path\nana@example.com,/Suspended")
	require.Len(t, problems, 1)
}
