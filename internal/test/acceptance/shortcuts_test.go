package acceptance

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/graph"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

// The busiest calls take shortcuts. These tests show that none of them changes an answer.

func TestACredentialThatWasJustUsedEndsAtOnce(t *testing.T) {
	env := start(t)
	other := env.Replica(t)
	tenant := env.Tenant(t, 10)
	member := env.Assign(t, tenant, "member@example.com")
	env.Assign(t, env.Tenant(t, 1), "outsider@example.com")

	for name, call := range map[string]func(*apitest.Client) fault.Code{
		"a list": func(c *apitest.Client) fault.Code { return c.TenantUsers(tenant.Id).Code() },
		"several root fields": func(c *apitest.Client) fault.Code {
			return c.Query(`{ plans { id } me { id } apiKeys { id } }`, nil).Code()
		},
		"a query with no read": func(c *apitest.Client) fault.Code { return c.Query(`{ auditActions }`, nil).Code() },
		"an assignment": func(c *apitest.Client) fault.Code {
			return c.AssignUser(tenant.Id, apitest.Newcomer("outsider@example.com")).Code()
		},
		"a malformed assignment": func(c *apitest.Client) fault.Code { return c.AssignUser(tenant.Id, apitest.Newcomer("nobody")).Code() },
		"an update": func(c *apitest.Client) fault.Code {
			return c.UpdateTenantUser(tenant.Id, member.UserId, gql.UpdateTenantUserInput{IsActive: new(false)}).Code()
		},
		"a removal": func(c *apitest.Client) fault.Code { return c.RemoveTenantUser(tenant.Id, member.UserId).Code() },
	} {
		key := env.Admin.CreateAPIKey(name, nil).OK(t)
		client := env.Admin.WithToken(key.Secret)
		client.TenantUsers(tenant.Id).OK(t)
		other.Admin.RevokeAPIKey(key.ApiKey.Id).OK(t)
		env.RequireUnchanged(t, func() { require.Equal(t, fault.Unauthenticated, call(client), name) })
	}
}

func TestRightsThatHaveJustChangedCountAtOnce(t *testing.T) {
	env := start(t)
	other := env.Replica(t)
	tenant := env.Tenant(t, 10)
	member := env.Assign(t, tenant, "member@example.com")
	client, admin := env.TenantAdmin(t, tenant, "boss@example.com")
	list := func() apitest.Result[string] {
		return client.Query("{ tenantUsers(tenantId: "+tenant.Id+") { id } }", nil)
	}
	setAdmin := func(isAdmin bool) {
		other.Admin.UpdateTenantUser(tenant.Id, admin.UserId, gql.UpdateTenantUserInput{IsAdmin: &isAdmin}).OK(t)
	}

	list().OK(t)
	setAdmin(false)
	list().Fails(t, fault.Forbidden)
	setAdmin(true)
	list().OK(t)

	// The first execution of this one gets as far as its transaction. It must not count as well.
	other.Admin.UpdateUser(admin.UserId, gql.UpdateUserInput{IsSuperuser: new(true)}).OK(t)
	require.NotNil(t, client.RemoveTenantUser(tenant.Id, member.UserId).OK(t))
	require.Len(t, env.Events(t, gql.AuditFilter{Action: new("tenant_user.removed")}), 1)

	other.Admin.UpdateUser(admin.UserId, gql.UpdateUserInput{IsSuperuser: new(false)}).OK(t)
	env.RequireUnchanged(t, func() { client.AssignUser(tenant.Id, apitest.Newcomer("member@example.com")).Fails(t, fault.Forbidden) })
}

