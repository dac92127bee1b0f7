package acceptance

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"
	"golang.org/x/crypto/bcrypt"

	"example.com/tenantd/internal/app"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

const (
	reportFields     = `applied assigned updated unchanged problems { line field code message }`
	importedPassword = "a password from elsewhere"
)

type importReport struct {
	Applied                      bool
	Assigned, Updated, Unchanged int
	Problems                     []struct {
		Line                 int
		Field, Code, Message string
	}
}

// outline is a report in one line, without its messages.
func (r importReport) outline() string {
	outline := fmt.Sprintf("applied=%t assigned=%d updated=%d unchanged=%d", r.Applied, r.Assigned, r.Updated, r.Unchanged)
	for _, p := range r.Problems {
		outline += fmt.Sprintf("; %d %s %s", p.Line, p.Field, p.Code)
	}
	return outline
}

// decodeResult reads the field that an untyped operation has aliased as result.
func decodeResult[T any](raw apitest.Result[string]) apitest.Result[T] {
	var data struct{ Result T }
	if raw.Err == nil {
		raw.Err = json.Unmarshal([]byte(raw.Value), &data)
	}
	return apitest.Result[T]{Value: data.Result, Err: raw.Err}
}

func importFile(env *apitest.Env, tenantID, file string, dryRun bool) apitest.Result[importReport] {
	return decodeResult[importReport](env.Admin.Upload(`mutation($id: ID!, $file: Upload!, $dry: Boolean) {
		result: importTenantUsers(tenantId: $id, file: $file, dryRun: $dry) {`+reportFields+`} }`,
		apitest.Vars{"id": tenantID, "dry": dryRun}, "staff", []byte(file)))
}

func importedHash(t *testing.T) string {
	t.Helper()
	hash, err := bcrypt.GenerateFromPassword([]byte(importedPassword), bcrypt.MinCost)
	require.NoError(t, err)
	return string(hash)
}

// hashedList is a file that assigns list0@example.com and so on.
func hashedList(t *testing.T, n int) string {
	t.Helper()
	hash := importedHash(t)
	var file strings.Builder
	file.WriteString("email,role_name,password_hash\n")
	for i := range n {
		fmt.Fprintf(&file, "list%d@example.com,CAJERO,%s\n", i, hash)
	}
	return file.String()
}

func memberStates(t *testing.T, env *apitest.Env, tenant *gql.Tenant) []string {
	t.Helper()
	return pluck(env.Mirror(t, tenant), func(row apitest.MirrorRow) string {
		return fmt.Sprint(row.Email, "|", row.FullName, "|", row.RoleOfID, "|", row.IsActive)
	})
}

func TestImportAssignsAndUpdatesOnceAndKeepsExistingPasswords(t *testing.T) {
	env := start(t)
	tenant, other := env.Tenant(t, 4), env.Tenant(t, 1)
	env.Assign(t, tenant, "member@example.com")
	env.Assign(t, other, "known@example.com")
	file := "email,full_name,role_name,password,password_hash,is_active\n" +
		"member@example.com,,bodeguero,short,,\n" +
		"KNOWN@example.com,Kim Known,CAJERO,," + importedHash(t) + ",\n" +
		"plain@example.com,Pía Muñoz,CAJERO," + newPassword + ",,yes\n" +
		"hashed@example.com,,ADMINISTRADOR,," + importedHash(t) + ",no\n"

	env.RequireUnchanged(t, func() {
		require.Equal(t, "applied=false assigned=3 updated=1 unchanged=0", importFile(env, tenant.Id, file, true).OK(t).outline())
	})
	events := len(env.Events(t, gql.AuditFilter{}))
	require.Equal(t, "applied=true assigned=3 updated=1 unchanged=0", importFile(env, tenant.Id, file, false).OK(t).outline())
	require.Len(t, env.Events(t, gql.AuditFilter{}), events+4, "one event for each row")
	require.Equal(t, []string{
		"member@example.com||BODEGUERO|true", "known@example.com|Kim Known|CAJERO|true",
		"plain@example.com|Pía Muñoz|CAJERO|true", "hashed@example.com||ADMINISTRADOR|false",
	}, memberStates(t, env, tenant))
	require.Equal(t, []string{"known@example.com|Kim Known|CAJERO|true"}, memberStates(t, env, other))

	for email, password := range map[string]string{
		"member@example.com": apitest.Password, "known@example.com": apitest.Password,
		"plain@example.com": newPassword, "hashed@example.com": importedPassword,
	} {
		env.Anonymous.Login(email, password).OK(t)
	}
	env.RequireUnchanged(t, func() {
		for _, again := range []string{file, "email\nmember@example.com\nknown@example.com\nplain@example.com\nhashed@example.com"} {
			require.Equal(t, "applied=true assigned=0 updated=0 unchanged=4", importFile(env, tenant.Id, again, false).OK(t).outline())
		}
	})
}

func TestAFailedImportListsEveryProblemAndStoresNothing(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 20)
	file := "Staff\nemail,role,password,password_hash,active\n" +
		"good@example.com,CAJERO," + newPassword + "\n" +
		"not an email,PILOTO," + newPassword + "\n\n" +
		"nopassword@example.com,CAJERO\n" +
		"short@example.com,,short,,perhaps\n" +
		"costly@example.com,CAJERO,,$2b$31$" + strings.Repeat("a", 53) + "\n" +
		"GOOD@example.com,CAJERO," + newPassword + "\n"

	for _, dryRun := range []bool{true, false} {
		env.RequireUnchanged(t, func() {
			report := importFile(env, tenant.Id, file, dryRun).OK(t)
			require.Equal(t, "applied=false assigned=1 updated=0 unchanged=0; 4 email INVALID_INPUT; 4 role_name ROLE_NOT_FOUND; "+
				"6 password PASSWORD_REQUIRED; 7 is_active INVALID_INPUT; 7 role_name INVALID_INPUT; 7 password INVALID_INPUT; "+
				"8 password_hash INVALID_INPUT; 9 email INVALID_INPUT", report.outline())
			requireNoSecret(t, fmt.Sprint(report))
		})
	}
}

