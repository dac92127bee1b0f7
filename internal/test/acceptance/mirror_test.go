package acceptance

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

// inThreeTenants assigns one person to three tenants, with another role in each.
func inThreeTenants(t *testing.T, env *apitest.Env) (tenants []*gql.Tenant, userID string, mirrors func() []apitest.MirrorRow) {
	t.Helper()
	for _, role := range []string{apitest.Administrador, apitest.Cajero, apitest.Bodeguero} {
		tenant := env.Tenant(t, 5)
		input := gql.AssignUserInput{Email: "ana@example.com", Password: new(apitest.Password), FullName: new("Ana Muñoz"), RoleName: role}
		tenants, userID = append(tenants, tenant), env.Admin.AssignUser(tenant.Id, input).OK(t).UserId
	}
	return tenants, userID, func() []apitest.MirrorRow {
		return pluck(tenants, func(tenant *gql.Tenant) apitest.MirrorRow { return env.MirrorOf(t, tenant, userID) })
	}
}

func TestNewTenantGetsItsSchemaWithTheDocumentedTables(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 1)
	require.Equal(t, "tenant_"+tenant.Id, tenant.SchemaName)
	for table, want := range map[string][]string{
		"roles": {"id", "name", "description", "permissions"},
		"users": {"id", "saas_user_id", "email", "full_name", "password_hash", "role", "role_id", "is_active", "created_at", "updated_at"},
	} {
		require.ElementsMatch(t, want, apitest.Column[string](t, env,
			"SELECT column_name::text FROM information_schema.columns WHERE table_schema = $1 AND table_name = $2", tenant.SchemaName, table))
	}
	require.JSONEq(t, `{"ADMINISTRADOR": {"all": true}, "CAJERO": {"sales": true, "cash": true}, "BODEGUERO": {"inventory": true}}`,
		apitest.Value[string](t, env, "SELECT jsonb_object_agg(name, permissions)::text FROM "+apitest.Table(tenant, "roles")))
	require.Subset(t, apitest.Column[string](t, env,
		"SELECT pg_get_constraintdef(oid) FROM pg_constraint WHERE connamespace = $1::text::regnamespace", tenant.SchemaName),
		[]string{"UNIQUE (name)", "UNIQUE (email)", "UNIQUE (saas_user_id)"})
	require.Equal(t, []string{tenant.SchemaName + ".roles"}, apitest.Column[string](t, env,
		"SELECT confrelid::regclass::text FROM pg_constraint WHERE contype = 'f' AND connamespace = $1::text::regnamespace", tenant.SchemaName))
}

func TestTenantIsNotCreatedWhenItsSchemaCannotBe(t *testing.T) {
	env := start(t)
	env.Exec(t, "REVOKE CREATE ON DATABASE "+apitest.Value[string](t, env, "SELECT current_database()::text")+" FROM CURRENT_USER")
	env.RequireUnchanged(t, func() { env.Admin.CreateTenant(gql.CreateTenantInput{Name: "Blocked"}).Fails(t, fault.SyncFailed) })
}

func TestNewTenantNeverTakesOverASchemaThatWasThereBefore(t *testing.T) {
	env := start(t)
	env.Exec(t, "CREATE SCHEMA tenant_1; CREATE TABLE tenant_1.users AS SELECT 'not ours' AS note")
	tenant := env.Tenant(t, 1)
	env.Fill(t, tenant, 1)
	require.Equal(t, "tenant_"+tenant.Id, tenant.SchemaName)
	require.Equal(t, []string{`{"note": "not ours"}`}, env.Snapshot(t)["tenant_1.users"])
}

func TestNameAndPasswordReachEveryTenantButRoleAndStatusOnlyOne(t *testing.T) {
	env := start(t)
	tenants, userID, mirrors := inThreeTenants(t, env)
	want := mirrors()
	update := func(input gql.UpdateTenantUserInput) {
		env.Admin.UpdateTenantUser(tenants[1].Id, userID, input).OK(t)
	}

	update(gql.UpdateTenantUserInput{FullName: new("Ana Núñez")})
	for i := range want {
		want[i].FullName = "Ana Núñez"
	}
	require.Equal(t, want, mirrors())

	update(gql.UpdateTenantUserInput{RoleName: new("administrador")})
	want[1].Role, want[1].RoleOfID = apitest.Administrador, apitest.Administrador
	require.Equal(t, want, mirrors())

	update(gql.UpdateTenantUserInput{IsActive: new(false)})
	want[1].IsActive = false
	require.Equal(t, want, mirrors())

	update(gql.UpdateTenantUserInput{Password: new(newPassword)})
	require.NotEqual(t, want[0].PasswordHash, storedHash(t, env, userID))
	for i := range want {
		want[i].PasswordHash = storedHash(t, env, userID)
	}
	require.Equal(t, want, mirrors())
	env.Anonymous.Login("ana@example.com", newPassword).OK(t)
	env.Anonymous.Login("ana@example.com", apitest.Password).Fails(t, fault.InvalidCredentials)
}