func TestEachFieldOfAMemberIsTheSameWhenAskedForAlone(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 10)
	env.TenantAdmin(t, tenant, "boss@example.com")
	nameless := env.Admin.AssignUser(tenant.Id, gql.AssignUserInput{Email: apitest.AdminEmail, RoleName: "BODEGUERO"}).OK(t)
	env.Admin.UpdateTenantUser(tenant.Id, nameless.UserId, gql.UpdateTenantUserInput{IsActive: new(false)}).OK(t)
	env.Admin.UpdateUser(env.Assign(t, tenant, "gone@example.com").UserId, gql.UpdateUserInput{IsActive: new(false), FullName: new("Gone")}).OK(t)

	schema := graph.Schema(nil).Schema()
	for typeName, around := range map[string]string{"TenantUser": "%s", "User": "user { ... on User { %s } }"} {
		for _, field := range schema.Types[typeName].Fields {
			if !schema.Types[field.Type.Name()].IsLeafType() {
				continue
			}
			selection := fmt.Sprintf(around, field.Name)
			ask := func(more string) string {
				return env.Admin.Query(fmt.Sprintf("{ tenantUsers(tenantId: %s) { %s %s } }", tenant.Id, selection, more), nil).OK(t)
			}
			require.Equal(t, ask("whole: createdAt @skip(if: true)"), ask(""), selection)
		}
	}
	for selection, unread := range map[string]string{"id user { email }": "created_at", "isAdmin user { id }": "a.role_name", "roleName": "u.email"} {
		statements := env.Statements(func() { env.Admin.Query("{ tenantUsers(tenantId: "+tenant.Id+") { "+selection+" } }", nil).OK(t) })
		require.NotContains(t, statements[len(statements)-1], unread)
		require.Contains(t, statements[len(statements)-1], "FROM tenant_users")
	}
}

// A new connection meets the lock as it prepares the statement, and a used one as it runs it.
func TestALockOnAGlobalTableIsNotBlamedOnTheTenantsTables(t *testing.T) {
	t.Parallel()
	for _, lock := range []string{"tenant_users IN SHARE MODE", "tenantd_invitations"} { // For the INSERT, and for the count of seats.
		t.Run(lock, func(t *testing.T) {
			env := start(t)
			tenant := env.Tenant(t, 10)
			env.Assign(t, tenant, "first@example.com")
			servers := []*apitest.Env{env, env.Replica(t)}
			holdLock(t, env, "LOCK "+lock)
			require.Equal(t, []fault.Code{fault.Unavailable, fault.Unavailable}, together(2, func(i int) fault.Code {
				return servers[i].Admin.AssignUser(tenant.Id, apitest.Newcomer(apitest.AdminEmail)).Code()
			}))
		})
	}
}

// The look-up of a caller finds a tenant by ">=", which gives the next one if that tenant's row has gone.
func TestATenantWhoseRowHasGoneGivesNoRightsInTheNext(t *testing.T) {
	env := start(t)
	gone, next := env.Tenant(t, 10), env.Tenant(t, 10)
	admin, _ := env.TenantAdmin(t, gone, "boss@example.com")
	clients := []*apitest.Client{admin, env.LimitedKey(t, &gone.Id, false)}
	env.Exec(t, `DO $$ DECLARE key record; BEGIN
		FOR key IN SELECT conrelid::regclass AS owner, conname FROM pg_constraint WHERE confrelid = 'tenants'::regclass LOOP
			EXECUTE format('ALTER TABLE %s DROP CONSTRAINT %I', key.owner, key.conname);
		END LOOP; END $$`)
	env.Exec(t, "DELETE FROM tenants WHERE id = "+gone.Id)
	for _, client := range clients {
		client.TenantUsers(gone.Id).Fails(t, fault.Forbidden)
		client.TenantUsers(next.Id).Fails(t, fault.Forbidden)
	}
}

func TestABusyTenantsTableCanStillChange(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 30)
	env.Fill(t, tenant, 12)
	for i := range 12 {
		env.Assign(t, tenant, fmt.Sprintf("regular%d@example.com", i))
	}
	users := apitest.Table(tenant, "users")
	env.Exec(t, "ALTER TABLE "+users+" ALTER full_name TYPE varchar(200), ADD shift text NOT NULL DEFAULT 'day'")
	env.Assign(t, tenant, "after@example.com")

	env.Exec(t, "ALTER TABLE "+users+" ADD CHECK (email <> 'refused@example.com')")
	env.RequireUnchanged(t, func() {
		env.Admin.AssignUser(tenant.Id, apitest.Newcomer("refused@example.com")).Fails(t, fault.SyncFailed)
	})
	env.Exec(t, "ALTER TABLE "+apitest.Table(tenant, "roles")+" RENAME TO elsewhere")
	env.Admin.AssignUser(tenant.Id, apitest.Newcomer("roleless@example.com")).Fails(t, fault.SyncFailed)
	env.Exec(t, "ALTER TABLE "+apitest.Table(tenant, "elsewhere")+" RENAME TO roles")
	env.Assign(t, tenant, "roleless@example.com")
}
