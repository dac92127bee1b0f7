package acceptance

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

func TestThePreviewListsEachChangeAndBindsTheImport(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 5)
	env.Assign(t, tenant, "ana@example.com")
	env.Assign(t, tenant, "bo@example.com")
	cy := env.Assign(t, tenant, "cy@example.com")
	env.Assign(t, env.Tenant(t, 1), "ana@example.com")
	file := "email,name,role,active,password\nana@example.com,Ana Soto,administrador,,\nbo@example.com,,,no," + newPassword +
		"\ncy@example.com,,,yes,\ndi@example.com,Di,CAJERO,," + newPassword

	preview := importWith(env, tenant, file, apitest.Vars{"dryRun": true}).OK(t)
	require.Len(t, preview.Changes, 3)
	for i, want := range []string{
		`{"line": 2, "email": "ana@example.com", "action": "UPDATE", "fields": [
			{"field": "full_name", "from": null, "to": "Ana Soto", "otherTenants": 1},
			{"field": "role_name", "from": "CAJERO", "to": "ADMINISTRADOR", "otherTenants": 0}]}`,
		`{"line": 3, "email": "bo@example.com", "action": "UPDATE", "fields": [
			{"field": "is_active", "from": "true", "to": "false", "otherTenants": 0}]}`,
		`{"line": 5, "email": "di@example.com", "action": "CREATE", "fields": [
			{"field": "full_name", "from": null, "to": "Di", "otherTenants": 0},
			{"field": "role_name", "from": null, "to": "CAJERO", "otherTenants": 0},
			{"field": "is_active", "from": null, "to": "true", "otherTenants": 0}]}`,
	} {
		require.JSONEq(t, want, string(preview.Changes[i]))
	}
	require.Len(t, preview.Warnings, 1)
	require.Contains(t, fmt.Sprint(preview.Warnings[0]), "3 password The password is ignored")

	for _, meanwhile := range []func(){
		func() { setMemberActive(env, cy, false).OK(t) },
		func() { env.Assign(t, env.Tenant(t, 1), "ana@example.com") },
		func() { env.Assign(t, env.Tenant(t, 1), "di@example.com") },
	} {
		meanwhile()
		env.RequireUnchanged(t, func() {
			preview = importWith(env, tenant, file, apitest.Vars{"fingerprint": preview.Fingerprint}).OK(t)
			require.Contains(t, preview.outline(), "applied=false assigned=1 updated=3 unchanged=0; 0 fingerprint INVALID_INPUT")
		})
	}
	env.Assign(t, tenant, "elsewhere.in.the.tenant@example.com")
	applied := importWith(env, tenant, file, apitest.Vars{"fingerprint": preview.Fingerprint}).OK(t)
	require.True(t, applied.Applied)
	require.Equal(t, preview.Changes, applied.Changes)
}

func TestALongPreviewKeepsWhatNeedsALookAndRenamesGoInBatches(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 2000)
	env.Assign(t, tenant, "leaver@example.com")
	list := func(name string, rows int) string {
		var file strings.Builder
		hash := importedHash(t)
		file.WriteString("email,name,active,password_hash\n")
		for i := range rows {
			fmt.Fprintf(&file, "list%d@example.com,%s %d,,%s\n", i, name, i, hash)
		}
		return file.String()
	}
	report := importWith(env, tenant, list("Old", 1100)+"leaver@example.com,,no", apitest.Vars{"defaultRoleName": "CAJERO"}).OK(t)
	require.Equal(t, "applied=true assigned=1100 updated=1 unchanged=0", report.outline())
	require.Len(t, report.Changes, 1000)
	require.Contains(t, string(report.Changes[999]), "leaver@example.com")
	report = importWith(env, tenant, list("Old", 1100), nil).OK(t) // With other hashes.
	require.Len(t, report.Warnings, 21)
	require.Contains(t, report.Warnings[0].Message, "On 1100 rows")

	statements := func(name string, rows int) int {
		return len(env.Statements(func() { require.Equal(t, rows, importFile(env, tenant.Id, list(name, rows), false).OK(t).Updated) }))
	}
	require.Equal(t, statements("Few", 2), statements("Many", 500))
	require.Contains(t, memberStates(t, env, tenant), "list499@example.com|Many 499|CAJERO|true")
}

