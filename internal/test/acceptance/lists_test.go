package acceptance

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
)

func TestTenantUsersRefusesRatherThanCutsALongList(t *testing.T) {
	t.Parallel()
	env := apitest.Installed(t)
	tenant := env.Tenant(t, 30_000)
	env.Exec(t, `
		WITH people AS (
			INSERT INTO saas_users (email, password_hash) SELECT n || '@example.com', '' FROM generate_series(1, 20000) n RETURNING id)
		INSERT INTO tenant_users (tenant_id, user_id, role_name) SELECT 1, id, 'CAJERO' FROM people`)
	const query = `{ tenantUsers(tenantId: 1) { id } }`
	require.Equal(t, 20_000, strings.Count(env.Admin.Query(query, nil).OK(t), `"id"`))

	env.Assign(t, tenant, "one.more@example.com")
	require.Contains(t, env.Admin.Query(query, nil).Fails(t, fault.RequestTooLarge).Message, "Tenant.members")
}

// A superuser's scalars skip gqlgen's field machinery; everyone else's go through it.
func TestSuperusersAndMembersGetTheSameBytes(t *testing.T) {
	t.Parallel()
	env := apitest.Installed(t)
	ana := env.Assign(t, env.Tenant(t, 1), "ana@example.com")
	env.Assign(t, env.Tenant(t, 1), "ana@example.com")
	env.Admin.Query(`mutation ($id: ID!, $name: String) { updateUser(id: $id, input: {fullName: $name}) { id } }`,
		apitest.Vars{"id": ana.UserId, "name": `Ana "<\>" Muñoz`}).OK(t)

	const fields = `{
		__typename id email fullName again: fullName createdAt id @skip(if: true)
		... on User { email memberships { id } }
		memberships { isActive role { description permissions } tenant { slug } user { isSuperuser } }
	}`
	own := env.SignIn(t, "ana@example.com").Query(`{ it: me `+fields+` }`, nil).OK(t)
	require.Equal(t, own, env.Admin.Query(`{ it: user(id: `+ana.UserId+`) `+fields+` }`, nil).OK(t))
	require.Equal(t, 1, strings.Count(own, `"email"`))
}

func TestAnErrorInAListNamesItsRow(t *testing.T) {
	t.Parallel()
	env := apitest.Installed(t)
	env.Tenant(t, 1)
	env.Exec(t, "DROP TABLE "+apitest.Table(env.Tenant(t, 1), "roles")+" CASCADE")
	refusal := env.Admin.Query(`{ tenants { nodes { roles { name } } } }`, nil).Fails(t, fault.SyncFailed)
	require.Equal(t, "tenants.nodes[1].roles", refusal.Path.String())
}
