package acceptance

import (
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/app"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
	"example.com/tenantd/internal/test/pgtest"
)

const (
	tornNorth, tornSouth = "tenant_761111111", "tenant_762222222"
	laravelElm           = "tenant3f2b8c1e-7a44-4d0b-9c55-0e6a1d2f4b77"
	laravelFir           = "tenant9d41e6a0-15c3-4f8e-b2d7-6c0a8e3b5f19"
)

// application is how one of the four reads its own tables.
type application struct {
	schema      string
	role, other string
	hashPrefix  string
	hasName     bool
	// read gives a person's name, roles, whether they may sign in, and the start of their hash.
	read string
	// table and hash name the users table and its column of hashes.
	table, hash string
}

var applications = map[string]application{
	"torn": {tornSouth, "VENDEDOR", "ADMINISTRADOR", "$2b$", true, `
		SELECT concat_ws('|', full_name, (SELECT name FROM app.roles WHERE id = role_id AND name = role), is_active AND password_hash IS NOT NULL, left(password_hash, 4))
		FROM app.users WHERE email = $1`, "users", "password_hash"},
	"django": {"alder", "Editors", "Billing", "pbkd", true, `
		SELECT concat_ws('|', first_name || ' ' || last_name,
			(SELECT string_agg(name, ',' ORDER BY name) FROM app.auth_user_groups m JOIN app.auth_group g ON g.id = group_id WHERE user_id = u.id),
			is_active AND password !~ '^!', left(nullif(password, '!'), 4))
		FROM app.auth_user u WHERE email = $1`, "auth_user", "password"},
	"rails": {"cedar", "member", "CAJERO", "$2a$", false, `
		SELECT concat_ws('|', (SELECT name FROM app.tenantd_roles WHERE id = tenantd_role_id), encrypted_password <> '', left(nullif(encrypted_password, ''), 4))
		FROM app.users WHERE email = $1`, "users", "encrypted_password"},
	"laravel": {laravelFir, "writer", "admin", "$2y$", true, `
		SELECT concat_ws('|', name,
			(SELECT string_agg(name || nullif(guard_name, 'api'), ',' ORDER BY name) FROM app.model_has_roles JOIN app.roles r ON r.id = role_id
				WHERE model_id = u.id AND model_type = 'App\Models\User'),
			password <> '', left(nullif(password, ''), 4))
		FROM app.users u WHERE email = $1`, "users", "password"},
}

// in puts a schema's quoted name in place of "app.".
func in(schema, sql string) string {
	return strings.ReplaceAll(sql, "app.", pgx.Identifier{schema}.Sanitize()+".")
}

func (a application) sees(t *testing.T, env *apitest.Env, email string) string {
	t.Helper()
	return strings.ReplaceAll(apitest.Value[string](t, env, in(a.schema, a.read), email), "web", "")
}

// active is what the application sees of someone who may sign in.
func (a application) active(name, role string) string {
	if !a.hasName {
		return role + "|t|" + a.hashPrefix
	}
	return name + "|" + role + "|t|" + a.hashPrefix
}

// forEachApplication ends by requiring that no tenant has drift.
func forEachApplication(t *testing.T, test func(*testing.T, *apitest.Env, application, *gql.Tenant)) {
	t.Helper()
	t.Parallel()
	for name, a := range applications {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			env := apitest.MovedIn(t, name)
			test(t, env, a, env.TenantOf(t, a.schema))
			requireNoDrift(t, env)
		})
	}
}

func requireNoDrift(t *testing.T, env *apitest.Env) {
	t.Helper()
	for _, id := range apitest.Column[string](t, env, "SELECT id::text FROM "+env.App.DB.Schema()+".tenants") {
		require.Empty(t, tenantDrift(env, id).OK(t))
	}
}

func assignAs(t *testing.T, env *apitest.Env, tenant *gql.Tenant, email, name, role string) *gql.Member {
	t.Helper()
	return env.Admin.AssignUser(tenant.Id, gql.AssignUserInput{Email: email, FullName: &name, Password: new(apitest.Password), RoleName: role}).OK(t)
}

