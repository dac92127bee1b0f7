package acceptance

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

// shellRun is a command that has ended.
type shellRun struct {
	out, err string
	exit     int
}

// runBeside runs the real binary with the database and migrations of a running server.
func runBeside(t *testing.T, env *apitest.Env, args ...string) shellRun {
	t.Helper()
	return runWith(t, settingsOf(env), args...)
}

func settingsOf(env *apitest.Env) []string {
	return []string{"DATABASE_URL=" + env.Config.DatabaseURL, "TENANTD_TENANT_MIGRATIONS=" + env.Config.TenantMigrationsDir}
}

func runWith(t *testing.T, settings []string, args ...string) shellRun {
	t.Helper()
	var out, errs bytes.Buffer
	cmd := apitest.Command(t, settings, args...)
	cmd.Stdout, cmd.Stderr = &out, &errs
	require.NoError(t, cmd.Start())
	_ = cmd.Wait()
	return shellRun{out.String(), errs.String(), cmd.ProcessState.ExitCode()}
}

// exits requires an exit code, and returns the standard output.
func (r shellRun) exits(t *testing.T, code int) string {
	t.Helper()
	require.Equal(t, code, r.exit, r.out+r.err)
	return r.out
}

func decodeJSON[T any](t *testing.T, text string) (value T) {
	t.Helper()
	require.NoError(t, json.Unmarshal([]byte(text), &value), text)
	return value
}

func saveFile(t *testing.T, dir, name, content string) string {
	t.Helper()
	path := filepath.Join(dir, name)
	require.NoError(t, os.WriteFile(path, []byte(content), 0o600))
	return path
}

func TestDoctorReportsABrokenTenantAndFinishesTheRest(t *testing.T) {
	env := start(t)
	broken, drifted, healthy := env.Tenant(t, 1), env.Tenant(t, 1), env.Tenant(t, 1)
	for _, tenant := range []*gql.Tenant{broken, drifted, healthy} {
		env.Assign(t, tenant, "ana@example.com")
	}
	require.Equal(t, shellRun{out: "Checked 3 tenants: 3 healthy, 0 repaired, 0 with drift, 0 failed.\n"}, runBeside(t, env, "doctor"))

	execIn(t, env, broken, "ALTER TABLE app.users RENAME email TO mail")
	execIn(t, env, drifted, "DELETE FROM app.users")
	env.RequireUnchanged(t, func() {
		require.Contains(t, runBeside(t, env, "doctor", "--tenant", drifted.Slug).exits(t, 1), `USER_MISSING       "ana@example.com"`)
	})
	checkup := decodeJSON[struct {
		Checked int
		Tenants []struct {
			TenantID, Error string
			Repaired        bool
			Drift           []drift
		}
	}](t, runBeside(t, env, "doctor", "--repair", "--json", "--parallel=1").exits(t, 1))
	require.Equal(t, 3, checkup.Checked)
	require.Len(t, checkup.Tenants, 2)
	require.Equal(t, broken.Id, checkup.Tenants[0].TenantID)
	require.Contains(t, checkup.Tenants[0].Error, "email does not exist")
	require.True(t, checkup.Tenants[1].Repaired)
	require.Equal(t, "USER_MISSING", checkup.Tenants[1].Drift[0].Kind)

	execIn(t, env, broken, "ALTER TABLE app.users RENAME mail TO email")
	execIn(t, env, broken, "DELETE FROM app.users")
	require.Contains(t, runBeside(t, env, "doctor", "--repair").exits(t, 0), "2 healthy, 1 repaired")
}

func TestAdoptCommand(t *testing.T) {
	env := start(t)
	oldShop(t, env)
	plan := env.Plan(t, 5)
	env.RequireUnchanged(t, func() {
		require.Contains(t, runBeside(t, env, "adopt", "Old Shop", "--json").exits(t, 1), `"code": "USER_LIMIT_EXCEEDED"`)
		require.Contains(t, runBeside(t, env, "adopt", "Old Shop", "--max-users=2", "--dry-run").exits(t, 0), "can be adopted, with 3 members")
	})
	adopted := decodeJSON[adoption](t, runBeside(t, env, "adopt", "Old Shop", "--plan", plan.Name, "--json").exits(t, 0))
	require.Equal(t, "old-shop", adopted.Tenant.Slug)
	require.Len(t, env.Admin.TenantUsers(adopted.Tenant.Id).OK(t), 3)
	require.Equal(t, "tenantd adopt", env.Events(t, gql.AuditFilter{Action: new("tenant.adopted")})[0].Actor)
}

func TestImportAndExportCommandsWorkBesideAServerOnThePrivateDatabase(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	settings := []string{"TENANTD_DATA_DIR=" + t.TempDir(), "TENANTD_ADMIN_PASSWORD=" + apitest.AdminPassword}
	server := apitest.Serve(t, apitest.Command(t, settings, "serve"))
	admin := server.Anonymous.WithToken(server.Anonymous.Login(apitest.AdminEmail, apitest.AdminPassword).OK(t).AccessToken)
	tenant := admin.CreateTenant(gql.CreateTenantInput{Name: "Acme", MaxUsersOverride: new(2)}).OK(t)
	run := func(args ...string) shellRun { return runWith(t, settings, append(args, "--tenant=acme")...) }

	require.Contains(t, run("import", saveFile(t, dir, "three.csv", hashedList(t, 3))).exits(t, 1), "line 4: The tenant uses 0 of its 2 seats")
	two := saveFile(t, dir, "two.csv", hashedList(t, 2))
	require.Contains(t, run("import", two, "--dry-run").exits(t, 0), "nothing was changed")
	require.Equal(t, "Imported: 2 assigned, 0 updated, 0 unchanged.\n", run("import", two).exits(t, 0))

	require.Equal(t, admin.Get(exportPath(tenant.Id)).OK(t), run("export").exits(t, 0))
	require.Len(t, decodeJSON[struct{ Members []any }](t, run("export", "--json").exits(t, 0)).Members, 2)
	exported := filepath.Join(dir, "acme.csv")
	run("export", "--separator=semicolon", "-o", exported).exits(t, 0)
	require.Equal(t, "applied=true assigned=0 updated=0 unchanged=2",
		decodeJSON[importReport](t, run("import", exported, "--json").exits(t, 0)).outline())

	missing := runWith(t, settings, "export", "--tenant=nobody")
	require.Empty(t, missing.exits(t, 1))
	require.Contains(t, missing.err, `No tenant has the slug "nobody"`)
}
