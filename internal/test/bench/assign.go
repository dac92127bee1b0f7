package main

import (
	"fmt"
	"os"
	"strconv"
)

const assignQuery = `mutation ($tenant: ID!, $email: String!) {
		assignUser(tenantId: $tenant, input: {email: $email, roleName: "` + role + `"}) { id roleName user { email } } }`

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
	pipelined := site.connectPipelined()
	defer pipelined.close()

	rates := b.interleave(
		func() float64 {
			accounts := site.newAccounts(count / peerTenants)
			defer site.expectStored(accounts, count)
			requests := make([]request, count)
			for i := range requests {
				// Simultaneous requests are for different people, here and for the others.
				requests[i] = assignRequest(i%peerTenants+1, accounts[(i/peerTenants+i%peerTenants)%len(accounts)].Email).encoded()
			}
			return tenantd.load(clients, count, func(i int) request { return requests[i] }).rate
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
		},
		func() float64 {
			accounts := site.newAccounts(count / peerTenants)
			defer site.expectStored(accounts, count)
			return pipelined.assign(count, func(i int) (tenant, account int) {
				return i%peerTenants + 1, accounts[(i/peerTenants+i%peerTenants)%len(accounts)].ID
			})
		})
	report("Assign an existing user, against Better Auth", perSecond, rates[0], rates[1], atLeast(1.75))
	report("Assign an existing user, against raw SQL", perSecond, rates[0], rates[2], target{})
	report("Assign an existing user, against prepared SQL in two round trips", perSecond, rates[0], rates[3], target{})
	reportMemory("Server memory, assigning", tenantd.peakMB(), 150)
}
