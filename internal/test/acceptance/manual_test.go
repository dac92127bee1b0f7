package acceptance

import (
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/app"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
	"example.com/tenantd/internal/test/manual"
	"example.com/tenantd/internal/test/pgtest"
	"example.com/tenantd/internal/test/smtptest"
)

// These tests run the manual's examples that need only Go and PostgreSQL. The runbook's tests run the others.

// afterTheReadme is a server as the README's example leaves it, which the other pages build on.
func afterTheReadme(t *testing.T, options ...apitest.Option) (*apitest.Env, *gql.Tenant) {
	t.Helper()
	env := start(t, options...)
	acme := env.Admin.CreateTenant(gql.CreateTenantInput{Name: "Acme", MaxUsersOverride: new(3)}).OK(t)
	env.Admin.AssignUser(acme.Id, gql.AssignUserInput{Email: "ana@example.com", Password: new("correct horse"), RoleName: apitest.Cajero}).OK(t)
	return env, acme
}

// script prepares shell commands in a folder, with tenantd on the path and the settings of [apitest.Command].
func script(t *testing.T, dir, commands string, settings ...string) *exec.Cmd {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), "sh", "-ec", commands)
	path := "PATH=" + filepath.Dir(apitest.Binary(t)) + ":" + os.Getenv("PATH")
	cmd.Dir, cmd.Env = dir, apitest.Command(t, append([]string{path}, settings...)).Env
	return cmd
}

// serveScript runs a [script] that starts a server, and stops all its processes when the test ends.
func serveScript(t *testing.T, cmd *exec.Cmd) *apitest.Process {
	t.Helper()
	cmd.Cancel = func() error { return syscall.Kill(-cmd.Process.Pid, syscall.SIGTERM) }
	return apitest.Serve(t, cmd)
}

func TestManualSignsAMemberInToTheirApplication(t *testing.T) {
	env, acme := afterTheReadme(t)
	steps := manual.Examples(t, "tenant-tokens.md", "graphql")
	require.Len(t, steps, 3)
	ana := env.Anonymous.WithToken(valueOf[gql.Session](t, env.Anonymous.Query(steps[0], nil)).AccessToken)
	require.Contains(t, ana.Query(steps[1], nil).OK(t), `"name":"Acme"`)
	claims, err := verifyForTenant(fetchKeys(t, env.Anonymous), valueOf[gql.TenantToken](t, ana.Query(steps[2], nil)).AccessToken, acme)
	require.NoError(t, err)
	require.Equal(t, tenantClaims{claims.Claims, "1", "tenant_1", "CAJERO", []string{"cash", "sales"}}, claims)
}

func TestManualMakesAnAdminWhoInvites(t *testing.T) {
	env, _ := afterTheReadme(t)
	env.Admin.Query(manual.Example(t, "api.md#tenant-admins", "graphql"), nil).OK(t)
	ana := env.Anonymous.WithToken(env.Anonymous.Login("ana@example.com", "correct horse").OK(t).AccessToken)
	ana.Query(manual.Example(t, "api.md#invitations", "graphql"), nil).OK(t)
	env.Anonymous.AcceptInvitation(env.OneMail(t).Token, new(newPassword), nil).OK(t)
}

func TestManualsEditConflictsTheSecondTime(t *testing.T) {
	env, _ := afterTheReadme(t)
	edit := manual.Example(t, "api.md#concurrent-edits", "graphql")
	env.Admin.Query(edit, nil).OK(t)
	env.Admin.Query(edit, nil).Fails(t, "EDIT_CONFLICT")
}

func TestManualResetsAPassword(t *testing.T) {
	env := start(t)
	env.Assign(t, env.Tenant(t, 1), "ana@example.com")
	steps := manual.Examples(t, "sign-in.md#password-reset", "graphql")
	require.Len(t, steps, 2)
	env.Anonymous.Query(steps[0], nil).OK(t)
	env.Anonymous.Query(strings.Replace(steps[1], "FROM THE LINK", env.OneMail(t).Token, 1), nil).OK(t)
	env.Anonymous.Login("ana@example.com", "correct horse").OK(t)
}

func TestManualShowsARealErrorAndItsLogLine(t *testing.T) {
	env := start(t)
	tenant := env.Admin.CreateTenant(gql.CreateTenantInput{Name: "Acme", PlanId: &env.Plan(t, 3).Id}).OK(t)
	env.Fill(t, tenant, 3)
	refused := env.Admin.AssignUser(tenant.Id, apitest.Newcomer("ana@example.com")).Fails(t, fault.UserLimitExceeded)
	require.Equal(t, decodeJSON[apitest.Refusal](t, manual.Example(t, "api.md#errors", "json")), refused)

	logged := regexp.MustCompile(`.*USER_LIMIT_EXCEEDED.*`)
	require.Eventually(t, func() bool { return logged.MatchString(env.Logs()) }, time.Minute, 10*time.Millisecond)
	shown, line := decodeJSON[map[string]any](t, manual.Example(t, "deployment.md#logs", "json")), decodeJSON[map[string]any](t, logged.FindString(env.Logs()))
	require.ElementsMatch(t, slices.Collect(maps.Keys(shown)), slices.Collect(maps.Keys(line)))
	for _, varying := range []string{"time", "ms", "client", "request_id"} {
		line[varying] = shown[varying]
	}
	require.Equal(t, shown, line)
}

