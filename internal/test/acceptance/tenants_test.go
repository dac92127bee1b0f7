package acceptance

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

func TestSuspensionDeactivatesTheMirrorAndResumingRestoresIt(t *testing.T) {
	env := start(t)
	tenant, other := env.Tenant(t, 3), env.Tenant(t, 1)
	members := env.Fill(t, tenant, 3)
	env.Assign(t, other, members[0].User.Email)
	setMemberActive(env, members[1], false).OK(t)
	setAccountActive(env, members[2].UserId, false).OK(t)
	statuses := func(tenant *gql.Tenant) []bool {
		return pluck(env.Mirror(t, tenant), func(row apitest.MirrorRow) bool { return row.IsActive })
	}
	assignments := env.Admin.TenantUsers(tenant.Id).OK(t)

	require.False(t, setTenantActive(env, tenant, false).OK(t).IsActive)
	require.Equal(t, []bool{false, false, false}, statuses(tenant))
	require.Equal(t, []bool{true}, statuses(other))
	require.Equal(t, assignments, env.Admin.TenantUsers(tenant.Id).OK(t))

	setTenantActive(env, tenant, true).OK(t)
	require.Equal(t, []bool{true, false, false}, statuses(tenant))
}

func TestDeleteTenantKeepsTheSchemaUnlessToldToDropIt(t *testing.T) {
	env := start(t)
	for _, drop := range []*bool{nil, new(false), new(true)} {
		tenant := env.Tenant(t, 1)
		member := env.Fill(t, tenant, 1)[0]
		env.Exec(t, "CREATE TABLE "+apitest.Table(tenant, "sales")+" (seller bigint REFERENCES "+apitest.Table(tenant, "users")+")")
		setTenantActive(env, tenant, false).OK(t)
		env.RequireUnchanged(t, func() { env.Admin.DeleteTenant(tenant.Id, "another-slug", drop).Invalid(t, "confirmSlug") })

		require.Equal(t, tenant.Id, *env.Admin.DeleteTenant(tenant.Id, tenant.Slug, drop).OK(t))

		require.Nil(t, env.Admin.GetTenant(tenant.Id).OK(t))
		require.Zero(t, apitest.Value[int](t, env, "SELECT count(*) FROM tenant_users"))
		require.NotNil(t, env.Admin.GetUser(member.UserId).OK(t))
		kept := apitest.Value[bool](t, env, "SELECT to_regnamespace($1) IS NOT NULL", tenant.SchemaName)
		require.Equal(t, drop == nil || !*drop, kept)
		if kept {
			row := env.MirrorOf(t, tenant, member.UserId)
			require.False(t, row.IsActive)
			require.Empty(t, row.PasswordHash)
		}
		env.Admin.DeleteUser(member.UserId).OK(t)
	}
}

func TestPlanCanBeDeletedOnceNoTenantIsOnIt(t *testing.T) {
	env := start(t)
	old, next := env.Plan(t, 1), env.Plan(t, 2)
	tenant := env.Admin.CreateTenant(gql.CreateTenantInput{Name: "Acme", PlanId: &old.Id}).OK(t)
	setTenantActive(env, tenant, false).OK(t)
	env.Admin.DeletePlan(old.Id).Fails(t, fault.InUse)
	require.Equal(t, next, env.Admin.UpdateTenant(tenant.Id, gql.UpdateTenantInput{PlanId: &next.Id}).OK(t).Plan)
	require.Equal(t, old.Id, *env.Admin.DeletePlan(old.Id).OK(t))
	require.Equal(t, []gql.Plan{*next}, env.Admin.Plans().OK(t))
}

func TestSlugIsDerivedFromANameInAnyScript(t *testing.T) {
	env := start(t)
	for name, want := range map[string]string{
		"Panadería Muñoz, S.A.":     `^panaderia-munoz-s-?a$`,
		"Москва":                    `^moskva$`,
		"Αθήνα":                     `^ath[ei]na$`,
		"東京商事":                      `^[a-z]`,
		"مخبز":                      `^[a-z]`,
		"🍞":                         `.`,
		"---":                       `.`,
		"snake_case":                `^snake-case$`,
		strings.Repeat("Long ", 35): `^long-long`,
	} {
		tenant := env.Admin.CreateTenant(gql.CreateTenantInput{Name: name}).OK(t)
		require.Equal(t, strings.TrimSpace(name), tenant.Name)
		require.Regexp(t, `^[a-z0-9]+(-[a-z0-9]+)*$`, tenant.Slug)
		require.Regexp(t, want, tenant.Slug)
		found, err := gql.TenantBySlug(t.Context(), env.Admin, tenant.Slug)
		require.NoError(t, err)
		require.Equal(t, tenant, found.TenantBySlug)
	}
}

func TestTenantsOfOneNameGetSlugsOfTheirOwnEvenAtOnce(t *testing.T) {
	env := start(t)
	slugs := map[string]bool{}
	for _, result := range together(6, func(int) apitest.Result[*gql.Tenant] {
		return env.Admin.CreateTenant(gql.CreateTenantInput{Name: "Acme"})
	}) {
		slugs[result.OK(t).Slug] = true
	}
	require.Len(t, slugs, 6)
	require.Contains(t, slugs, "acme")
}

func TestRenamingATenantKeepsItsSlugAndSchema(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 1)
	tenant.Name = "Another Name"
	require.Equal(t, tenant, env.Admin.UpdateTenant(tenant.Id, gql.UpdateTenantInput{Name: &tenant.Name}).OK(t))
	tenant.Slug = "another-slug"
	require.Equal(t, tenant, env.Admin.UpdateTenant(tenant.Id, gql.UpdateTenantInput{Slug: &tenant.Slug}).OK(t))
}
