package acceptance

import (
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
	"example.com/tenantd/internal/test/pgtest"
)

// grants is what a role grants in each tenant, or "none" where it is missing.
func grants(t *testing.T, env *apitest.Env, name string, tenants ...*gql.Tenant) []string {
	t.Helper()
	return pluck(tenants, func(tenant *gql.Tenant) string {
		for _, role := range rolesOf(t, env, tenant) {
			if role.Name == name {
				return strings.Join(role.Permissions, " ")
			}
		}
		return "none"
	})
}

func TestRoleIsAddedToEveryTenantThatLacksIt(t *testing.T) {
	env := start(t)
	plain, own, suspended := env.Tenant(t, 1), env.Tenant(t, 1), env.Tenant(t, 1)
	env.Admin.CreateRole(own.Id, gql.CreateRoleInput{Name: "Auditor", Permissions: []string{"books"}}).OK(t)
	setTenantActive(env, suspended, false).OK(t)
	add := []string{"roles", "add", "Auditor", "--grant=reports,logs", "--description=Reads everything"}

	env.RequireUnchanged(t, func() {
		out := runBeside(t, env, append(add, "--dry-run")...).exits(t, 0)
		require.Contains(t, out, plain.Slug+`: "Auditor" would be added`)
		require.Contains(t, out, "nothing was changed")
	})
	out := runBeside(t, env, add...).exits(t, 0)
	require.Contains(t, out, own.Slug+`: keeps its own "Auditor", which grants ["books"]`)
	require.Contains(t, out, "Of 3 tenants: 2 changed, 1 unchanged")
	require.Equal(t, []string{"logs reports", "books", "logs reports"}, grants(t, env, "Auditor", plain, own, suspended))
	events := env.Events(t, gql.AuditFilter{Action: new("role.created")})
	require.Len(t, events, 3)
	require.Equal(t, "tenantd roles add", events[0].Actor)

	env.RequireUnchanged(t, func() { require.Contains(t, runBeside(t, env, add...).exits(t, 0), "0 changed, 3 unchanged") })
}

func TestSinglePermissionsChangeAndWhatATenantCustomisedStays(t *testing.T) {
	env := start(t)
	plain, custom, without := env.Tenant(t, 1), env.Tenant(t, 1), env.Tenant(t, 1)
	execIn(t, env, custom, `UPDATE app.roles SET description = 'Ours', permissions = '{"cash": true, " tips ": true, "limit": 5}' WHERE name = 'CAJERO'`)
	env.Admin.DeleteRole(without.Id, apitest.Cajero).OK(t)
	change := []string{"roles", "change", "cajero", "--grant=refunds", "--withdraw=cash"}

	out := runBeside(t, env, change...).exits(t, 0)
	require.Contains(t, out, custom.Slug+`: "CAJERO" changed: granted ["refunds"]; withdrawn ["cash"]`)
	require.Contains(t, out, without.Slug+": has no such role")
	require.Equal(t, []string{"refunds sales", " tips  refunds", "none"}, grants(t, env, apitest.Cajero, plain, custom, without))
	require.Equal(t, "Ours 5", apitest.Value[string](t, env,
		"SELECT description || ' ' || (permissions->>'limit') FROM "+apitest.Table(custom, "roles")+" WHERE name = 'CAJERO'"))
	env.RequireUnchanged(t, func() { runBeside(t, env, change...).exits(t, 0) })

	runBeside(t, env, "roles", "change", "CAJERO", "--grant=sales", "--withdraw-others", "--tenant", custom.Slug).exits(t, 0)
	require.Equal(t, []string{"refunds sales", "sales"}, grants(t, env, apitest.Cajero, plain, custom))
}

func TestRenameInAllTenantsGoesPastThoseThatCannotTakeIt(t *testing.T) {
	env := start(t)
	broken, taken, healthy := env.Tenant(t, 2), env.Tenant(t, 2), env.Tenant(t, 2)
	member := env.Assign(t, healthy, "ana@example.com")
	env.Invite(t, healthy, "luis@example.com")
	execIn(t, env, broken, "ALTER TABLE app.roles ADD CONSTRAINT closed CHECK (false) NOT VALID")
	env.Admin.CreateRole(taken.Id, gql.CreateRoleInput{Name: "Till"}).OK(t)
	rename := []string{"roles", "change", "CAJERO", "--rename=Till", "--grant=tips", "--json"}
	type outcome struct{ Slug, Effect, Error string }
	effects := func(exit int, args ...string) []string {
		report := decodeJSON[struct{ Tenants []outcome }](t, runBeside(t, env, args...).exits(t, exit))
		return pluck(report.Tenants, func(o outcome) string { return o.Effect })
	}

	env.RequireUnchanged(t, func() {
		require.Equal(t, []string{"failed", "failed", "changed"}, effects(1, append(rename, "--dry-run")...))
	})
	require.Equal(t, []string{"failed", "failed", "changed"}, effects(1, rename...))
	require.Equal(t, "Till", env.MirrorOf(t, healthy, member.UserId).Role)
	require.Equal(t, "Till", env.Invitations(t, healthy)[0].RoleName)

	execIn(t, env, broken, "ALTER TABLE app.roles DROP CONSTRAINT closed")
	env.Admin.DeleteRole(taken.Id, apitest.Cajero).OK(t)
	require.Equal(t, []string{"changed", "unchanged", "unchanged"}, effects(0, rename...))
	require.Equal(t, []string{"cash sales tips", "", "cash sales tips"}, grants(t, env, "Till", broken, taken, healthy),
		"a tenant's own role of the new name gains nothing")
}

