package lean_test

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"runtime"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/test/apitest"
)

// BenchmarkLeanAgainstStock lists a tenant's members through the server's handler and PostgreSQL. Each
// iteration is a block of requests with lean and a block with stock, so other load falls on both alike.
func BenchmarkLeanAgainstStock(b *testing.B) {
	const requestsPerBlock = 20
	// `tenantd serve` keeps as much, to collect less often. Without it, stock's garbage would cost more here than there.
	defer runtime.KeepAlive(make([]byte, 32<<20))
	env := apitest.New(b)
	handler := env.App.Handler()
	for _, members := range []int{50, 1000} {
		tenant := env.Tenant(b, members)
		env.Fill(b, tenant, members)
		body := `{"query": "{ tenantUsers(tenantId: ` + tenant.Id + `) { id roleName isActive user { id email fullName } } }"}`
		list := func() *httptest.ResponseRecorder {
			request, response := httptest.NewRequestWithContext(b.Context(), http.MethodPost, "/graphql", strings.NewReader(body)), httptest.NewRecorder()
			request.Header.Set("Content-Type", "application/json")
			request.Header.Set("Authorization", "Bearer "+env.Admin.Token)
			handler.ServeHTTP(response, request)
			return response
		}
		want := list().Body
		require.Equal(b, members, strings.Count(want.String(), `"email"`))

		b.Run(fmt.Sprint("members=", members), func(b *testing.B) {
			var wall, cpu [2]time.Duration // lean, then stock
			for b.Loop() {
				for side := range 2 {
					withSteps(side == 1, func() {
						start, startCPU := time.Now(), cpuTime(b)
						for range requestsPerBlock {
							require.Equal(b, want.Len(), list().Body.Len())
						}
						wall[side], cpu[side] = wall[side]+time.Since(start), cpu[side]+cpuTime(b)-startCPU
					})
				}
			}
			requests := float64(b.N * requestsPerBlock)
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(wall[0].Seconds()*1000/requests, "lean-ms")
			b.ReportMetric(wall[1].Seconds()*1000/requests, "stock-ms")
			b.ReportMetric(float64(wall[1])/float64(wall[0]), "time-ratio")
			b.ReportMetric(float64(cpu[1])/float64(cpu[0]), "cpu-ratio")
		})
	}
}

// cpuTime is this process's, so it leaves out PostgreSQL's.
func cpuTime(b *testing.B) time.Duration {
	b.Helper()
	var usage syscall.Rusage
	require.NoError(b, syscall.Getrusage(syscall.RUSAGE_SELF, &usage))
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}
