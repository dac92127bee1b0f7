package acceptance

import (
	"context"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
	"example.com/tenantd/internal/test/oidctest"
)

// guarded is an update that takes `expected`.
type guarded struct {
	inputTarget
	// required is what the input cannot do without.
	required apitest.Vars
	// stored has every field that can be expected, and edit another value for one of them.
	stored, edit apitest.Vars
	// table is that of the row whose lock the update takes, and meanwhile is SQL that changes the edited field.
	table, meanwhile string
}

func (g guarded) update(env *apitest.Env, expected apitest.Vars) apitest.Result[string] {
	input := apitest.Vars{"expected": expected}
	maps.Copy(input, g.required)
	maps.Copy(input, g.edit)
	return g.send(env, input)
}

func eachGuardedUpdate(t *testing.T, test func(*testing.T, *apitest.Env, guarded)) {
	t.Helper()
	type vars = apitest.Vars
	env := start(t, apitest.AllowLoopback)
	targets := updateTargets(t, env)
	endpoint := newEndpoint(t, env, vars{"actions": []string{"plan.deleted"}})
	provider := connect(t, env, env.Tenant(t, 1), "acme.example")
	client := vars{"issuer": provider.Issuer, "clientId": oidctest.ClientID}

	for _, g := range []guarded{{
		inputTarget: targets["plan"], table: "plans", meanwhile: "UPDATE plans SET max_users = 7",
		stored: vars{"name": "Basic", "description": "Small shops", "maxUsers": 3}, edit: vars{"maxUsers": 9},
	}, {
		inputTarget: targets["tenant"], table: "tenants", meanwhile: `UPDATE tenants SET domains = '["b.example"]' WHERE id = 1`,
		stored: vars{
			"name": "Acme", "slug": "acme", "isActive": true, "planId": "1", "maxUsersOverride": 4, "domains": []string{},
			"defaultRoleName": nil, "metadata": vars{}, "metadataText": "{}",
		},
		edit: vars{"domains": []string{"a.example"}},
	}, {
		inputTarget: targets["role"], table: "tenants", meanwhile: "UPDATE tenant_1.roles SET description = 'Other'",
		stored: vars{"name": "GERENTE", "description": "Runs the shop", "permissions": []string{"reports"}}, edit: vars{"description": nil},
	}, {
		inputTarget: targets["member"], table: "tenants", meanwhile: "UPDATE tenant_users SET is_admin = true",
		stored: vars{"roleName": apitest.Cajero, "isActive": true, "isAdmin": false}, edit: vars{"isAdmin": true},
	}, {
		inputTarget: targets["user"], table: "saas_users", meanwhile: "UPDATE saas_users SET is_superuser = true",
		stored: vars{"email": "ana@example.com", "fullName": "Ana", "isActive": true, "isSuperuser": false}, edit: vars{"isSuperuser": true},
	}, {
		inputTarget: inputTarget{"updateWebhook", "id: " + endpoint.id, "UpdateWebhookInput"},
		table:       "tenantd_webhooks", meanwhile: `UPDATE tenantd_webhooks SET actions = '["plan.created"]'`,
		stored: vars{"url": endpoint.URL + "/hooks?code=" + urlToken, "description": nil, "actions": []string{"plan.deleted"}, "isActive": true},
		edit:   vars{"actions": []string{"role.deleted"}},
	}, {
		inputTarget: inputTarget{"setTenantIdentityProvider", "tenantId: " + provider.tenant.Id, "IdentityProviderInput"},
		required:    client, table: "tenants", meanwhile: "UPDATE tenantd_identity_providers SET return_origins = '[]'",
		stored: vars{
			"issuer": provider.Issuer, "clientId": oidctest.ClientID, "enforcesSecondFactor": false, "allowsJoining": false,
			"returnOrigins": []string{"https://app.acme.example"},
		},
		edit: vars{"returnOrigins": []string{"https://b.example"}},
	}} {
		t.Run(g.mutation, func(t *testing.T) { test(t, env, g) })
	}
}

