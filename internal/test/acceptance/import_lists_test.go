package acceptance

import (
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

// listPassword is behind the hashes in testdata/staff-lists.
const listPassword = "orange kettle 41"

// importPreview is a report with all that an import adds to it.
type importPreview struct {
	importReport
	Warnings []struct {
		Line           int
		Field, Message string
	}
	Columns     json.RawMessage
	Changes     []json.RawMessage
	Fingerprint *string
}

// importWith passes on the arguments that vars has.
func importWith(env *apitest.Env, tenant *gql.Tenant, file string, vars apitest.Vars) apitest.Result[importPreview] {
	all := apitest.Vars{"id": tenant.Id}
	maps.Copy(all, vars)
	return decodeResult[importPreview](env.Admin.Upload(`mutation($id: ID!, $file: Upload!, $dryRun: Boolean, $defaultRoleName: String,
		$withoutPassword: WithoutPassword, $columns: [ColumnChoice!], $fingerprint: String) {
		result: importTenantUsers(tenantId: $id, file: $file, dryRun: $dryRun, defaultRoleName: $defaultRoleName,
			withoutPassword: $withoutPassword, columns: $columns, fingerprint: $fingerprint) {`+reportFields+`
			warnings { line field message } columns { heading field needsChoice } fingerprint
			changes { line email action fields { field from to otherTenants } } } }`, all, "staff", []byte(file)))
}

func staffList(t *testing.T, name string) string {
	t.Helper()
	file, err := os.ReadFile("testdata/staff-lists/" + name)
	require.NoError(t, err)
	return string(file)
}

// withoutLine returns a file that lacks the lines with some text in them.
func withoutLine(file, text string) (rest string) {
	for line := range strings.Lines(file) {
		if !strings.Contains(line, text) {
			rest += line
		}
	}
	return rest
}

func TestStaffListsImportAsTheyAreMeant(t *testing.T) {
	env := start(t)
	const idaAndLeo = "ida@example.com|Ida Frost|CAJERO|true leo@example.com|Leo Marsh|CAJERO|false"
	const passphrase = "seven slow herons walked past the old mill while the miller slept until noon on Sunday"
	for name, want := range map[string]struct{ members, password, warning string }{
		"auth0.csv":                {"lena.voss@example.com|Lena Voss|CAJERO|true", listPassword, ""},
		"merged-cells.xlsx":        {"eva.moss@example.com||CAJERO|false leo.moss@example.com||CAJERO|false", listPassword, ""},
		"null-name.csv":            {"ada.fenn@example.com||CAJERO|true", listPassword, "mark for no value"},
		"password-nfd.csv":         {"noa.pine@example.com||CAJERO|true", "contrase\u00f1a 41", ""},
		"bcrypt-long-password.csv": {"hugo.lake@example.com||CAJERO|true", passphrase, ""},
		"argon2id-order.csv":       {"zoe.kern@example.com||CAJERO|true", listPassword, ""},
		"google-workspace.csv":     {"ida.frost@example.com|Ida Frost|CAJERO|true", listPassword, ""},
		"clerk.csv":                {"ida@example.com|Ida Frost|CAJERO|true", listPassword, `"totp_secret"`},
		"entra.csv":                {"ida@example.com|Ida Frost|CAJERO|true", "", `"jobTitle"`},
		"spanish.csv":              {"ines@example.com|Inés Peña Ruiz|CAJERO|true", listPassword, ""},
		"lookup-sheet.xlsx":        {"lookup@example.com|Inés Peña|CAJERO|true", listPassword, `"Roles"`},

		"google-workspace-download.csv": {idaAndLeo, "", "created without a password"},
		"entra-download.csv":            {idaAndLeo, "", `"state"`},
		"entra-template.csv":            {idaAndLeo, listPassword, `"Job title [jobTitle]"`},
		"okta-report.csv":               {idaAndLeo, "", `"Last Password Change"`},
		"okta-profiles.csv":             {idaAndLeo, "", `"login"`},
		"auth0-download.csv":            {idaAndLeo, "", `"email_verified"`},
		"supabase.csv":                  {idaAndLeo, listPassword, `"role"`},
		"slack.csv":                     {idaAndLeo, "", "it is a bot"},
		"spanish-payroll.csv":           {idaAndLeo, "", `"Estado civil"`},
	} {
		t.Run(name, func(t *testing.T) {
			tenant, file := env.Tenant(t, 2), staffList(t, name)
			options := apitest.Vars{"defaultRoleName": "cajero", "withoutPassword": "CREATE"}
			report := importWith(env, tenant, file, options).OK(t)
			require.True(t, report.Applied, "%v", report.Problems)
			require.Equal(t, want.members, strings.Join(memberStates(t, env, tenant), " "))
			require.Equal(t, want.warning == "", len(report.Warnings) == 0, "%v", report.Warnings)
			require.Contains(t, fmt.Sprint(report.Warnings), want.warning)

			email, _, _ := strings.Cut(want.members, "|")
			if want.password == "" {
				require.Empty(t, apitest.Value[string](t, env, "SELECT password_hash FROM saas_users WHERE email = $1", email))
			} else {
				env.Anonymous.Login(email, want.password).OK(t)
			}
			require.Empty(t, importWith(env, tenant, file, options).OK(t).Changes, "a second import")
			for _, id := range apitest.Column[string](t, env, "SELECT id::text FROM saas_users WHERE NOT is_superuser") {
				env.Admin.DeleteUser(id).OK(t)
			}
		})
	}
}

func TestStaffListsThatWouldBeMisreadAreRefusedWithTheirCause(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 20)
	env.Assign(t, tenant, "tom.birch@example.com")
	for name, want := range map[string][]string{
		"hash-in-password.csv":       {"2 password The password is a hash"},
		"uncalculated-formulas.xlsx": {"2 full_name The cell holds a formula that was never", "2 is_active The cell holds a formula that was never"},
		"argon2id-cut.csv":           {"2 password_hash The hash has been cut short"},
		"other-hashes.csv":           {"7 password_hash This is a hash of the scheme phpass"},
		"pasted-emails.csv":          {"6 email An address cannot have the character '’' (U+2019, right single quotation mark)"},
		"google-workspace.csv":       {"2 role_name ida.frost@example.com is new to this tenant"},
		"entra.csv":                  {"2 role_name ida@example.com is new", "2 password ida@example.com has no account yet"},
	} {
		env.RequireUnchanged(t, func() {
			report := importWith(env, tenant, staffList(t, name), nil).OK(t)
			require.Len(t, report.Problems, len(want), name)
			for i, p := range report.Problems {
				require.Contains(t, fmt.Sprint(p.Line, " ", p.Field, " ", p.Message), want[i])
			}
			require.NotContains(t, fmt.Sprintf("%v %s", report, report.Changes), listPassword)
			require.Nil(t, report.Fingerprint)
		})
	}
}