func TestEachApplicationSeesAMembersWholeLife(t *testing.T) {
	forEachApplication(t, func(t *testing.T, env *apitest.Env, a application, tenant *gql.Tenant) {
		t.Helper()
		const email, renamed = "zelda@example.com", "zelda.q@example.com"
		before := len(env.Admin.TenantUsers(tenant.Id).OK(t))
		zelda := assignAs(t, env, tenant, email, "Zelda de la Quay", a.role)
		update := func(input gql.UpdateTenantUserInput) {
			env.Admin.UpdateTenantUser(tenant.Id, zelda.UserId, input).OK(t)
		}
		require.Equal(t, a.active("Zelda de la Quay", a.role), a.sees(t, env, email))
		require.Len(t, env.Admin.TenantUsers(tenant.Id).OK(t), before+1)

		update(gql.UpdateTenantUserInput{RoleName: &a.other, FullName: new("Zelda Quay"), Password: new(newPassword)})
		require.Equal(t, a.active("Zelda Quay", a.other), a.sees(t, env, email))
		for _, setActive := range []func(bool){
			func(active bool) { setMemberActive(env, zelda, active).OK(t) },
			func(active bool) { setAccountActive(env, zelda.UserId, active).OK(t) },
			func(active bool) { setTenantActive(env, tenant, active).OK(t) },
		} {
			setActive(false)
			require.Contains(t, a.sees(t, env, email), "|f")
			requireNoDrift(t, env)
			setActive(true)
			require.Equal(t, a.active("Zelda Quay", a.other), a.sees(t, env, email))
		}

		env.Admin.RemoveTenantUser(tenant.Id, zelda.UserId).OK(t)
		require.Regexp(t, `\|f$`, a.sees(t, env, email))
		env.Admin.UpdateUser(zelda.UserId, gql.UpdateUserInput{Email: new(renamed)}).OK(t)
		namesake := assignAs(t, env, tenant, email, "Yan Other", a.role)
		env.Admin.AssignUser(tenant.Id, gql.AssignUserInput{Email: renamed, RoleName: a.role}).OK(t)
		require.Equal(t, a.active("Yan Other", a.role), a.sees(t, env, email))
		require.Equal(t, a.active("Zelda Quay", a.role), a.sees(t, env, renamed))

		env.Admin.DeleteUser(zelda.UserId).OK(t)
		env.Admin.DeleteUser(namesake.UserId).OK(t)
		require.Empty(t, env.Snapshot(t).Find("zelda"))
	})
}

func TestSeatsRolesImportAndRepairWorkThroughEachLayout(t *testing.T) {
	forEachApplication(t, func(t *testing.T, env *apitest.Env, a application, tenant *gql.Tenant) {
		t.Helper()
		env.Admin.UpdateTenant(tenant.Id, gql.UpdateTenantInput{MaxUsersOverride: new(tenant.Seats.Used + 2)}).OK(t)
		env.Admin.CreateRole(tenant.Id, gql.CreateRoleInput{Name: "Pilot"}).OK(t)
		require.Equal(t, 1, importFile(env, tenant.Id, "email,full_name,role,password\nxia@example.com,Xia Lo,Pilot,"+newPassword, false).OK(t).Assigned)
		require.Equal(t, map[fault.Code]int{succeeded: 1, fault.UserLimitExceeded: 5}, tally(together(6, func(i int) fault.Code {
			return env.Admin.AssignUser(tenant.Id, gql.AssignUserInput{Email: string(rune('a'+i)) + "@example.com", Password: new(newPassword), RoleName: a.role}).Code()
		})))
		require.Contains(t, env.Admin.Get("/export/tenants/"+tenant.Id+"/users.csv").OK(t), "xia@example.com,Xia Lo,Pilot,true")

		env.Admin.DeleteRole(tenant.Id, "Pilot").Fails(t, fault.InUse)
		env.Admin.UpdateRole(tenant.Id, "Pilot", gql.UpdateRoleInput{Name: new("Captain")}).OK(t)
		require.Equal(t, a.active("Xia Lo", "Captain"), a.sees(t, env, "xia@example.com"))

		env.Exec(t, in(a.schema, "UPDATE app."+a.table+" SET "+a.hash+" = 'wrong', saas_user_id = NULL WHERE email = 'xia@example.com'"))
		require.Len(t, repairTenant(env, tenant.Id).OK(t), 1)
		require.Equal(t, a.active("Xia Lo", "Captain"), a.sees(t, env, "xia@example.com"))

		env.Admin.RemoveTenantUser(tenant.Id, env.Admin.UserByEmail("xia@example.com").OK(t).Id).OK(t)
		env.Admin.DeleteRole(tenant.Id, "Captain").OK(t)
	})
}

