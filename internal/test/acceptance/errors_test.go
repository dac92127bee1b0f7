package acceptance

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/app"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/db/localpg"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

func TestEachRefusalHasItsCodeAndStatusAndLeavesNoRowAnywhere(t *testing.T) {
	env := start(t)
	plan := env.Plan(t, 1)
	full := env.Admin.CreateTenant(gql.CreateTenantInput{Name: "Full", Slug: new("full"), PlanId: &plan.Id}).OK(t)
	roomy, suspended := env.Tenant(t, 5), env.Tenant(t, 5)
	member := env.Assign(t, full, "ana@example.com")
	setTenantActive(env, suspended, false).OK(t)
	ordinary := env.SignIn(t, "ana@example.com")
	// Ids are spliced in, so that each case reads as the request that a client would send.
	ids := strings.NewReplacer("$full", full.Id, "$roomy", roomy.Id, "$suspended", suspended.Id, "$plan", plan.Id,
		"$ana", member.UserId, "$admin", env.Admin.Me().OK(t).Id, "$missing", missingID, "$taken", plan.Name,
		"$newcomer", `{email: "new@example.com", password: "long enough", roleName: "CAJERO"}`)

	for _, c := range []struct {
		code   fault.Code
		status int
		caller *apitest.Client
		fields []string
	}{
		{"USER_LIMIT_EXCEEDED", 400, env.Admin, []string{`assignUser(tenantId: $full, input: $newcomer) { id }`}},
		{"PASSWORD_REQUIRED", 400, env.Admin, []string{
			`assignUser(tenantId: $roomy, input: {email: "new@example.com", roleName: "CAJERO"}) { id }`,
			`assignUser(tenantId: $roomy, input: {email: "new@example.com", roleName: "CAJERO", password: null}) { id }`,
		}},
		{"USER_ALREADY_ASSIGNED", 400, env.Admin, []string{`assignUser(tenantId: $full, input: {email: "ana@example.com", roleName: "BODEGUERO"}) { id }`}},
		{"ROLE_NOT_FOUND", 400, env.Admin, []string{
			`updateTenantUser(tenantId: $full, userId: $ana, input: {roleName: "GERENTE", fullName: "Ana"}) { id }`,
			`updateRole(tenantId: $full, name: "GERENTE", input: {description: "x"}) { name }`,
			`deleteRole(tenantId: $full, name: "GERENTE")`,
		}},
		{"TENANT_INACTIVE", 400, env.Admin, []string{`assignUser(tenantId: $suspended, input: $newcomer) { id }`}},
		{"INVALID_INPUT", 400, env.Admin, []string{`deleteTenant(id: $suspended, confirmSlug: "full")`}},
		{"REQUEST_TOO_LARGE", 400, env.Admin, []string{`createPlan(input: {name: "` + strings.Repeat("x", 1<<20) + `", maxUsers: 1}) { id }`}},
		{"UNAUTHENTICATED", 401, env.Anonymous, []string{`assignUser(tenantId: $roomy, input: $newcomer) { id }`}},
		{"INVALID_CREDENTIALS", 401, ordinary, []string{
			`login(email: "ana@example.com", password: "not her password") { accessToken }`,
			`changePassword(currentPassword: "not her password", newPassword: "long enough") { accessToken }`,
		}},
		{"FORBIDDEN", 403, ordinary, []string{`updateUser(id: $ana, input: {isSuperuser: true}) { id }`}},
		{"TENANT_NOT_FOUND", 404, env.Admin, []string{
			`assignUser(tenantId: $missing, input: $newcomer) { id }`,
			`updateTenantUser(tenantId: $missing, userId: $ana, input: {fullName: "Ana"}) { id }`,
			`removeTenantUser(tenantId: $missing, userId: $ana)`,
			`updateTenant(id: $missing, input: {name: "x"}) { id }`,
			`deleteTenant(id: $missing, confirmSlug: "x")`,
			`createRole(tenantId: $missing, input: {name: "x"}) { name }`,
			`updateRole(tenantId: $missing, name: "CAJERO", input: {name: "x"}) { name }`,
			`deleteRole(tenantId: $missing, name: "CAJERO")`,
		}},
		{"TENANT_USER_NOT_FOUND", 404, env.Admin, []string{
			`updateTenantUser(tenantId: $roomy, userId: $ana, input: {fullName: "Ana"}) { id }`,
			`updateTenantUser(tenantId: $full, userId: $missing, input: {}) { id }`,
			`removeTenantUser(tenantId: $roomy, userId: $ana)`,
		}},
		{"USER_NOT_FOUND", 404, env.Admin, []string{`updateUser(id: $missing, input: {fullName: "x"}) { id }`, `deleteUser(id: $missing)`}},
		{"PLAN_NOT_FOUND", 404, env.Admin, []string{
			`createTenant(input: {name: "New", planId: $missing}) { id }`,
			`updateTenant(id: $full, input: {name: "x", planId: $missing}) { id }`,
			`updatePlan(id: $missing, input: {maxUsers: 1}) { id }`,
			`deletePlan(id: $missing)`,
		}},
		{"ALREADY_EXISTS", 409, env.Admin, []string{
			`createPlan(input: {name: "$taken", maxUsers: 1}) { id }`,
			`createTenant(input: {name: "New", slug: "full"}) { id }`,
			`updateTenant(id: $roomy, input: {slug: "full"}) { id }`,
			`updateUser(id: $admin, input: {email: "ANA@example.com"}) { id }`,
			`createRole(tenantId: $full, input: {name: " cajero "}) { name }`,
			`updateRole(tenantId: $full, name: "BODEGUERO", input: {name: "Cajero"}) { name }`,
		}},
		{"IN_USE", 409, env.Admin, []string{
			`deletePlan(id: $plan)`, `deleteRole(tenantId: $full, name: "CAJERO")`, `deleteTenant(id: $full, confirmSlug: "full", dropSchema: true)`,
		}},
		{"LAST_SUPERUSER", 409, env.Admin, []string{
			`updateUser(id: $admin, input: {isSuperuser: false}) { id }`, `updateUser(id: $admin, input: {isActive: false}) { id }`, `deleteUser(id: $admin)`,
		}},
	} {
		for _, field := range c.fields {
			name, _, _ := strings.Cut(field, "(")
			t.Run(string(c.code)+" from "+name, func(t *testing.T) {
				env.RequireUnchanged(t, func() {
					refusal := c.caller.Query("mutation { "+ids.Replace(field)+" }", nil).Fails(t, c.code)
					require.EqualValues(t, c.status, refusal.Extensions["status"])
					require.NotRegexp(t, `SQLSTATE|ent:|not her password|long enough`, refusal.Message)
				})
			})
		}
	}
}