func TestImportDefaultsReachOnlyThoseWhoAreNew(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 5)
	env.Assign(t, tenant, "ana@example.com")
	const file = "email,role\nana@example.com,\nbo@example.com,NULL\ncy@example.com,administrador"

	require.Equal(t, "applied=false assigned=0 updated=0 unchanged=1; 3 role_name INVALID_INPUT; 3 password PASSWORD_REQUIRED; 4 password PASSWORD_REQUIRED",
		importWith(env, tenant, file, nil).OK(t).outline())
	importWith(env, tenant, file, apitest.Vars{"defaultRoleName": "PILOTO"}).Fails(t, fault.RoleNotFound)
	report := importWith(env, tenant, file, apitest.Vars{"defaultRoleName": "bodeguero", "withoutPassword": "CREATE"}).OK(t)
	require.Regexp(t, `created without a password .*: 2 of them`, report.Warnings[0].Message)
	require.Len(t, report.Warnings, 1)
	require.Equal(t, []string{"ana@example.com||CAJERO|true", "bo@example.com||BODEGUERO|true", "cy@example.com||ADMINISTRADOR|true"},
		memberStates(t, env, tenant))
	env.Anonymous.Login("ana@example.com", apitest.Password).OK(t)
	for _, email := range []string{"bo@example.com", "cy@example.com"} {
		id := env.Admin.UserByEmail(email).OK(t).Id
		require.Empty(t, env.MirrorOf(t, tenant, id).PasswordHash)
		env.Anonymous.Login(email, "").Fails(t, fault.InvalidCredentials)
		env.Admin.UpdateUser(id, gql.UpdateUserInput{Password: new(newPassword)}).OK(t)
		env.Anonymous.Login(email, newPassword).OK(t)
	}
}

func TestADoubtfulColumnStopsAnImportUntilItIsSettled(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 5)
	env.Assign(t, tenant, "ana@example.com")
	const file = "email,Actve,Shoe size\nana@example.com,no,38"
	choose := func(field any) apitest.Result[importPreview] {
		return importWith(env, tenant, file, apitest.Vars{"columns": []any{apitest.Vars{"heading": "actve", "field": field}}})
	}

	report := importWith(env, tenant, file, nil).OK(t)
	require.Equal(t, "applied=false assigned=0 updated=0 unchanged=0; 1  INVALID_INPUT", report.outline())
	require.JSONEq(t, `[{"heading": "email", "field": "email", "needsChoice": false}, {"heading": "Actve", "field": null, "needsChoice": true},
		{"heading": "Shoe size", "field": null, "needsChoice": false}]`, string(report.Columns))
	choose("shoes").Fails(t, fault.InvalidInput)
	require.Equal(t, "applied=true assigned=0 updated=0 unchanged=1", choose(nil).OK(t).outline())
	require.True(t, choose("is_active").OK(t).Applied)
	require.Equal(t, []string{"ana@example.com||CAJERO|false"}, memberStates(t, env, tenant))
}

