package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"regexp"
	"strconv"

	"example.com/tenantd/internal/db/localpg"
	"example.com/tenantd/internal/db/postgres"
)

const (
	peerTenants = 100

	listQuery = `query ($tenant: ID!) {
		tenantUsers(tenantId: $tenant) { id roleName isActive user { id email fullName } } }`
	postGraphileQuery = `query ($tenant: BigInt!) {
		tenantUsers: allTenantUsersList(condition: {tenantId: $tenant}, orderBy: PRIMARY_KEY_ASC) {
			id: rowId roleName isActive user: saasUserByUserId { id: rowId email fullName } } }`
	listSQL = `SELECT a.id, a.role_name, a.is_active, u.id AS user_id, u.email, u.full_name
		FROM tenant_users a, LATERAL (SELECT * FROM saas_users WHERE id = a.user_id OFFSET 0) u
		WHERE a.tenant_id = :tenant ORDER BY a.id`

	assignQuery = `mutation ($tenant: ID!, $email: String!) {
		assignUser(tenantId: $tenant, input: {email: $email, roleName: "` + role + `"}) { id roleName user { email } } }`
	// assignSQL does the least that keeps both promises and the audit log. Each client counts in n.
	assignSQL = `
\set i :n * :clients + :client_id
\set n :n + 1
\set tenant :i % :tenants + 1
\set account :first + (:i / :tenants + :i % :tenants) % :accounts
BEGIN;
SELECT max_users_override FROM tenants WHERE id = :tenant FOR NO KEY UPDATE;
SELECT email FROM saas_users WHERE id = :account FOR NO KEY UPDATE;
SELECT count(*) FROM tenant_users WHERE tenant_id = :tenant AND is_active;
INSERT INTO tenant_users (tenant_id, user_id, role_name) VALUES (:tenant, :account, 'CAJERO');
INSERT INTO tenant_:tenant.users (saas_user_id, email, full_name, password_hash, role, role_id)
	SELECT id, email, full_name, password_hash, 'CAJERO', 2 FROM saas_users WHERE id = :account;
INSERT INTO audit_events (at, action, actor, tenant_id, user_id, changes)
	VALUES (now(), 'tenant_user.assigned', 'pgbench', :tenant, :account, '{}');
COMMIT;`
)

func (b *bench) listBesidePeers() {
	const count = 6400
	site := b.site(peerTenants)
	tenantd := site.serve()
	defer tenantd.stop()
	peer := b.startPeer(site.url, "postgraphile.ts")
	defer peer.stop()

	lister := func(e endpoint, query string) func() float64 {
		requests := make([]request, peerTenants)
		for i := range requests {
			requests[i] = site.listRequest(e, query, i+1)
		}
		return func() float64 {
			return e.load(clients, count, func(i int) request { return requests[i%peerTenants] }).rate
		}
	}
	rates := b.interleave(
		lister(tenantd.endpoint, listQuery),
		lister(endpoint{url: peer.awaitURL()}, postGraphileQuery),
		func() float64 {
			return site.pgbench("\\set tenant random(1, :tenants)\n"+listSQL, count, "--protocol=prepared")
		})
	report("List 50 members, against PostGraphile", perSecond, rates[0], rates[1], atLeast(2))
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
	return r
}

func listsAll(response []byte) bool {
	return bytes.Count(response, []byte(`"email":`)) == membersPerTenant
}

func assignRequest(tenant int, email string) request {
	return request{
		query:     assignQuery,
		variables: map[string]any{"tenant": tenant, "email": email},
		correct:   containing(`"roleName":%q,"user":{"email":%q}`, role, email),
	}
}

func (b *bench) assignBesidePeers() {
	const count = 3200
	site := b.site(peerTenants)
	tenantd := site.serve()
	defer tenantd.stop()
	peer := b.startPeer(b.database(fmt.Sprint("better_auth_", os.Getpid())), "better-auth.ts")
	defer peer.stop()
	peer.await("^ready$")
	defer site.undoAssignments()

	rates := b.interleave(
		func() float64 {
			accounts := site.newAccounts(count / peerTenants)
			defer site.expectStored(accounts, count)
			return tenantd.load(clients, count, func(i int) request {
				// Simultaneous requests are for different people, here and for the other two.
				return assignRequest(i%peerTenants+1, accounts[(i/peerTenants+i%peerTenants)%len(accounts)].Email)
			}).rate
		},
		func() float64 {
			must(fmt.Fprintln(peer.input, peerTenants, count, clients))
			return must(strconv.ParseFloat(peer.await(`^[\d.]+$`), 64))
		},
		func() float64 {
			accounts := site.newAccounts(count / peerTenants)
			defer site.expectStored(accounts, count)
			return site.pgbench(assignSQL, count, "-Dn=0", fmt.Sprint("-Dclients=", clients),
				fmt.Sprint("-Dfirst=", accounts[0].ID), fmt.Sprint("-Daccounts=", len(accounts)))
		})
	report("Assign an existing user, against Better Auth", perSecond, rates[0], rates[1], atLeast(1.25))
	report("Assign an existing user, against raw SQL", perSecond, rates[0], rates[2], target{})
	reportMemory("Server memory, assigning", tenantd.peakMB(), 150)
}

// pgbench runs a script count times and returns its transactions per second.
func (s *site) pgbench(script string, count int, options ...string) float64 {
	path := filepath.Join(s.b.dir, "script.sql")
	check(os.WriteFile(path, []byte(script), 0o600))
	program := filepath.Join(must(localpg.Binaries(s.b.ctx, localpg.AnyVersion, nil)), "pgbench")
	output, err := exec.CommandContext(s.b.ctx, program, append(options, //nolint:gosec // PostgreSQL's own.
		"--no-vacuum", "--file", path, fmt.Sprint("--client=", clients), fmt.Sprint("--transactions=", count/clients),
		fmt.Sprint("-Dtenants=", s.tenants), s.url)...).CombinedOutput()
	rate := regexp.MustCompile(`tps = ([\d.]+)`).FindSubmatch(output)
	expect(err == nil && rate != nil, "pgbench: %v: %s", err, output)
	return must(strconv.ParseFloat(string(rate[1]), 64))
}
