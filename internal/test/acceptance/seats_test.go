package acceptance

import (
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

func requireFull(t *testing.T, env *apitest.Env, tenant *gql.Tenant, limit, used int) {
	t.Helper()
	env.RequireUnchanged(t, func() {
		refusal := env.Admin.AssignUser(tenant.Id, apitest.Newcomer("one.too.many@example.com")).Fails(t, fault.UserLimitExceeded)
		require.EqualValues(t, limit, refusal.Extensions["limit"])
		require.EqualValues(t, used, refusal.Extensions["used"])
	})
	seats := env.Admin.GetTenant(tenant.Id).OK(t).Seats
	require.Equal(t, []int{limit, used, 0}, []int{seats.Limit, seats.Used, seats.Available})
}

func TestSeatLimitIsTheOverrideElseThePlanElseOne(t *testing.T) {
	env := start(t)
	three, none := &env.Plan(t, 3).Id, &env.Plan(t, 0).Id
	for _, c := range []struct {
		name     string
		plan     *string
		override *int
		limit    int
		source   gql.SeatLimitSource
	}{
		{"the plan", three, nil, 3, gql.SeatLimitSourcePlan},
		{"a plan of 0", none, nil, 0, gql.SeatLimitSourcePlan},
		{"an override above the plan", three, new(5), 5, gql.SeatLimitSourceOverride},
		{"an override below the plan", three, new(2), 2, gql.SeatLimitSourceOverride},
		{"an override of 0", three, new(0), 0, gql.SeatLimitSourceOverride},
		{"an override and no plan", nil, new(2), 2, gql.SeatLimitSourceOverride},
		{"neither", nil, nil, 1, gql.SeatLimitSourceDefault},
	} {
		t.Run(c.name, func(t *testing.T) {
			tenant := env.Admin.CreateTenant(gql.CreateTenantInput{Name: c.name, PlanId: c.plan, MaxUsersOverride: c.override}).OK(t)
			require.Equal(t, gql.Seats{Limit: c.limit, Available: c.limit, Source: c.source}, tenant.Seats)
			env.Fill(t, tenant, c.limit)
			requireFull(t, env, tenant, c.limit, c.limit)
			require.Len(t, env.Mirror(t, tenant), c.limit)
		})
	}
}

func TestDeactivatedAssignmentsTakeNoSeat(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 3)
	for _, member := range env.Fill(t, tenant, 2) {
		setMemberActive(env, member, false).OK(t)
	}
	env.Fill(t, tenant, 2)
	require.Equal(t, 1, env.Admin.GetTenant(tenant.Id).OK(t).Seats.Available)
	env.Fill(t, tenant, 1)
	requireFull(t, env, tenant, 3, 3)
	require.Len(t, env.Admin.TenantUsers(tenant.Id).OK(t), 5)
}

func TestDeactivatedAccountKeepsItsSeat(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 1)
	setAccountActive(env, env.Fill(t, tenant, 1)[0].UserId, false).OK(t)
	requireFull(t, env, tenant, 1, 1)
}

func TestReactivationNeedsAFreeSeat(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 1)
	away := env.Assign(t, tenant, "away@example.com")
	setMemberActive(env, away, false).OK(t)
	present := env.Assign(t, tenant, "present@example.com")

	env.RequireUnchanged(t, func() {
		env.Admin.UpdateTenantUser(tenant.Id, away.UserId, gql.UpdateTenantUserInput{
			IsActive: new(true), FullName: new("Back Again"), Password: new(newPassword),
		}).Fails(t, fault.UserLimitExceeded)
	})
	env.Admin.RemoveTenantUser(tenant.Id, present.UserId).OK(t)
	require.True(t, setMemberActive(env, away, true).OK(t).IsActive)
	require.True(t, env.MirrorOf(t, tenant, away.UserId).IsActive)
}

func TestTenantOverItsLimitCanEditAndShrinkButNotGrow(t *testing.T) {
	env := start(t)
	plan := env.Plan(t, 4)
	tenant := env.Admin.CreateTenant(gql.CreateTenantInput{Name: "Shrinking", PlanId: &plan.Id}).OK(t)
	members := env.Fill(t, tenant, 4)
	env.Admin.UpdatePlan(plan.Id, gql.UpdatePlanInput{MaxUsers: new(1)}).OK(t)
	requireFull(t, env, tenant, 1, 4)

	// A form sends every field back, so "still active" must not count as taking a seat.
	env.Admin.UpdateTenantUser(tenant.Id, members[0].UserId, gql.UpdateTenantUserInput{
		IsActive: new(true), RoleName: new(apitest.Bodeguero), FullName: new("Still Here"),
	}).OK(t)
	setMemberActive(env, members[1], false).OK(t)
	env.Admin.RemoveTenantUser(tenant.Id, members[2].UserId).OK(t)
	setMemberActive(env, members[1], true).Fails(t, fault.UserLimitExceeded)

	setTenantActive(env, tenant, false).OK(t)
	setTenantActive(env, tenant, true).OK(t)
	requireFull(t, env, tenant, 1, 2)
}

func TestClearingTheOverrideAndThePlanFallsBackInTurn(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 7)
	update := func(input apitest.Vars) gql.Seats {
		env.Admin.Query(`mutation ($id: ID!, $input: UpdateTenantInput!) { updateTenant(id: $id, input: $input) { id } }`,
			apitest.Vars{"id": tenant.Id, "input": input}).OK(t)
		return env.Admin.GetTenant(tenant.Id).OK(t).Seats
	}
	require.Equal(t, 7, update(apitest.Vars{"planId": env.Plan(t, 3).Id}).Limit)
	require.Equal(t, 7, update(apitest.Vars{"name": "Renamed"}).Limit)
	require.Equal(t, 3, update(apitest.Vars{"maxUsersOverride": nil}).Limit)
	require.Equal(t, 5, update(apitest.Vars{"planId": env.Plan(t, 5).Id}).Limit)
	require.Equal(t, gql.Seats{Limit: 1, Available: 1, Source: gql.SeatLimitSourceDefault}, update(apitest.Vars{"planId": nil}))
}