func TestKilledRoleChangeLeavesNoTenantHalfDoneAndIsFinishedByTheNext(t *testing.T) {
	pgtest.SkipOnCitus(t, "an advisory lock that holds up a trigger on another node")
	env := start(t)
	tenants := []*gql.Tenant{env.Tenant(t, 1), env.Tenant(t, 1), env.Tenant(t, 1)}
	for _, tenant := range tenants {
		env.Assign(t, tenant, "ana@example.com")
	}
	// The second tenant stops after its role is renamed and before its member's row is, for as long as the test holds the lock.
	env.Exec(t, `CREATE FUNCTION public.pause() RETURNS trigger LANGUAGE plpgsql SET lock_timeout = 0
		AS 'BEGIN PERFORM pg_advisory_xact_lock(4242); RETURN NEW; END'`)
	execIn(t, env, tenants[1], "CREATE TRIGGER pause BEFORE UPDATE ON app.users FOR EACH ROW EXECUTE FUNCTION public.pause()")
	release := holdLock(t, env, "SELECT pg_advisory_xact_lock(4242)")
	rename := []string{"roles", "change", "CAJERO", "--rename=Till", "--withdraw=cash", "--parallel=1"}

	killed := apitest.Command(t, settingsOf(env), rename...)
	awaitLine(t, startReading(t, killed), tenants[0].Slug+`: "CAJERO" changed`)
	require.Eventually(t, func() bool {
		return apitest.Value[bool](t, env, `SELECT EXISTS (SELECT FROM pg_locks WHERE objid = 4242 AND NOT granted
			AND database = (SELECT oid FROM pg_database WHERE datname = current_database()))`)
	}, time.Minute, 20*time.Millisecond)
	require.NoError(t, killed.Process.Kill())
	require.Error(t, killed.Wait())
	release()
	require.Equal(t, []string{"sales", "none", "none"}, grants(t, env, "Till", tenants...))
	require.Empty(t, env.Disagreements(t))

	require.Contains(t, runBeside(t, env, rename...).exits(t, 0), "2 changed, 1 unchanged")
	require.Equal(t, []string{"sales", "sales", "sales"}, grants(t, env, "Till", tenants...))
	require.Len(t, env.Events(t, gql.AuditFilter{Action: new("role.updated")}), 3)
}

func TestRoleCommandsRefuseWhatCannotBeMeant(t *testing.T) {
	env := start(t)
	env.Tenant(t, 1)
	env.RequireUnchanged(t, func() {
		for want, args := range map[string][]string{
			"say what to change":         {"change", "CAJERO"},
			"both granted and withdrawn": {"change", "CAJERO", "--grant=a", "--withdraw= a"},
			"name":                       {"change", "CAJERO", "--rename= "},
			`found no role "CAJRO"`:      {"change", "CAJRO", "--grant=a"},
			"No tenant has the slug":     {"add", "Guest", "--tenant=nobody"},
		} {
			refused := runBeside(t, env, append([]string{"roles"}, args...)...)
			refused.exits(t, 1)
			require.Contains(t, refused.err, want)
		}
	})
}

func TestRoleCommandsFollowTheLayout(t *testing.T) {
	t.Parallel()
	env := apitest.MovedIn(t, "django")
	env.RequireUnchanged(t, func() {
		require.Contains(t, runBeside(t, env, "roles", "add", "Guest", "--grant=x").exits(t, 1), "only the application sets permissions")
	})
	require.Contains(t, runBeside(t, env, "roles", "add", "Guest").exits(t, 0), `"Guest" added`)
	require.Contains(t, runBeside(t, env, "roles", "change", "Guest", "--rename=Visitor").exits(t, 0), `changed: name "Visitor"`)
}
