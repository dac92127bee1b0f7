package main

import (
	"os/exec"
	"path/filepath"
)

// cost is what one round took: each figure is per request, except for the rate and the memory.
type cost struct{ rate, latency, postgresCPU, serverCPU, backendsMB float64 }

// affinity compares two builds that differ only in connection affinity, on the same 10,000 tenants.
func (b *bench) affinity() {
	site := b.site(largeSite)
	with, without := site.serveWithAffinity("on"), site.serveWithAffinity("off")
	defer with.stop()
	defer without.stop()
	traffic := newTraffic(site, nil)

	compare := func(name string, work func() float64) {
		costs := map[*server][]cost{}
		contender := func(s *server) func() float64 {
			return func() float64 {
				traffic.load = func(nth func(int) request) float64 {
					costs[s] = append(costs[s], b.measure(s, nth))
					return 0
				}
				return work()
			}
		}
		b.interleave(contender(with), contender(without))
		row := func(measure, unit string, figure func(cost) float64) {
			of := func(s *server) float64 {
				var samples []float64
				for _, round := range costs[s][1:] { // The first warmed up.
					samples = append(samples, figure(round))
				}
				return median(samples)
			}
			report(name+" with affinity, against without: "+measure, unit, of(with), of(without), target{})
		}
		row("rate", perSecond, func(c cost) float64 { return c.rate })
		row("latency", millis, func(c cost) float64 { return c.latency })
		row("PostgreSQL's processor time", millis, func(c cost) float64 { return c.postgresCPU })
		row("tenantd's processor time", millis, func(c cost) float64 { return c.serverCPU })
		row("memory of all connections", "%.0f MB", func(c cost) float64 { return c.backendsMB })
	}
	compare("Update", traffic.update)
	compare("Assign", traffic.assign)
	site.undoAssignments()
	b.checkpoint()
}

// serveWithAffinity builds tenantd from the working tree with affinity "on" or "off", and runs it.
func (s *site) serveWithAffinity(state string) *server {
	name := "tenantd-affinity-" + state
	binary := filepath.Join(s.b.dir, name)
	output, err := exec.CommandContext(s.b.ctx, "go", "build", "-o", binary, //nolint:gosec // This module.
		"-ldflags", "-X example.com/tenantd/internal/db/postgres.affinity="+state, "example.com/tenantd").CombinedOutput()
	expect(err == nil, "cannot build tenantd: %v: %s", err, output)
	return s.launchAs(binary, name).signIn()
}

func (b *bench) measure(s *server, nth func(int) request) cost {
	backends := b.watchBackends(s.name)
	postgresBefore, serverBefore := b.postgresCPU(), processorTime(s.cmd.Process.Pid)
	outcome := s.load(clients, growthCount, nth)
	return cost{
		rate: outcome.rate, latency: outcome.latency,
		postgresCPU: (b.postgresCPU() - postgresBefore) / growthCount,
		serverCPU:   (processorTime(s.cmd.Process.Pid) - serverBefore) / growthCount,
		backendsMB:  backends().total,
	}
}
