package acceptance

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

func TestApplicationsOwnColumnsAndRowsAreLeftAlone(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 1)
	users := apitest.Table(tenant, "users")
	env.Exec(t, "ALTER TABLE "+users+" ADD badge text; INSERT INTO "+users+
		" (email, full_name, password_hash, role, is_active) VALUES ('till@example.com', 'Till', 'own hash', 'CAJERO', true)")
	own := env.Mirror(t, tenant)[0]
	member := env.Assign(t, tenant, "ana@example.com")
	env.Exec(t, "UPDATE "+users+" SET badge = 'gold'")

	env.Admin.UpdateTenantUser(tenant.Id, member.UserId, gql.UpdateTenantUserInput{FullName: new("Ana")}).OK(t)
	env.Admin.UpdateRole(tenant.Id, apitest.Cajero, gql.UpdateRoleInput{Name: new("CAJA")}).OK(t)
	setTenantActive(env, tenant, false).OK(t)
	env.Admin.DeleteUser(member.UserId).OK(t)

	require.Equal(t, own, env.Mirror(t, tenant)[0])
	require.Equal(t, []string{"gold", "gold"}, apitest.Column[string](t, env, "SELECT badge FROM "+users))
}

func TestAssignmentLinksTheApplicationsRowWithTheSameEmail(t *testing.T) {
	env := start(t)
	for _, spelling := range []string{"ana@example.com", "Ana@Example.com"} {
		tenant := env.Tenant(t, 1)
		id := apitest.Value[int64](t, env,
			"INSERT INTO "+apitest.Table(tenant, "users")+" (email, role, is_active) VALUES ($1, 'BODEGUERO', false) RETURNING id", spelling)
		member := env.Assign(t, tenant, "ana@example.com")
		require.Len(t, env.Mirror(t, tenant), 1)
		require.Equal(t, id, env.MirrorOf(t, tenant, member.UserId).ID)
	}
}

func TestRemovalKeepsTheMirrorRowAndALaterAssignmentRevivesIt(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 1)
	member := env.Assign(t, tenant, "ana@example.com")
	before := env.MirrorOf(t, tenant, member.UserId)

	require.Equal(t, member.Id, *env.Admin.RemoveTenantUser(tenant.Id, member.UserId).OK(t))
	require.Empty(t, env.Admin.TenantUsers(tenant.Id).OK(t))
	left := env.MirrorOf(t, tenant, member.UserId)
	require.False(t, left.IsActive)
	require.Empty(t, left.PasswordHash)

	// Nothing that happens to the account or the tenant meanwhile may bring the row back.
	env.Admin.UpdateUser(member.UserId, gql.UpdateUserInput{Password: new(newPassword), Email: new("anita@example.com")}).OK(t)
	setTenantActive(env, tenant, false).OK(t)
	setTenantActive(env, tenant, true).OK(t)
	require.Empty(t, env.Disagreements(t))

	env.Assign(t, tenant, "anita@example.com")
	before.Email, before.PasswordHash = "anita@example.com", storedHash(t, env, member.UserId)
	require.Equal(t, []apitest.MirrorRow{before}, env.Mirror(t, tenant))
}

func TestLeftoverRowNeitherBlocksNorPassesToALaterHolderOfItsEmail(t *testing.T) {
	t.Parallel()
	const email = "shared@example.com"
	releases := map[string]func(*apitest.Env, string) error{
		"moved": func(env *apitest.Env, id string) error {
			return env.Admin.UpdateUser(id, gql.UpdateUserInput{Email: new("moved@example.com")}).Err
		},
		"erased": func(env *apitest.Env, id string) error { return env.Admin.DeleteUser(id).Err },
	}
	for name, release := range releases {
		for _, byAssignment := range []bool{true, false} {
			t.Run(fmt.Sprintf("first holder %s, taken by assignment %t", name, byAssignment), func(t *testing.T) {
				env := start(t)
				tenant := env.Tenant(t, 2)
				first := env.Assign(t, tenant, email)
				leftover := env.MirrorOf(t, tenant, first.UserId).ID
				env.Admin.RemoveTenantUser(tenant.Id, first.UserId).OK(t)
				require.NoError(t, release(env, first.UserId))

				var heir string
				if byAssignment {
					heir = env.Assign(t, tenant, email).UserId
				} else {
					heir = env.Assign(t, tenant, "heir@example.com").UserId
					env.Admin.UpdateUser(heir, gql.UpdateUserInput{Email: new(email)}).OK(t)
				}
				require.NotEqual(t, leftover, env.MirrorOf(t, tenant, heir).ID)
				require.Len(t, env.Mirror(t, tenant), 2)
			})
		}
	}
}
