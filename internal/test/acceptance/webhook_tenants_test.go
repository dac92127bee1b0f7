package acceptance

import (
	"maps"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

func changedFields(event webhookEvent) []string { return slices.Sorted(maps.Keys(event.Data.Changes)) }

func TestALimitedEndpointLearnsOfItsMembersAndNothingOfAnotherTenant(t *testing.T) {
	env := start(t, apitest.AllowLoopback)
	acme := env.Admin.CreateTenant(gql.CreateTenantInput{Name: "Acme", MaxUsersOverride: new(5)}).OK(t)
	env.Exec(t, "SELECT setval('tenants_id_seq', 7654320)")
	rival := env.Admin.CreateTenant(gql.CreateTenantInput{Name: "Rival", MaxUsersOverride: new(9)}).OK(t)
	ana, stranger := env.Assign(t, rival, "ana@example.com").UserId, env.Assign(t, rival, "stranger@rival.example").UserId
	hook := newEndpoint(t, env, apitest.Vars{"tenantId": acme.Id})
	all := newEndpoint(t, env, apitest.Vars{"actions": []string{"user.deleted"}})

	env.Assign(t, acme, "ana@example.com")
	env.Assign(t, acme, "luis@example.com")
	joined := hook.expect("tenant_user.assigned [acme 1/5] []", "tenant_user.assigned [acme 2/5] []")
	require.Equal(t, changedFields(joined[0]), changedFields(joined[1]), "nothing tells who had an account already")

	env.Admin.UpdateTenantUser(rival.Id, ana, gql.UpdateTenantUserInput{RoleName: new(apitest.Bodeguero)}).OK(t)
	env.Admin.UpdateUser(ana, gql.UpdateUserInput{IsSuperuser: new(true)}).OK(t)
	env.SignIn(t, "ana@example.com").CreateAPIKey("For Rival", nil).OK(t)
	env.Admin.UpdateUser(stranger, gql.UpdateUserInput{FullName: new("Stranger")}).OK(t)
	env.Admin.DeleteUser(stranger).OK(t)
	env.Plan(t, 1)
	hook.expect()

	env.Admin.UpdateTenantUser(rival.Id, ana, gql.UpdateTenantUserInput{IsActive: new(false), FullName: new("Ana")}).OK(t)
	setAccountActive(env, ana, false).OK(t)
	setLocked(env.Admin, ana, true).OK(t)
	env.Admin.SignOutUser(ana).OK(t)
	shared := hook.expect("user.updated [acme] []", "user.updated [acme] []", "user.updated [acme] []", "user.signed_out [acme] []")
	require.Equal(t, [][]string{{"fullName"}, {"isActive"}, {"isLocked"}, nil}, pluck(shared, changedFields))
	require.Equal(t, "ana@example.com", shared[1].Data.User.Email)
	require.Nil(t, shared[0].Data.Actor)

	env.Admin.DeleteUser(ana).OK(t)
	require.Equal(t, ana, hook.expect("user.deleted [acme 1/5] []")[0].Data.User.ID)
	all.expect("user.deleted [] [rival 1/9]", "user.deleted [] [rival 0/9 acme 1/5]")
	for _, call := range hook.Calls() {
		require.NotRegexp(t, "(?i)rival|"+rival.Id, string(call.Body))
	}
}

func TestADeletedTenantsEndpointGetsThatEventAndNoMore(t *testing.T) {
	env := start(t, apitest.AllowLoopback)
	acme, other := env.Admin.CreateTenant(gql.CreateTenantInput{Name: "Acme"}).OK(t), env.Tenant(t, 1)
	ana := env.Assign(t, acme, "ana@example.com")
	env.Exec(t, "CREATE VIEW "+apitest.Table(other, "theirs")+" AS SELECT id FROM "+apitest.Table(acme, "users"))
	hook := newEndpoint(t, env, apitest.Vars{"tenantId": acme.Id})
	setTenantActive(env, acme, false).OK(t)
	env.Admin.DeleteTenant(acme.Id, acme.Slug, new(true)).OK(t)
	env.Assign(t, other, "ana@example.com")
	setAccountActive(env, ana.UserId, false).OK(t)

	deletion := hook.expect("tenant.updated [acme 1/1] []", "tenant.deleted [acme] []")[1]
	require.Equal(t, []any{ana.UserId}, deletion.Data.Changes["userIds"].From)
	require.Contains(t, lastChanges(t, env, "tenant.deleted"), other.SchemaName)
	require.NotContains(t, deletion.raw, other.SchemaName)
	require.JSONEq(t, `{"tenantId": "`+acme.Id+`", "tenant": null}`, hook.read("tenantId tenant { id }"))
}

func TestEveryChangeOfALimitCarriesTheSeats(t *testing.T) {
	env := start(t, apitest.AllowLoopback)
	plan := env.Plan(t, 3)
	acme := env.Admin.CreateTenant(gql.CreateTenantInput{Name: "Acme", PlanId: &plan.Id}).OK(t)
	beta := env.Admin.CreateTenant(gql.CreateTenantInput{Name: "Beta", PlanId: &plan.Id}).OK(t)
	member := env.Assign(t, acme, "ana@example.com")
	limited, all := newEndpoint(t, env, apitest.Vars{"tenantId": beta.Id}), newEndpoint(t, env, nil)

	env.Admin.UpdatePlan(plan.Id, gql.UpdatePlanInput{MaxUsers: new(4)}).OK(t)
	env.Admin.UpdatePlan(plan.Id, gql.UpdatePlanInput{Name: new("Renamed")}).OK(t)
	env.Admin.UpdateTenant(beta.Id, gql.UpdateTenantInput{MaxUsersOverride: new(9)}).OK(t)
	env.Admin.UpdatePlan(plan.Id, gql.UpdatePlanInput{MaxUsers: new(2)}).OK(t)
	setMemberActive(env, member, false).OK(t)
	all.expect("plan.updated [] [acme 1/4 beta 0/4]", "plan.updated [] []", "tenant.updated [beta 0/9] []",
		"plan.updated [] [acme 1/2]", "tenant_user.updated [acme 0/2] []")
	limited.expect("plan.updated [beta 0/4] []", "tenant.updated [beta 0/9] []")
}

func TestAnEventThatAffectsManyTenantsIsSentInParts(t *testing.T) {
	t.Parallel()
	env := apitest.Installed(t, apitest.AllowLoopback)
	plan := env.Plan(t, 3)
	env.Exec(t, `INSERT INTO tenants (name, slug, schema_name, plan_id) SELECT n, n, n, $1::bigint FROM generate_series(1, 501) n`, plan.Id)
	hook := newEndpoint(t, env, nil)
	require.NoError(t, env.App.Store.InTx(t.Context(), func(tx *ent.Tx) error { return tx.Plan.Update().SetMaxUsers(4).Exec(t.Context()) }))
	parts := hook.news()
	require.ElementsMatch(t, []int{500, 1}, pluck(parts, func(e webhookEvent) int { return len(e.Data.Affected) }))
	require.Equal(t, parts[0].Data.Sequence, parts[1].Data.Sequence)
}

func TestALimitedEndpointCannotTellWhoHadAnAccountByWhatJoiningChanged(t *testing.T) {
	env := start(t, apitest.AllowLoopback)
	acme := env.Tenant(t, 2)
	ana := env.Admin.CreateUser(gql.CreateUserInput{Email: "ana@example.com", FullName: new("Ana of Rival")}).OK(t)
	setAccountActive(env, ana.Id, false).OK(t)
	hook := newEndpoint(t, env, apitest.Vars{"tenantId": acme.Id})
	for _, email := range []string{"ana@example.com", "luis@example.com"} {
		input := apitest.Newcomer(email)
		input.FullName = new("Renamed")
		env.Admin.AssignUser(acme.Id, input).OK(t)
	}
	joined := hook.news()
	require.Equal(t, [][]string{{"isActive", "roleName"}, {"isActive", "roleName"}}, pluck(joined, changedFields))
	require.Contains(t, joined[0].raw, `"email":"ana@example.com","isActive":false`)
	require.Contains(t, joined[1].raw, `"email":"luis@example.com","isActive":true`)
}

func TestAnEditOfAnAccountThroughATenantReachesThoseWhoAskForUserUpdated(t *testing.T) {
	env := start(t, apitest.AllowLoopback)
	acme := env.Tenant(t, 1)
	ana := env.Assign(t, acme, "ana@example.com")
	actions := []string{"user.updated"}
	hooks := []*endpoint{newEndpoint(t, env, apitest.Vars{"actions": actions}), newEndpoint(t, env, apitest.Vars{"actions": actions, "tenantId": acme.Id})}
	setMemberActive(env, ana, false).OK(t)
	env.Admin.UpdateTenantUser(acme.Id, ana.UserId, gql.UpdateTenantUserInput{IsActive: new(true), Password: new(newPassword)}).OK(t)
	for _, hook := range hooks {
		require.Equal(t, []string{"password"}, changedFields(hook.expect("user.updated [" + acme.Slug + "] []")[0]))
	}
}
