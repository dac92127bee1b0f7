package acceptance

import (
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

func TestUpdatedAtMovesOnlyWithAChange(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 2)
	env.Assign(t, tenant, "ana@example.com")
	setAccountActive(env, env.Assign(t, tenant, "luis@example.com").UserId, false).OK(t)
	const (
		ofUser   = `{ it: user(id: 2) { updatedAt } }`
		ofTenant = `{ it: tenant(id: 1) { updatedAt } }`
	)
	update := func(call string) string { return env.Admin.Query("mutation { it: "+call+" { updatedAt } }", nil).OK(t) }
	member := update(`updateTenantUser(tenantId: 1, userId: 2, input: {})`)

	env.RequireUnchanged(t, func() {
		for call, want := range map[string]string{
			`updateUser(id: 2, input: {})`: env.Admin.Query(ofUser, nil).OK(t),
			`updateUser(id: 2, input: {email: "ANA@example.com", fullName: " ", isActive: true, isLocked: false})`:  env.Admin.Query(ofUser, nil).OK(t),
			`updateUser(id: 3, input: {isActive: false})`:                                                           env.Admin.Query(`{ it: user(id: 3) { updatedAt } }`, nil).OK(t),
			`updateTenant(id: 1, input: {})`:                                                                        env.Admin.Query(ofTenant, nil).OK(t),
			`updateTenant(id: 1, input: {name: " Tenant 1 ", isActive: true, planId: null, maxUsersOverride: 2})`:   env.Admin.Query(ofTenant, nil).OK(t),
			`updateTenantUser(tenantId: 1, userId: 2, input: {roleName: "cajero", isActive: true, fullName: null})`: member,
		} {
			require.Equal(t, want, update(call), call)
		}
		env.Admin.UpdateRole(tenant.Id, "cajero", gql.UpdateRoleInput{Name: new(apitest.Cajero)}).OK(t)
		env.Admin.Query(`mutation { repairTenant(tenantId: 1) { detail } }`, nil).OK(t)
		require.Contains(t, env.Admin.Upload(`mutation ($file: Upload!) { importTenantUsers(tenantId: 1, file: $file) { applied } }`,
			nil, "staff.csv", []byte("email,role_name,is_active\nana@example.com,cajero,true\n")).OK(t), "true")
	})

	for call, query := range map[string]string{
		`updateUser(id: 2, input: {fullName: "Ana"})`:       ofUser,
		`updateUser(id: 2, input: {isLocked: true})`:        ofUser,
		`updateTenant(id: 1, input: {maxUsersOverride: 3})`: ofTenant,
	} {
		before, returned := env.Admin.Query(query, nil).OK(t), update(call)
		require.NotEqual(t, before, returned, call)
		require.Equal(t, returned, env.Admin.Query(query, nil).OK(t), call)
	}
	require.NotEqual(t, member, update(`updateTenantUser(tenantId: 1, userId: 2, input: {isActive: false})`))
}