func TestImportJudgesSeatsOnTheEndResult(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 2)
	outcome := func(rows string) string {
		rows = strings.ReplaceAll(rows, ":", "@example.com,CAJERO,"+newPassword+",")
		return importFile(env, tenant.Id, "email,role,password,active\n"+strings.ReplaceAll(rows, " /", "\n"), false).OK(t).outline()
	}
	require.Equal(t, "applied=true assigned=3 updated=0 unchanged=0", outcome("a:1 /b:1 /c:0"))
	require.Equal(t, "applied=true assigned=1 updated=3 unchanged=0", outcome("d:1 /c:1 /a:0 /b:0"), "a swap in a full tenant")
	env.RequireUnchanged(t, func() {
		require.Equal(t, "applied=false assigned=0 updated=2 unchanged=0; 3  USER_LIMIT_EXCEEDED", outcome("a:1 /e:1 /c:0"))
	})

	env.Admin.UpdateTenant(tenant.Id, gql.UpdateTenantInput{MaxUsersOverride: new(0)}).OK(t)
	require.Equal(t, "applied=true assigned=0 updated=1 unchanged=1", outcome("c:0 /d:1"), "an over-limit tenant may shrink")
}

func TestAnImportThatTheTenantsTableRefusesStoresNothing(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 6000)
	env.Exec(t, "ALTER TABLE "+apitest.Table(tenant, "users")+" ADD CHECK (email <> 'list5009@example.com')")
	env.RequireUnchanged(t, func() {
		importFile(env, tenant.Id, hashedList(t, 5010), true).Fails(t, fault.SyncFailed)
		importFile(env, tenant.Id, hashedList(t, 5010), false).Fails(t, fault.SyncFailed)
	})
}

func TestImportRefusesMissingAndSuspendedTenantsAndHugeFiles(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 5)
	importFile(env, missingID, hashedList(t, 1), false).Fails(t, fault.TenantNotFound)
	importFile(env, tenant.Id, "email\n"+strings.Repeat("a\n", 100_001), false).Fails(t, fault.RequestTooLarge)
	setTenantActive(env, tenant, false).OK(t)
	importFile(env, tenant.Id, hashedList(t, 1), false).Fails(t, fault.TenantInactive)
}

func TestImportReadsAWorkbookAndASpanishWindowsFileAlike(t *testing.T) {
	env := start(t)
	book := excelize.NewFile()
	require.NoError(t, book.SetSheetRow("Sheet1", "B2", &[]any{"Email", "Full name", "Role", "Password", "Active"}))
	require.NoError(t, book.SetSheetRow("Sheet1", "B3", &[]any{"ana@example.com", "Ana Muñoz", "Cajero", 12345678, true}))
	workbook, err := book.WriteToBuffer()
	require.NoError(t, err)

	for _, file := range []string{
		workbook.String(),
		"Personal;;\r\n\r\nActivo;Contrase\xf1a;Rol;Nombre;Correo\r\nS\xed;12345678;cajero;Ana Mu\xf1oz;ana@example.com\r\n;;;;\r\n",
	} {
		tenant := env.Tenant(t, 1)
		require.Equal(t, "applied=true assigned=1 updated=0 unchanged=0", importFile(env, tenant.Id, file, false).OK(t).outline())
		require.Equal(t, []string{"ana@example.com|Ana Muñoz|CAJERO|true"}, memberStates(t, env, tenant))
		env.Admin.DeleteUser(env.Anonymous.Login("ana@example.com", "12345678").OK(t).User.Id).OK(t)
	}
}

func TestImportNeedsNoMoreStatementsForMoreRows(t *testing.T) {
	env := start(t, func(config *app.Config) { config.MaxConnections = 1 }) // On Citus, a new connection has a statement of its own.
	statements := func(rows int) int {
		tenant := env.Tenant(t, rows)
		file := strings.ReplaceAll(hashedList(t, rows), "list", tenant.Slug)
		return len(env.Statements(func() { require.Equal(t, rows, importFile(env, tenant.Id, file, false).OK(t).Assigned) }))
	}
	require.Equal(t, statements(2), statements(500))
}

func TestSimultaneousImportsShareAccountsAndKeepTheLimit(t *testing.T) {
	env := start(t)
	file := hashedList(t, 50)
	tenants := []*gql.Tenant{env.Tenant(t, 50), env.Tenant(t, 50), env.Tenant(t, 50)}
	for _, result := range together(3, func(i int) apitest.Result[importReport] { return importFile(env, tenants[i].Id, file, false) }) {
		require.Equal(t, 50, result.OK(t).Assigned)
	}
	require.Equal(t, 51, apitest.Value[int](t, env, "SELECT count(*) FROM saas_users"))

	tenant := env.Tenant(t, 60)
	results := together(2, func(i int) apitest.Result[importReport] {
		return importFile(env, tenant.Id, strings.ReplaceAll(file, "list", fmt.Sprint("team", i)), false)
	})
	require.NotEqual(t, results[0].OK(t).Applied, results[1].OK(t).Applied)
	require.Len(t, env.Mirror(t, tenant), 50)
}
