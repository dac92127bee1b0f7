package torture

import (
	"context"
	"flag"
	"math/rand/v2"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/test/apitest"
)

var (
	operations = flag.Int64("operations", 4000, "how many operations must get a definite answer")
	seed       = flag.Uint64("seed", 1, "the seed of the operations and the faults")
	external   = flag.Bool("external", false, "use TEST_DATABASE_URL, whose server cannot be crashed, and not a private PostgreSQL")
)

const (
	clients       = 32
	faultInterval = 500 // answered operations
	// stepTimeout is far beyond what any step needs, so that a loaded machine does not fail the test.
	stepTimeout = 2 * time.Minute
)

func TestMain(m *testing.M) { apitest.Main(m) }

func TestSeatLimitsAndMirrorsHoldUnderLoadAndFaults(t *testing.T) {
	t.Parallel()
	d := deploy(t)
	d.env.Exec(t, recordHistory)
	w := populate(t, d)

	ctx, stop := context.WithCancel(t.Context())
	var running sync.WaitGroup
	defer running.Wait()
	defer stop()
	for i := range clients {
		c := &client{workload: w, deployment: d, random: rand.New(rand.NewPCG(*seed, uint64(i)))}
		running.Go(func() { c.run(ctx) })
	}

	faults, random, checks := d.faults(), rand.New(rand.NewPCG(*seed, clients)), 0
	injected := map[string]int{}
	for round := 0; w.answered.Load() < *operations; round++ {
		// Reaching the next goal is the proof that service resumed after the last fault.
		goal, deadline := w.answered.Load()+faultInterval, time.Now().Add(stepTimeout)
		for w.answered.Load() < goal {
			require.True(t, time.Now().Before(deadline), "service did not resume")
			// A later write would repair a stale row, so looking only at the end would miss it.
			if !d.distributed {
				require.Empty(t, d.env.Disagreements(t))
				checks++
			}
			time.Sleep(50 * time.Millisecond)
		}
		if d.distributed {
			w.pause.Lock()
			func() { defer w.pause.Unlock(); d.requireMirrorsConverge(t) }()
			checks++
		}
		fault := faults[round%len(faults)]
		fault.inject(t, random)
		injected[fault.name]++
		d.awaitService(t)
	}
	stop()
	running.Wait()

	d.requireMirrorsConverge(t)
	history := readHistory(t, d.env)
	require.Empty(t, firstFew(history.seatViolations()), "a seat was taken beyond the limit")
	require.Empty(t, firstFew(history.contradictions(w.calls)), "what is stored differs from what clients were told")

	outcomes := map[string]int{}
	for _, call := range w.calls {
		outcomes[call.outcome]++
	}
	t.Logf("%d answers, %d transactions, %d mirror checks\nfaults: %v\noutcomes: %v",
		w.answered.Load(), len(history), checks, injected, outcomes)
	// An overloaded machine causes a few. Transactions that keep blocking each other would cause many.
	require.Less(t, outcomes[timedOut], len(w.calls)/100)
	for _, outcome := range []string{acknowledged, unknown, "USER_LIMIT_EXCEEDED"} {
		require.Positive(t, outcomes[outcome], "the run proves nothing without the outcome %s", outcome)
	}
}

func firstFew(problems []string) []string { return problems[:min(len(problems), 5)] }