func TestMirrorRowIsActiveOnlyWhileAssignmentAccountAndTenantAllAre(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 1)
	member := env.Assign(t, tenant, "ana@example.com")
	assignment, account, tenantActive := true, true, true
	flipAssignment := func() { assignment = !assignment; setMemberActive(env, member, assignment).OK(t) }
	flipAccount := func() { account = !account; setAccountActive(env, member.UserId, account).OK(t) }
	flipTenant := func() { tenantActive = !tenantActive; setTenantActive(env, tenant, tenantActive).OK(t) }
	// Each of the three is switched on both last and while another is still off.
	for i, flip := range []func(){
		flipAssignment, flipAccount, flipTenant, flipAccount, flipTenant, flipAssignment,
		flipAccount, flipAssignment, flipAssignment, flipTenant, flipTenant, flipAccount, flipTenant, flipTenant,
	} {
		flip()
		require.Equal(t, assignment && account && tenantActive, env.MirrorOf(t, tenant, member.UserId).IsActive, "step %d", i)
	}
}

func TestRefusedMirrorWriteChangesNothingInAnyTenant(t *testing.T) {
	env := start(t)
	tenants, userID, _ := inThreeTenants(t, env)
	strict, fourth, ana := tenants[1], env.Tenant(t, 1), env.SignIn(t, "ana@example.com")
	env.Exec(t, "ALTER TABLE "+apitest.Table(strict, "users")+" ADD CONSTRAINT frozen_by_the_application CHECK (false) NOT VALID")

	rename := gql.AssignUserInput{Email: "ana@example.com", FullName: new("Renamed"), RoleName: apitest.Cajero}
	updateIn := func(tenant *gql.Tenant, input gql.UpdateTenantUserInput) func() error {
		return func() error { return env.Admin.UpdateTenantUser(tenant.Id, userID, input).Err }
	}
	for name, call := range map[string]func() error{
		"assign":               func() error { return env.Admin.AssignUser(strict.Id, apitest.Newcomer("new@example.com")).Err },
		"assign with a rename": func() error { return env.Admin.AssignUser(fourth.Id, rename).Err },
		"rename elsewhere":     updateIn(tenants[0], gql.UpdateTenantUserInput{FullName: new("Renamed"), RoleName: new(apitest.Cajero)}),
		"password elsewhere":   updateIn(tenants[2], gql.UpdateTenantUserInput{Password: new(newPassword)}),
		"role":                 updateIn(strict, gql.UpdateTenantUserInput{RoleName: new(apitest.Bodeguero)}),
		"status":               updateIn(strict, gql.UpdateTenantUserInput{IsActive: new(false)}),
		"own password":         func() error { return ana.ChangePassword(apitest.Password, newPassword).Err },
		"email": func() error {
			return env.Admin.UpdateUser(userID, gql.UpdateUserInput{Email: new("b@example.com")}).Err
		},
		"deactivate account": func() error { return setAccountActive(env, userID, false).Err },
		"remove":             func() error { return env.Admin.RemoveTenantUser(strict.Id, userID).Err },
		"erase":              func() error { return env.Admin.DeleteUser(userID).Err },
		"suspend":            func() error { return setTenantActive(env, strict, false).Err },
		"rename the role": func() error {
			return env.Admin.UpdateRole(strict.Id, apitest.Cajero, gql.UpdateRoleInput{Name: new("CAJA")}).Err
		},
	} {
		t.Run(name, func(t *testing.T) {
			env.RequireUnchanged(t, func() {
				refusal := apitest.RequireCode(t, call(), fault.SyncFailed)
				require.Equal(t, strict.Id, refusal.Extensions["tenantId"])
				require.Regexp(t, strict.Name+"|"+strict.Slug+"|"+strict.SchemaName, refusal.Message)
				require.Contains(t, refusal.Message, "frozen_by_the_application")
				requireNoSecret(t, refusal.Message)
			})
		})
	}
	env.Admin.UpdateTenantUser(tenants[0].Id, userID, gql.UpdateTenantUserInput{IsActive: new(false)}).OK(t)
}

func TestMirrorWriteThatFailsLateOrSilentlyIsStillRefused(t *testing.T) {
	env := start(t)
	for name, sabotage := range map[string]string{
		"a required column":          `ALTER TABLE @.users ADD badge text NOT NULL`,
		"a narrow column":            `ALTER TABLE @.users ALTER email TYPE varchar(5)`,
		"a constraint due at commit": `ALTER TABLE @.users ADD desk bigint DEFAULT 99 REFERENCES @.roles DEFERRABLE INITIALLY DEFERRED`,
		"a trigger that drops the row": `CREATE FUNCTION @.drop_it() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NULL; END';
			CREATE TRIGGER drop_it BEFORE INSERT ON @.users FOR EACH ROW EXECUTE FUNCTION @.drop_it()`,
		"a trigger that quotes the row": `CREATE FUNCTION @.quote_it() RETURNS trigger LANGUAGE plpgsql AS $$BEGIN RAISE 'refused: %', NEW; END$$;
			CREATE TRIGGER quote_it BEFORE INSERT ON @.users FOR EACH ROW EXECUTE FUNCTION @.quote_it()`,
	} {
		t.Run(name, func(t *testing.T) {
			tenant := env.Tenant(t, 1)
			for statement := range strings.SplitSeq(sabotage, ";\n") { // Citus takes a CREATE TRIGGER only by itself.
				env.Exec(t, strings.ReplaceAll(statement, "@", tenant.SchemaName))
			}
			env.RequireUnchanged(t, func() {
				requireNoSecret(t, env.Admin.AssignUser(tenant.Id, apitest.Newcomer("ana@example.com")).Fails(t, fault.SyncFailed).Message)
			})
		})
	}
}