func TestAHashThatTheApplicationCannotVerifyArrivesAtTheNextSignIn(t *testing.T) {
	forEachApplication(t, func(t *testing.T, env *apitest.Env, a application, tenant *gql.Tenant) {
		t.Helper()
		// The superuser was made before the layout was, and so has an argon2id hash.
		env.Admin.AssignUser(tenant.Id, gql.AssignUserInput{Email: apitest.AdminEmail, FullName: new("Ad Min"), RoleName: a.role}).OK(t)
		require.Regexp(t, `\|f$`, a.sees(t, env, apitest.AdminEmail))
		env.Anonymous.Login(apitest.AdminEmail, apitest.AdminPassword).OK(t)
		require.Equal(t, a.active("Ad Min", a.role), a.sees(t, env, apitest.AdminEmail))
	})
}

func TestFurtherRolesStayUntilARoleIsSet(t *testing.T) {
	t.Parallel()
	env, a := apitest.MovedIn(t, "laravel"), applications["laravel"]
	a.schema = laravelElm
	elm, ugo := env.TenantOf(t, laravelElm), env.Admin.UserByEmail("ugo@example.com").OK(t)
	env.Admin.UpdateRole(elm.Id, "admin", gql.UpdateRoleInput{Name: new("boss")}).OK(t)
	env.Admin.UpdateTenantUser(elm.Id, ugo.Id, gql.UpdateTenantUserInput{FullName: new("Ugo B")}).OK(t)
	require.Equal(t, a.active("Ugo B", "boss,writer"), a.sees(t, env, ugo.Email))
	env.Admin.DeleteRole(elm.Id, "writer").Fails(t, fault.InUse)

	env.Admin.UpdateTenantUser(elm.Id, ugo.Id, gql.UpdateTenantUserInput{RoleName: new("boss")}).OK(t)
	require.Equal(t, a.active("Ugo B", "boss"), a.sees(t, env, ugo.Email))
	require.Contains(t, apitest.Value[string](t, env, "SELECT changes::text FROM tenantd.audit_events ORDER BY id DESC LIMIT 1"), `["writer"]`)

	env.Exec(t, in(laravelElm, "UPDATE app.model_has_roles SET role_id = 2 WHERE model_id = 2"))
	require.Contains(t, repairTenant(env, elm.Id).OK(t)[0].Detail, "model_has_roles")
	require.Equal(t, a.active("Ugo B", "boss"), a.sees(t, env, ugo.Email))
}

func TestPermissionsInAJoinTableAreReadOnly(t *testing.T) {
	t.Parallel()
	env := apitest.MovedIn(t, "laravel")
	fir := env.TenantOf(t, laravelFir)
	require.JSONEq(t, `{"tenant": {"roles": [{"name": "admin", "permissions": ["edit articles"]}, {"name": "writer", "permissions": ["edit articles"]}]}}`,
		env.Admin.Query(`query($id: ID!) { tenant(id: $id) { roles { name permissions } } }`, apitest.Vars{"id": fir.Id}).OK(t))
	env.RequireUnchanged(t, func() {
		env.Admin.UpdateRole(fir.Id, "admin", gql.UpdateRoleInput{Permissions: []string{"all"}}).Invalid(t, "permissions")
		env.Admin.CreateRole(fir.Id, gql.CreateRoleInput{Name: "x", Permissions: []string{"all"}}).Invalid(t, "permissions")
		env.Admin.CreateRole(fir.Id, gql.CreateRoleInput{Name: "x", Description: new("Lost")}).Invalid(t, "description")
	})
	env.Admin.UpdateRole(fir.Id, "admin", gql.UpdateRoleInput{Name: new("boss"), Permissions: []string{"edit articles"}}).OK(t)
	require.Equal(t, []string{"boss web", "writer web", "admin api"},
		apitest.Column[string](t, env, in(laravelFir, "SELECT name || ' ' || guard_name FROM app.roles ORDER BY id")))
}