func TestPastedAddressesAndForeignHashesSignIn(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 20)
	for _, file := range []string{
		withoutLine(staffList(t, "pasted-emails.csv"), "’"), withoutLine(staffList(t, "other-hashes.csv"), "phpass"),
		staffList(t, "argon2id-order.csv"), staffList(t, "password-nfd.csv"),
	} {
		require.True(t, importWith(env, tenant, file, nil).OK(t).Applied)
	}
	stored := func(name string) string {
		return apitest.Value[string](t, env, "SELECT password_hash FROM "+apitest.Table(tenant, "users")+" WHERE email = $1", name+"@example.com")
	}
	const bcrypt = "$2b$10$MSInqay3m12Trgj.sVwM9uu9p1hdOlTuOqllByTV/crbXI7kT47Ny"
	const argon2id = "$argon2id$v=19$m=65536,t=3,p=4$ieZHXUlIYt2kgTnsk8HXXA$E99wj+GyHj2va71iAhRlBOHM9AAtIrBkMNPd4R+WCp4"
	require.Equal(t, []string{bcrypt, bcrypt, argon2id, argon2id}, pluck([]string{"spring", "django-bcrypt", "django-argon2", "zoe.kern"}, stored))
	require.Contains(t, staffList(t, "other-hashes.csv"), `"`+stored("django-pbkdf2")+`"`)

	for name := range strings.FieldsSeq("una.gale max.gale pia.gale rex.gale django-pbkdf2 django-argon2 django-bcrypt spring passlib werkzeug aspnet argon2i") {
		env.Anonymous.Login(name+"@example.com", listPassword).OK(t)
	}
	env.Anonymous.Login("noa.pine@example.com", "contrasen\u0303a 41").OK(t)
	env.Anonymous.Login("noa.pine@example.com", "contrasena 41").Fails(t, fault.InvalidCredentials)
}