func TestManualImportsAndExportsAList(t *testing.T) {
	env, _ := afterTheReadme(t)
	dir := t.TempDir()
	saveFile(t, dir, "staff.csv", manual.Example(t, "import-export.md", "csv"))
	run(t, script(t, dir, manual.Example(t, "import-export.md#importing-and-exporting-staff-lists", "sh"), settingsOf(env)...))
	exported, err := os.ReadFile(filepath.Join(dir, "acme.csv"))
	require.NoError(t, err)
	require.Contains(t, string(exported), "lucia@example.com,Lucía Muñoz,CAJERO,")
}

func TestManualReplacesTheDefaultRoles(t *testing.T) {
	file := saveFile(t, t.TempDir(), "roles.json", manual.Example(t, "tenant-tables.md#roles", "json"))
	env := start(t, func(config *app.Config) { config.DefaultRolesFile = file })
	env.Tenant(t, 1)
	require.Equal(t, []string{`Owner {"all": true}`, `Clerk {"sales": true}`},
		apitest.Column[string](t, env, "SELECT name || ' ' || permissions FROM tenant_1.roles ORDER BY id"))
}

func TestManualRepairsAndMigratesATenant(t *testing.T) {
	env, _ := afterTheReadme(t)
	dir := t.TempDir()
	env.Exec(t, "DELETE FROM tenant_1.users")
	require.Contains(t, run(t, script(t, dir, manual.Example(t, "tenant-tables.md#drift", "sh"), settingsOf(env)...)), "1 repaired")

	require.NoError(t, os.Mkdir(filepath.Join(dir, "migrations"), 0o700))
	saveFile(t, dir, "migrations/001_sales.sql", manual.Example(t, "tenant-tables.md#your-own-tables", "sql"))
	run(t, script(t, dir, manual.Example(t, "tenant-tables.md#your-own-tables", "sh"), settingsOf(env)...))
	require.Zero(t, apitest.Value[int](t, env, "SELECT count(*) FROM tenant_1.sales"))
}

func TestManualStartsAProductionServer(t *testing.T) {
	t.Parallel()
	server := serveScript(t, script(t, t.TempDir(), manual.Example(t, "deployment.md#running-in-production", "sh",
		"postgres://tenantd:SECRET@db.example.com/tenantd?sslmode=verify-full", pgtest.NewDatabase(t), "10.0.0.5:8080", "127.0.0.1:0")))
	server.Anonymous.Query(`{ passkeyOrigin }`, nil).OK(t)
	require.Eventually(t, func() bool { return strings.Contains(server.Output(), `"msg":"request"`) }, time.Minute, 10*time.Millisecond)
}

func TestManualSendsMailFromItsOwnTemplates(t *testing.T) {
	env, _ := afterTheReadme(t)
	dir, smtp := t.TempDir(), smtptest.Start(t, smtptest.Options{ImplicitTLS: true})
	run(t, script(t, dir, manual.Example(t, "deployment.md#templates", "sh")))
	require.FileExists(t, filepath.Join(dir, "templates", "reset-password.subject.txt"))
	saveFile(t, dir, "templates/reset-password.subject.txt", "For {{.Email}}")

	serve := manual.Example(t, "deployment.md#mail", "sh", "apikey:SECRET@smtp.example.com", smtp.Addr+"?ca="+smtp.CAFile)
	server := serveScript(t, script(t, dir, serve, append(settingsOf(env), "TENANTD_MAIL_TEMPLATES=templates")...))
	server.Anonymous.RequestPasswordReset("ana@example.com").OK(t)
	require.Eventually(t, func() bool { return len(smtp.Received()) == 1 }, time.Minute, 20*time.Millisecond)
	mail := apitest.ParseMail(t, smtp.Received()[0].Content)
	require.Equal(t, "For ana@example.com", mail.Subject)
	require.Equal(t, "accounts@example.com", smtp.Received()[0].From)
	require.Contains(t, mail.Link, "https://admin.example.com/reset-password#token=")
}

// Without a cluster, PostgreSQL can still judge the syntax: it parses a DO block whole before it runs any of it.
func TestManualsSetUpOfCitusParses(t *testing.T) {
	env := start(t)
	env.Exec(t, "DO $$ BEGIN RETURN;\n"+manual.Example(t, "deployment.md#citus", "sql", `\connect tenantd`, "")+"END $$")
}