func TestAnImportStoresNoNumberOrHashAsANameAndQuotesNoShiftedPassword(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 20)
	for _, cell := range []string{"0", "2026-01-31", "31-Jan", "TRUE", "=B2&C2", "MuÃ±oz", "Mu?oz", "O&#39;Brien", importedHash(t)} {
		report := importWith(env, tenant, "email,name,role,password\nana@example.com,"+cell+",CAJERO,"+newPassword, nil).OK(t)
		require.Equal(t, "applied=false assigned=0 updated=0 unchanged=0; 2 full_name INVALID_INPUT", report.outline(), cell)
		require.NotContains(t, report.Problems[0].Message, cell)
	}
	for header, secret := range map[string]string{"password": newPassword, "password_hash": importedHash(t)} {
		report := importWith(env, tenant, "email,role,"+header+"\nana@example.com,"+secret, nil).OK(t)
		require.Equal(t, "ROLE_NOT_FOUND", report.Problems[0].Code)
		require.NotContains(t, fmt.Sprint(report), secret)
	}

	for _, header := range []string{"Clave", "password_hash"} {
		report := importWith(env, tenant, "email,role,"+header+"\nana@example.com,"+newPassword,
			apitest.Vars{"columns": []any{apitest.Vars{"heading": "Clave"}}}).OK(t)
		require.Equal(t, "ROLE_NOT_FOUND", report.Problems[0].Code)
		require.NotContains(t, fmt.Sprint(report), newPassword)
	}

	// What is stored already is no change, however odd.
	for email, name := range map[string]string{"'lena@example.com": "'Lena", "seven@example.com": "007", "null@example.com": "NULL"} {
		input := apitest.Newcomer(email)
		input.FullName = &name
		env.Admin.AssignUser(tenant.Id, input).OK(t)
	}
	for _, file := range []string{env.Admin.Get(exportPath(tenant.Id)).OK(t), "email,first name\nseven@example.com,James"} {
		report := importWith(env, tenant, file, nil).OK(t)
		require.True(t, report.Applied)
		require.Empty(t, report.Changes)
	}
}

func TestTheImportCommandTakesChoicesAndAppliesWhatItShowed(t *testing.T) {
	t.Parallel()
	settings := []string{"TENANTD_DATA_DIR=" + t.TempDir(), "TENANTD_ADMIN_PASSWORD=" + apitest.AdminPassword}
	server := apitest.Serve(t, apitest.Command(t, settings, "serve"))
	admin := server.Anonymous.WithToken(server.Anonymous.Login(apitest.AdminEmail, apitest.AdminPassword).OK(t).AccessToken)
	tenant := admin.CreateTenant(gql.CreateTenantInput{Name: "Acme", MaxUsersOverride: new(2)}).OK(t)
	admin.AssignUser(tenant.Id, apitest.Newcomer("ana@example.com")).OK(t)
	file := saveFile(t, t.TempDir(), "staff.csv", "Contacto;Baja, sí o no;Clave\nana@example.com;sí;A1\nbo@example.com;no;B2")
	run := func(args ...string) shellRun {
		return runWith(t, settings, append([]string{"import", file, "--tenant=acme", "--default-role=bodeguero", "--without-password=create",
			"--column=Contacto=email", "--column=Baja, sí o no=is_inactive", "--skip-column=Clave"}, args...)...)
	}

	preview := run("--dry-run").exits(t, 0)
	require.Contains(t, preview, `warning: line 1: These columns are skipped: "Clave".`)
	require.Contains(t, preview, `line 2: update ana@example.com: is_active "true" -> "false"`)
	require.Contains(t, preview, `line 3: create bo@example.com: role_name "BODEGUERO", is_active "true"`)
	require.Contains(t, run("--fingerprint=0").exits(t, 1), "no longer those of the preview")
	require.Contains(t, run(strings.Fields(regexp.MustCompile(`--fingerprint \w+`).FindString(preview))...).exits(t, 0), "Imported: 1 assigned, 1 updated")
}

func TestAnAdoptionsReportHasEmptyListsForWhatOnlyAnImportFills(t *testing.T) {
	env := start(t)
	oldShop(t, env)
	require.JSONEq(t, `{"adoptTenant": {"report": {"changes": [], "columns": [], "fingerprint": null}}}`, env.Admin.Query(`mutation {
		adoptTenant(input: {name: "Old shop", maxUsersOverride: 5}, schemaName: "Old Shop", dryRun: true) {
			report { changes { line } columns { heading } fingerprint } } }`, nil).OK(t))
}