func TestAnEditOfPermissionsKeepsWhatIsFalse(t *testing.T) {
	t.Parallel()
	env := apitest.MovedIn(t, "torn")
	env.Admin.UpdateRole(env.TenantOf(t, tornNorth).Id, "VENDEDOR", gql.UpdateRoleInput{Permissions: []string{"sales", "stock"}}).OK(t)
	require.JSONEq(t, `{"sales": true, "stock": true, "cash": false, "Terminal POS": false, "Dashboard": false}`,
		apitest.Value[string](t, env, in(tornNorth, "SELECT permissions::text FROM app.roles WHERE name = 'VENDEDOR'")))

	plain := apitest.New(t)
	tenant := plain.Tenant(t, 1)
	execIn(t, plain, tenant, `UPDATE app.roles SET permissions = permissions || '{"closed": false, "quota": 3}'`)
	plain.Admin.UpdateRole(tenant.Id, apitest.Cajero, gql.UpdateRoleInput{Permissions: []string{"sales"}}).OK(t)
	require.JSONEq(t, `{"sales": true, "closed": false, "quota": 3}`,
		apitest.Value[string](t, plain, in(tenant.SchemaName, "SELECT permissions::text FROM app.roles WHERE name = 'CAJERO'")))
}

func TestTheApplicationsMigrationsMakeANewTenantsTables(t *testing.T) {
	pgtest.SkipOnCitus(t, "Rails's bigserial to a role that is no superuser")
	t.Parallel()
	env := apitest.MovedIn(t, "rails")
	env.RequireUnchanged(t, func() {
		require.Contains(t, env.Admin.CreateTenant(gql.CreateTenantInput{Name: "New"}).Fails(t, fault.SyncFailed).Message, "TENANTD_TENANT_MIGRATIONS")
	})

	dir := t.TempDir()
	saveFile(t, dir, "1_users.sql", `CREATE TABLE users (
		id bigserial PRIMARY KEY, email varchar NOT NULL DEFAULT '', encrypted_password varchar NOT NULL DEFAULT '',
		reset_password_token varchar, remember_created_at timestamp, created_at timestamp NOT NULL, updated_at timestamp NOT NULL)`)
	env = env.Replica(t, func(config *app.Config) { config.TenantMigrationsDir = dir })
	tenant, a := env.Tenant(t, 1), applications["rails"]
	a.schema = tenant.SchemaName
	env.Assign(t, tenant, "ana@example.com")
	require.Equal(t, a.active("", apitest.Cajero), a.sees(t, env, "ana@example.com"))

	execIn(t, env, tenant, "DROP SCHEMA app CASCADE")
	repairTenant(env, tenant.Id).OK(t)
	require.Equal(t, a.active("", apitest.Cajero), a.sees(t, env, "ana@example.com"))
}

func TestARunningServerFollowsALayoutThatACommandStores(t *testing.T) {
	t.Parallel()
	env, a := apitest.New(t, apitest.Beside(t, "django")), applications["django"]
	runBeside(t, env, "adopt", "birch", "--layout", "django", "--max-users", "5").exits(t, 0)
	a.schema = "birch"
	omar := env.Admin.UserByEmail("omar@example.com").OK(t)
	env.Admin.UpdateUser(omar.Id, gql.UpdateUserInput{Password: new(newPassword)}).OK(t)
	require.Equal(t, a.active("Omar Reyes", "Billing"), a.sees(t, env, omar.Email))
	require.Equal(t, "oreyes", apitest.Value[string](t, env, "SELECT username FROM birch.auth_user"))

	require.Equal(t, runBeside(t, env, "layout", "django").exits(t, 0), runBeside(t, env, "layout").exits(t, 0))
	env.RequireUnchanged(t, func() {
		refused := runBeside(t, env, "adopt", "--all", "--layout", "laravel")
		refused.exits(t, 1)
		require.Contains(t, refused.err, "cannot change from django to laravel")
	})
}