func TestUnknownRoleComesWithTheRolesThatExist(t *testing.T) {
	env := start(t)
	input := apitest.Newcomer("ana@example.com")
	input.RoleName = "GERENTE"
	refusal := env.Admin.AssignUser(env.Tenant(t, 1).Id, input).Fails(t, fault.RoleNotFound)
	require.ElementsMatch(t, []any{apitest.Administrador, apitest.Cajero, apitest.Bodeguero}, refusal.Extensions["roles"])
}

func TestLookUpOfNothingIsNullButAListOfNoTenantIsAnError(t *testing.T) {
	env := start(t)
	require.JSONEq(t, `{"tenant": null, "tenantBySlug": null, "user": null, "userByEmail": null}`,
		env.Admin.Query(`query ($id: ID!) {
			tenant(id: $id) { id } tenantBySlug(slug: "none") { id } user(id: $id) { id } userByEmail(email: "none@example.com") { id }
		}`, apitest.Vars{"id": missingID}).OK(t))
	env.Admin.TenantUsers(missingID).Fails(t, fault.TenantNotFound)
}

func TestInternalCauseGoesToTheLogUnderTheRequestID(t *testing.T) {
	env := start(t)
	env.Exec(t, "ALTER TABLE plans RENAME COLUMN max_users TO mislaid")
	refusal := env.Admin.Plans().Fails(t, fault.Internal)
	require.EqualValues(t, 500, refusal.Extensions["status"])
	require.NotContains(t, fmt.Sprint(refusal.Message, refusal.Extensions), "max_users")
	id, _ := refusal.Extensions["requestId"].(string)
	require.NotEmpty(t, id)
	require.True(t, slices.ContainsFunc(strings.Split(env.Logs(), "\n"), func(line string) bool {
		return strings.Contains(line, id) && strings.Contains(line, "max_users")
	}), env.Logs())
}

func TestDatabaseThatIsDownIsUnavailableAndNoReasonToSignOut(t *testing.T) {
	env := start(t)
	database, err := localpg.Start(t.Context(), localpg.Options{Dir: t.TempDir(), Settings: map[string]string{"fsync": "off"}})
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, database.Stop()) })
	server := env.Replica(t, func(config *app.Config) { config.DatabaseURL = database.URL() })
	_, err = server.App.Accounts.EnsureSuperuser(t.Context(), "ana@example.com", apitest.Password)
	require.NoError(t, err)
	ana := server.SignIn(t, "ana@example.com")

	require.NoError(t, database.Crash())
	require.EqualValues(t, 503, ana.Plans().Fails(t, fault.Unavailable).Extensions["status"])
	server.Anonymous.Login("ana@example.com", apitest.Password).Fails(t, fault.Unavailable)

	require.NoError(t, database.Resume(t.Context()))
	require.Eventually(t, func() bool { return ana.Plans().Err == nil }, time.Minute, 20*time.Millisecond)
}
