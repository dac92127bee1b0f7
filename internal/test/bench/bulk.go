package main

import (
	"bytes"
	"crypto/rand"
	"fmt"
	"mime/multipart"
	"os"
	"path/filepath"
	"time"
)

func (b *bench) commands() {
	small, large := b.site(smallSite), b.site(largeSite)
	compare := func(args ...string) []float64 {
		return b.interleave(
			func() float64 { return large.command(args...) },
			func() float64 { return small.command(args...) })
	}
	backends := b.watchBackends("tenantd")
	times := compare("doctor")
	report("`doctor` on 10,000 tenants, against 1,000", seconds, times[0], times[1], atMost(12))
	reportMemory("Largest PostgreSQL connection in `doctor`", backends().largest, 150)

	// The warm-up round applies the migration, which leaves the others nothing to do.
	folder := filepath.Join(b.dir, "migrations")
	check(os.MkdirAll(folder, 0o700))
	check(os.WriteFile(filepath.Join(folder, "001_comment.sql"), []byte("COMMENT ON TABLE users IS 'Staff';"), 0o600))
	times = compare("migrate-tenants", "--tenant-migrations", folder)
	report("`migrate-tenants` with nothing to do on 10,000 tenants, against 1,000", seconds, times[0], times[1], target{})
}

func (b *bench) rename() {
	site := b.site(smallSite)
	server := site.serve()
	defer server.stop()
	defer site.undoAssignments()
	across := func(tenants int) func() float64 {
		account := site.newAccounts(1)[0]
		server.load(1, tenants, func(i int) request { return assignRequest(i+1, account.Email) })
		return func() float64 {
			name := rand.Text()
			latency := server.load(1, 1, func(int) request {
				return request{
					query:     `mutation ($id: ID!, $name: String) { updateUser(id: $id, input: {fullName: $name}) { fullName } }`,
					variables: map[string]any{"id": account.ID, "name": name},
				}
			}).latency
			expect(site.count(fmt.Sprintf("SELECT count(*) FROM tenant_%d.users WHERE full_name = $1", tenants), name) == 1,
				"the rename missed tenant %d", tenants)
			return latency
		}
	}
	latencies := b.interleave(across(1000), across(100))
	report("Rename across 1,000 tenants, against 100", millis, latencies[0], latencies[1], atMost(12))
}

func (b *bench) imports() {
	site := b.site(10)
	server := site.serve()
	defer server.stop()
	importing := func(rows int) func() float64 {
		return func() float64 { return site.importRows(server.endpoint, rows) }
	}
	times := b.interleave(importing(1_000), importing(10_000), importing(100_000), func() float64 {
		tenant, accounts := site.addTenant(0), site.newAccounts(500)
		return 1 / server.load(1, len(accounts), func(i int) request { return assignRequest(tenant, accounts[i].Email) }).rate
	})
	report("Import 10,000 hashed rows, against single assignments of existing users", perSecond, 10_000/times[1], 1/times[3], atLeast(10))
	report("Import 10,000 rows, against 1,000", seconds, times[1], times[0], atMost(12))
	report("Import 100,000 rows, against 10,000", seconds, times[2], times[1], atMost(12))
	reportMemory("Server memory, importing 100,000 rows", server.peakMB(), 400)
}

// importRows uploads new people to a new tenant and returns the seconds it took.
func (s *site) importRows(e endpoint, rows int) float64 {
	tenant := s.addTenant(0)
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	check(form.WriteField("operations", fmt.Sprintf(`{"variables": {"file": null},
		"query": "mutation ($file: Upload!) { importTenantUsers(tenantId: %d, file: $file) { applied assigned } }"}`, tenant)))
	check(form.WriteField("map", `{"0": ["variables.file"]}`))
	file, identity := must(form.CreateFormFile("0", "staff.csv")), uniquePeople()
	must(fmt.Fprintln(file, "email,full_name,role_name,password_hash"))
	for i := range rows {
		email, name := identity(i)
		must(fmt.Fprintf(file, "%s,%s,%s,%q\n", email, name, role, s.hash))
	}
	check(form.Close())

	conn := e.dial()
	defer conn.Close()
	start := time.Now()
	response := must(conn.post(form.FormDataContentType(), body.Bytes()))
	elapsed := time.Since(start).Seconds()
	expect(containing(`"applied":true,"assigned":%d`, rows)(response), "the import failed: %.500s", response)
	expect(s.count(fmt.Sprintf("SELECT count(*) FROM tenant_%d.users", tenant)) == rows, "the import is not mirrored")
	return elapsed
}