func TestAnUpdateIsRefusedIfAnyExpectedValueDiffers(t *testing.T) {
	wrong := apitest.Vars{"String": "other", "Int": 99, "ID": "99", "[String!]": []string{"other"}, "JSON": apitest.Vars{"a": 1}}
	eachGuardedUpdate(t, func(t *testing.T, env *apitest.Env, g guarded) {
		t.Helper()
		stored, err := json.Marshal(g.stored)
		require.NoError(t, err)
		expectable := servedSchema().Types[servedSchema().Types[g.inputType].Fields.ForName("expected").Type.Name()]
		env.RequireUnchanged(t, func() {
			for _, field := range expectable.Fields {
				expected := maps.Clone(g.stored)
				if expected[field.Name] = wrong[field.Type.String()]; field.Type.Name() == "Boolean" {
					expected[field.Name] = g.stored[field.Name] == false
				}
				refusal := g.update(env, expected).Fails(t, fault.EditConflict)
				require.Equal(t, []any{field.Name}, refusal.Extensions["fields"])
				current, err := json.Marshal(refusal.Extensions["current"])
				require.NoError(t, err)
				require.JSONEq(t, string(stored), string(current))
			}
		})
		g.update(env, g.stored).OK(t)
		g.update(env, g.stored).Fails(t, fault.EditConflict)
		g.update(env, g.edit).OK(t) // The stale fields are not given, and so not compared.
	})
}

func TestOfSimultaneousUpdatesThatExpectTheSameOnlyOneIsSaved(t *testing.T) {
	eachGuardedUpdate(t, func(t *testing.T, env *apitest.Env, g guarded) {
		t.Helper()
		codes := together(6, func(int) fault.Code { return g.update(env, g.stored).Code() })
		require.Equal(t, map[fault.Code]int{succeeded: 1, fault.EditConflict: 5}, tally(codes))
	})
}

// A comparison made before the lock is taken would still see the old value, and pass.
func TestExpectedValuesAreComparedAfterAChangeThatIsUnderWay(t *testing.T) {
	eachGuardedUpdate(t, func(t *testing.T, env *apitest.Env, g guarded) {
		t.Helper()
		colleague, err := env.DB.Begin(t.Context())
		require.NoError(t, err)
		defer func() { _ = colleague.Rollback(context.Background()) }()
		for _, sql := range []string{"SELECT FROM " + g.table + " FOR NO KEY UPDATE", g.meanwhile} {
			_, err = colleague.Exec(t.Context(), sql)
			require.NoError(t, err)
		}
		result := make(chan apitest.Result[string], 1)
		go func() { result <- g.update(env, g.stored) }()
		for len(result) == 0 && env.LockWaiters(t) == 0 {
			time.Sleep(5 * time.Millisecond)
		}
		require.NoError(t, colleague.Commit(t.Context()))
		refusal := (<-result).Fails(t, fault.EditConflict)
		require.Equal(t, []any{slices.Collect(maps.Keys(g.edit))[0]}, refusal.Extensions["fields"])
	})
}

func TestExpectingSomethingThatIsGoneSaysSo(t *testing.T) {
	env, acme, _ := startAcme(t, 1)
	for call, code := range map[string]fault.Code{
		`updatePlan(id: %s, input: {expected: {name: "a"}})`:   fault.PlanNotFound,
		`updateUser(id: %s, input: {expected: {email: "a"}})`:  fault.UserNotFound,
		`updateWebhook(id: %s, input: {expected: {url: "a"}})`: fault.WebhookNotFound,
	} {
		env.Admin.Query("mutation { "+fmt.Sprintf(call, missingID)+" { id } }", nil).Fails(t, code)
	}
	none := gql.IdentityProviderInput{ClientSecret: new(oidctest.ClientSecret), Expected: &gql.ExpectedIdentityProvider{Issuer: new("")}}
	acme.set(none).Fails(t, fault.EditConflict)
	env.Admin.Query("mutation { deleteIdentityProvider(id: "+acme.id+") }", nil).OK(t)
	acme.set(gql.IdentityProviderInput{Expected: &gql.ExpectedIdentityProvider{Issuer: &acme.Issuer}}).Fails(t, fault.EditConflict)
	acme.set(none).OK(t)
}

func TestATenantAdminMayExpectOnlyInTheirOwnTenant(t *testing.T) {
	env := start(t)
	own, other := env.Tenant(t, 2), env.Tenant(t, 1)
	ana, _ := env.TenantAdmin(t, own, "ana@example.com")
	role := gql.UpdateRoleInput{Expected: &gql.ExpectedRole{Permissions: []string{"other"}}}
	member := gql.UpdateTenantUserInput{Expected: &gql.ExpectedTenantUser{IsAdmin: new(true)}}
	for tenant, code := range map[*gql.Tenant]fault.Code{own: fault.EditConflict, other: fault.Forbidden} {
		ana.UpdateRole(tenant.Id, apitest.Cajero, role).Fails(t, code)
		ana.UpdateTenantUser(tenant.Id, env.Assign(t, tenant, "luis@example.com").UserId, member).Fails(t, code)
	}
}
