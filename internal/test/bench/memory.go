package main

import (
	"bytes"
	"fmt"
	"os"
	"sync/atomic"
	"time"

	"github.com/jackc/pgx/v5"
)

// procMB reads a size from a process's status, or 0 if the process has ended.
func procMB(pid int, field string) (size float64) {
	status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", pid))
	_, rest, _ := bytes.Cut(status, []byte(field+":"))
	_, _ = fmt.Sscan(string(rest), &size)
	return size * 1024 / 1e6
}

// peakMB is the most resident memory that the process has had.
func (p *process) peakMB() float64 {
	peak := procMB(p.cmd.Process.Pid, "VmHWM")
	expect(peak > 0, "cannot read the memory of %s", p.cmd)
	return peak
}

// backendMemory is the peak, in MB, of the largest connection and of all together.
type backendMemory struct{ largest, total float64 }

// watchBackends samples the private memory of an application's connections until the returned
// function is called. The buffers that all connections share are not counted.
func (b *bench) watchBackends(application string) (stop func() backendMemory) {
	admin := must(pgx.Connect(b.ctx, b.postgres.AdminURL()))
	var stopped atomic.Bool
	result := make(chan backendMemory)
	go func() {
		defer admin.Close(b.ctx)
		var peak backendMemory
		for ; !stopped.Load(); time.Sleep(250 * time.Millisecond) {
			rows, _ := admin.Query(b.ctx, "SELECT pid FROM pg_stat_activity WHERE application_name = $1", application)
			pids, _ := pgx.CollectRows(rows, pgx.RowTo[int])
			total := 0.0
			for _, pid := range pids {
				size := procMB(pid, "RssAnon")
				peak.largest, total = max(peak.largest, size), total+size
			}
			peak.total = max(peak.total, total)
		}
		result <- peak
	}()
	return func() backendMemory {
		stopped.Store(true)
		peak := <-result
		expect(peak.largest > 0, "cannot read the memory of PostgreSQL's connections")
		return peak
	}
}

func (b *bench) signInBurst() {
	server := b.site(10).serve()
	defer server.stop()
	var admitted atomic.Int64
	server.load(500, 500, func(int) request {
		return request{query: loginQuery, correct: func(response []byte) bool {
			if containing(`"accessToken":"`)(response) {
				admitted.Add(1)
				return true
			}
			return containing("RATE_LIMITED")(response)
		}}
	})
	expect(admitted.Load() > 0, "nobody could sign in")
	reportMemory(fmt.Sprintf("Server memory, 500 sign-ins at once (%d admitted)", admitted.Load()), server.peakMB(), 400)
}
