package torture

import (
	"context"
	"flag"
	"math/rand/v2"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/test/apitest"
)

var (
	operations    = flag.Int64("operations", 3000, "how many operations must get a definite answer, half on each layout")
	clients       = flag.Int("clients", 32, "how many clients each layout has")
	faultInterval = flag.Int64("fault-interval", 500, "how many answers come between faults, or fewer in a run that would otherwise miss one")
	seed          = flag.Uint64("seed", 1, "the seed of the operations and the faults")
	pooled        = flag.Bool("pgbouncer", false, "put PgBouncer, in transaction mode, in front of the private PostgreSQL")
	external      = flag.Bool("external", false, "use TEST_DATABASE_URL, whose server cannot be crashed, and not a private PostgreSQL")
	faultCommand  = flag.String("fault-command", "", "a shell command to run as a further fault, such as one that kills a Citus worker and restarts it")
)

const (
	// The history is judged and forgotten after this many answers, which bounds the memory of a long run.
	judgeInterval = 4000
	// A run goes on by up to this many answers, until every kind of operation has succeeded.
	overtime = 8000
	// stepTimeout is far beyond what any step needs, so that a loaded machine does not fail the test.
	stepTimeout = 2 * time.Minute
)

func TestMain(m *testing.M) { apitest.Main(m) }

func TestThePromisesHoldUnderLoadAndFaults(t *testing.T) {
	t.Parallel()
	require.False(t, *pooled && *external, "-pgbouncer is for the private PostgreSQL: lead TEST_DATABASE_URL through your own")
	layoutFile, migrations := apitest.JoinTable(t)
	for name, settings := range map[string][]string{
		"default":    nil,
		"join-table": {"TENANTD_LAYOUT=" + layoutFile, "TENANTD_TENANT_MIGRATIONS=" + migrations},
	} {
		t.Run(name, func(t *testing.T) {
			if !*external { // On one server, each run would suffer the other's faults unawares.
				t.Parallel()
			}
			d := deploy(t, settings)
			d.env.Exec(t, recordHistory)
			r := &run{workload: populate(t, d), replay: newReplay(), receiver: newReceiver(t), summary: newSummary()}
			defer func() { t.Log(r.summary.table(r.receiver)) }()
			r.torture(t, *operations/2)
			r.finish(t)
		})
	}
}

// run is the torture of one deployment.
type run struct {
	*workload

	replay   *replay
	receiver *receiver
	summary  *summary
}

func (r *run) torture(t *testing.T, goal int64) {
	t.Helper()
	ctx, stop := context.WithCancel(t.Context())
	var running sync.WaitGroup
	defer running.Wait()
	defer stop()
	for i := range *clients {
		c := &client{workload: r.workload, t: t, key: r.keys[i], random: rand.New(rand.NewPCG(*seed, uint64(i)))}
		running.Go(func() { c.run(ctx) })
	}

	faults, random := r.faults(), rand.New(rand.NewPCG(*seed, uint64(*clients)))
	interval, judged := min(*faultInterval, goal/int64(len(faults)+1)), int64(0)
	for round := 0; ; round++ {
		r.awaitAnswers(t, interval) // This is also the proof that service resumed after the last fault.
		answered := r.answered.Load()
		done := answered >= goal && round >= len(faults)
		if done || r.distributed || answered-judged >= judgeInterval {
			r.judge(t)
			judged = answered
		}
		if done {
			unproven := r.summary.unproven()
			if len(unproven) == 0 || answered >= goal+overtime {
				return
			}
			r.unproven.Store(&unproven)
		}
		// Transactions take other locks once there is an endpoint, so the first part of the run has none.
		if !r.receiver.isSubscribed() && (answered >= goal/4 || round == len(faults)-1) {
			r.receiver.subscribe(t, r.admin())
		}
		r.forget(t, "sign_in_counters", "true")
		r.forget(t, "tenantd_mail_counters", "true")

		fault := faults[round%len(faults)]
		fault.inject(t, random)
		r.summary.faults[fault.name]++
		r.awaitService(t)
	}
}

// awaitAnswers keeps comparing the mirrors, since a later write would repair a stale row.
func (r *run) awaitAnswers(t *testing.T, n int64) {
	t.Helper()
	goal, deadline := r.answered.Load()+n, time.Now().Add(stepTimeout)
	for ; r.answered.Load() < goal; time.Sleep(100 * time.Millisecond) {
		require.True(t, time.Now().Before(deadline), "service did not resume")
		if !r.distributed {
			require.Empty(t, r.env.Disagreements(t), "a mirror differs from the global record")
			r.summary.mirrorChecks++
		}
	}
}

// judge pauses the clients, and checks all that has happened since it last ran.
func (r *run) judge(t *testing.T) {
	t.Helper()
	r.pause.Lock()
	defer r.pause.Unlock()
	r.requireMirrorsConverge(t)
	r.summary.mirrorChecks++

	calls, history := r.calls, takeHistory(t, r.env)
	r.calls = nil
	r.receiver.expect(history)
	problems := r.replay.judge(history, calls)
	r.summary.add(calls, len(history))
	r.summary.outcomes[freedByExpiry] = r.replay.freedByExpiry
	require.Empty(t, firstFew(problems), "%d problems", len(problems))

	// As their retention would, and so that each failover has little to copy.
	r.forget(t, "audit_events", "true")
	r.forget(t, "tenantd_webhook_deliveries", "status = 'SUCCEEDED'")
	if len(calls) >= judgeInterval {
		r.env.Exec(t, "VACUUM (ANALYZE, TRUNCATE false)") // Each crash resets the counters that autovacuum goes by.
	}
}

func (r *run) finish(t *testing.T) {
	t.Helper()
	r.receiver.awaitRest(t, r.env)
	r.judge(t)
	// A call whose client hung up may have committed only now.
	r.receiver.awaitRest(t, r.env)
	require.Empty(t, firstFew(r.receiver.problems()))

	require.Empty(t, r.summary.unproven(), "the run proves nothing about what never happened")
	// An overloaded machine causes a few. Transactions that keep blocking each other would cause many.
	require.Less(t, r.summary.outcomes[timedOut], int(r.answered.Load())/100, "too many lock timeouts")
}

// firstFew keeps two problems of each kind, which their first words tell.
func firstFew(problems []string) string {
	var kept strings.Builder
	seen := map[string]int{}
	for _, problem := range problems {
		kind, _, _ := strings.Cut(problem, ":")
		if seen[kind]++; seen[kind] <= 2 {
			kept.WriteString(problem + "\n")
		}
	}
	return kept.String()
}
