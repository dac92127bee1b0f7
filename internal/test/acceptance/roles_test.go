package acceptance

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

func rolesOf(t *testing.T, env *apitest.Env, tenant *gql.Tenant) []gql.Role {
	t.Helper()
	response, err := gql.Roles(t.Context(), env.Admin, tenant.Id)
	require.NoError(t, err)
	return response.Tenant.Roles
}

func TestRoleLivesInItsOwnTenantsTable(t *testing.T) {
	env := start(t)
	tenant, other := env.Tenant(t, 1), env.Tenant(t, 1)
	defaults := rolesOf(t, env, tenant)
	stored := func() string {
		return apitest.Value[string](t, env, "SELECT permissions::text FROM "+apitest.Table(tenant, "roles")+" WHERE name = 'Diseño'")
	}

	role := env.Admin.CreateRole(tenant.Id, gql.CreateRoleInput{Name: " Diseño ", Description: new("Draws"), Permissions: []string{"web", "print", "web"}}).OK(t)
	require.Equal(t, &gql.Role{Name: "Diseño", Description: new("Draws"), Permissions: []string{"print", "web"}}, role)
	require.JSONEq(t, `{"print": true, "web": true}`, stored())
	require.Equal(t, append(defaults, *role), rolesOf(t, env, tenant))
	require.Equal(t, defaults, rolesOf(t, env, other))

	input := apitest.Newcomer("ana@example.com")
	input.RoleName = "DISEÑO"
	env.Admin.AssignUser(other.Id, input).Fails(t, fault.RoleNotFound)
	member := env.Admin.AssignUser(tenant.Id, input).OK(t)
	require.Equal(t, "Diseño", member.RoleName)

	role.Permissions = []string{}
	require.Equal(t, role, env.Admin.UpdateRole(tenant.Id, "diseño", gql.UpdateRoleInput{Permissions: []string{}}).OK(t))
	require.JSONEq(t, `{}`, stored())
}

func TestRoleRenameReachesAssignmentsAndMirrorOfThatTenantAlone(t *testing.T) {
	env := start(t)
	tenant, other := env.Tenant(t, 2), env.Tenant(t, 1)
	members := env.Fill(t, tenant, 2)
	setMemberActive(env, members[1], false).OK(t)
	env.Assign(t, other, members[0].User.Email)
	roleNames := func(tenant *gql.Tenant) []string {
		return append(
			pluck(env.Admin.TenantUsers(tenant.Id).OK(t), func(m gql.Member) string { return m.RoleName }),
			pluck(env.Mirror(t, tenant), func(row apitest.MirrorRow) string { return row.Role })...)
	}
	for _, rename := range [][2]string{{"cajero", "Caja"}, {"Caja", "CAJA"}} {
		role := env.Admin.UpdateRole(tenant.Id, rename[0], gql.UpdateRoleInput{Name: &rename[1]}).OK(t)
		require.Equal(t, []string{"cash", "sales"}, role.Permissions)
		require.Equal(t, slices.Repeat(rename[1:], 4), roleNames(tenant))
	}
	require.Equal(t, []string{apitest.Cajero, apitest.Cajero}, roleNames(other))
}

func TestRoleCanBeDeletedOnceNobodyHoldsIt(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 1)
	member := env.Assign(t, tenant, "ana@example.com")
	setMemberActive(env, member, false).OK(t)
	env.Admin.DeleteRole(tenant.Id, apitest.Cajero).Fails(t, fault.InUse)

	// The row that a removal leaves behind holds no role.
	env.Admin.RemoveTenantUser(tenant.Id, member.UserId).OK(t)
	require.Equal(t, apitest.Cajero, *env.Admin.DeleteRole(tenant.Id, "cajero").OK(t))
	require.Len(t, rolesOf(t, env, tenant), 2)
	require.Len(t, env.Mirror(t, tenant), 1)
}

func TestRoleHeldByARowOfTheApplicationIsInUse(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 1)
	env.Exec(t, fmt.Sprintf("INSERT INTO %s (email, role, role_id) SELECT 'till@example.com', name, id FROM %s WHERE name = 'CAJERO'",
		apitest.Table(tenant, "users"), apitest.Table(tenant, "roles")))
	env.RequireUnchanged(t, func() { env.Admin.DeleteRole(tenant.Id, apitest.Cajero).Fails(t, fault.InUse) })
}

func TestApplicationsEditsOfItsRolesTakeEffectAtOnce(t *testing.T) {
	t.Parallel()
	env := apitest.Installed(t)
	tenant := env.Tenant(t, 1)
	rolesOf(t, env, tenant)
	roles := apitest.Table(tenant, "roles")
	env.Exec(t, "INSERT INTO "+roles+` (name, permissions) VALUES ('Auditor', '{"read": true, "write": false}')`)
	input := apitest.Newcomer("ana@example.com")
	input.RoleName = "auditor"
	env.Admin.AssignUser(tenant.Id, input).OK(t)
	read := func() string {
		return env.Admin.Query(`query ($id: ID!) { tenantUsers(tenantId: $id) { roleName role { permissions } } }`, apitest.Vars{"id": tenant.Id}).OK(t)
	}
	require.JSONEq(t, `{"tenantUsers": [{"roleName": "Auditor", "role": {"permissions": ["read"]}}]}`, read())

	env.Exec(t, "UPDATE "+apitest.Table(tenant, "users")+" SET role_id = NULL; DELETE FROM "+roles+" WHERE name = 'Auditor'")
	require.JSONEq(t, `{"tenantUsers": [{"roleName": "Auditor", "role": null}]}`, read())
	require.Len(t, env.Disagreements(t), 1)
}
