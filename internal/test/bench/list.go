package main

import (
	"bytes"
	"encoding/json"
	"reflect"
	"strconv"

	"example.com/tenantd/internal/db/postgres"
)

const (
	listCount = 6400

	listQuery = `query ($tenant: ID!) {
		tenantUsers(tenantId: $tenant) { id roleName isActive user { id email fullName } } }`
	postGraphileQuery = `query ($tenant: BigInt!) {
		tenantUsers: allTenantUsersList(condition: {tenantId: $tenant}, orderBy: PRIMARY_KEY_ASC) {
			id: rowId roleName isActive user: saasUserByUserId { id: rowId email fullName } } }`
	listSQL = `SELECT a.id, a.role_name, a.is_active, u.id AS user_id, u.email, u.full_name
		FROM tenant_users a, LATERAL (SELECT * FROM saas_users WHERE id = a.user_id OFFSET 0) u
		WHERE a.tenant_id = :tenant ORDER BY a.id`
)

func (b *bench) listBesidePeers() {
	site := b.site(peerTenants)
	tenantd := site.serve()
	defer tenantd.stop()
	peer := b.startPeer(site.url, "postgraphile.ts")
	defer peer.stop()

	lister := func(e endpoint, query string, count int) func() float64 {
		requests := make([]request, peerTenants)
		for i := range requests {
			requests[i] = site.listRequest(e, query, i+1)
		}
		return func() float64 {
			return e.load(clients, count, func(i int) request { return requests[i%peerTenants] }).rate
		}
	}
	// The counts give each a turn of a few seconds. In a shorter one, opening the connections would count for too much.
	rates := b.interleave(
		lister(tenantd.endpoint, listQuery, 3*listCount),
		lister(endpoint{url: peer.awaitURL()}, postGraphileQuery, listCount),
		func() float64 {
			return site.pgbench("\\set tenant random(1, :tenants)\n"+listSQL, 5*listCount, "--protocol=prepared")
		})
	report("List 50 members, against PostGraphile", perSecond, rates[0], rates[1], atLeast(3))
	report("List 50 members, against raw SQL", perSecond, rates[0], rates[2], target{})
	reportMemory("Server memory, listing", tenantd.peakMB(), 150)
}

// listRequest checks one response against SQL, and then accepts only the same bytes.
func (s *site) listRequest(e endpoint, query string, tenant int) request {
	r := request{query: query, variables: map[string]any{"tenant": strconv.Itoa(tenant)}}
	first := e.ask(r)
	var want, got any
	check(json.Unmarshal(first, &got))
	check(postgres.Get(s.b.ctx, s.DB, `
		SELECT json_build_object('data', json_build_object('tenantUsers', json_agg(json_build_object(
			'id', a.id::text, 'roleName', role_name, 'isActive', a.is_active,
			'user', json_build_object('id', u.id::text, 'email', email, 'fullName', full_name)) ORDER BY a.id)))
		FROM tenant_users a JOIN saas_users u ON u.id = a.user_id WHERE tenant_id = $1`, []any{tenant}, &want))
	expect(reflect.DeepEqual(want, got) && listsAll(first), "%s lists tenant %d wrongly: %.300s", e.url, tenant, first)
	r.correct = func(response []byte) bool { return bytes.Equal(response, first) }
	return r.encoded()
}

func listsAll(response []byte) bool {
	return bytes.Count(response, []byte(`"email":`)) == membersPerTenant
}

// listAsOthers compares a tenant's admin and a key that is limited to a tenant with a superuser. Each tenant is
// listed with a credential of its own. The differences are small, so the three take many short turns.
func (b *bench) listAsOthers() {
	site := b.site(peerTenants)
	tenantd := site.serve()
	defer tenantd.stop()
	lister := func(tokenFor func(tenant int) string) func() float64 {
		requests := make([]request, peerTenants)
		for i := range requests {
			requests[i] = site.listRequest(tenantd.endpoint, listQuery, i+1)
			requests[i].token = tokenFor(i + 1)
		}
		return func() float64 {
			return tenantd.load(clients, listCount/4, func(i int) request { return requests[i%peerTenants] }).rate
		}
	}
	rates := interleave(12*b.rounds,
		lister(func(int) string { return tenantd.login(adminEmail) }),
		lister(func(tenant int) string {
			member := site.member(tenant, tenant%membersPerTenant)
			email, _ := person(member)
			tenantd.ask(request{
				query:     `mutation ($tenant: ID!, $user: ID!) { updateTenantUser(tenantId: $tenant, userId: $user, input: {isAdmin: true}) { id } }`,
				variables: map[string]any{"tenant": tenant, "user": member},
			})
			return tenantd.login(email)
		}),
		lister(func(tenant int) string {
			var answer struct {
				Data struct{ CreateAPIKey struct{ Secret string } }
			}
			check(json.Unmarshal(tenantd.ask(request{
				query:     `mutation ($tenant: ID!) { createApiKey(name: "bench", tenantId: $tenant) { secret } }`,
				variables: map[string]any{"tenant": tenant},
			}), &answer))
			return answer.Data.CreateAPIKey.Secret
		}))
	must(site.DB.Exec(b.ctx, "DELETE FROM api_keys"))
	report("List as a tenant's admin, against a superuser", perSecond, rates[1], rates[0], atLeast(0.9))
	report("List with a limited key, against a superuser", perSecond, rates[2], rates[0], atLeast(0.9))
}
