package torture

import (
	"math/rand/v2"
	"sync/atomic"
	"syscall"
	"testing"
	"time"

	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/db/localpg"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/pgtest"
)

// deployment is two server processes on one database. The first reaches it over a breakable link.
type deployment struct {
	env         *apitest.Env
	postgres    *localpg.Server // nil for an external server
	distributed bool
	link        *pgtest.Link
	urls        [2]string
	servers     [2]atomic.Pointer[apitest.Process]
}

func deploy(t *testing.T) *deployment {
	t.Helper()
	d := &deployment{}
	if *external {
		d.urls[1] = pgtest.NewDatabase(t)
	} else {
		// Not the tests' shared server: this one is crashed, and has to be as durable as a real one.
		var err error
		d.postgres, err = localpg.Start(t.Context(), localpg.Options{Dir: t.TempDir()})
		require.NoError(t, err)
		t.Cleanup(func() { require.NoError(t, d.postgres.Stop()) })
		d.urls[1] = d.postgres.URL()
	}
	d.link = pgtest.NewLink(t, d.urls[1])
	d.urls[0] = d.link.URL
	for i := range d.servers {
		d.start(t, i)
	}

	pool, err := pgxpool.New(t.Context(), d.urls[1])
	require.NoError(t, err)
	t.Cleanup(pool.Close)
	anonymous := d.servers[0].Load().Anonymous
	d.env = &apitest.Env{DB: pool, Admin: anonymous.WithToken(anonymous.Login(apitest.AdminEmail, apitest.Password).OK(t).AccessToken)}
	d.distributed = d.env.OnCitus(t)
	return d
}

func (d *deployment) start(t *testing.T, i int) {
	t.Helper()
	d.servers[i].Store(apitest.Serve(t, apitest.Command(t, []string{
		"DATABASE_URL=" + d.urls[i], "TENANTD_LOG_LEVEL=error",
		"TENANTD_ADMIN_EMAIL=" + apitest.AdminEmail, "TENANTD_ADMIN_PASSWORD=" + apitest.Password,
	}, "serve")))
}

type injectedFault struct {
	name   string
	inject func(*testing.T, *rand.Rand)
}

func (d *deployment) faults() []injectedFault {
	faults := []injectedFault{{"kill -9", d.kill}, {"link cut", d.cut}, {"backends terminated", d.terminate}}
	if d.postgres != nil {
		faults = append(faults, injectedFault{"PostgreSQL crash", d.crash})
	}
	return faults
}

// kill starts a new process in place of the dead one, as a supervisor would.
func (d *deployment) kill(t *testing.T, random *rand.Rand) {
	t.Helper()
	i := random.IntN(len(d.servers))
	d.servers[i].Load().Signal(t, syscall.SIGKILL)
	d.start(t, i)
}

// cut first loses packets, so that some commits succeed and their acknowledgements do not arrive.
func (d *deployment) cut(_ *testing.T, random *rand.Rand) {
	d.link.Set(pgtest.Silent)
	time.Sleep(time.Duration(random.IntN(50)) * time.Millisecond)
	d.link.Set(pgtest.Up)
}

func (d *deployment) terminate(t *testing.T, _ *rand.Rand) {
	t.Helper()
	d.env.Exec(t, `SELECT pg_terminate_backend(pid) FROM pg_stat_activity
		WHERE datname = current_database() AND usename = current_user AND application_name = 'tenantd' AND pid <> pg_backend_pid()`)
}

func (d *deployment) crash(t *testing.T, _ *rand.Rand) {
	t.Helper()
	require.NoError(t, d.postgres.Crash())
	require.NoError(t, d.postgres.Resume(t.Context()))
	d.env.DB.Reset()
}

// awaitService asks each server by itself, since traffic would also go on with only one.
func (d *deployment) awaitService(t *testing.T) {
	t.Helper()
	for i := range d.servers {
		admin := d.servers[i].Load().Anonymous.WithToken(d.env.Admin.Token)
		require.Eventually(t, func() bool { return admin.Plans().Err == nil }, stepTimeout, 20*time.Millisecond, "server %d did not recover", i)
	}
}

// requireMirrorsConverge needs the traffic to be paused. Citus has no snapshot across nodes, and
// finishes an interrupted two-phase commit in the background, so there it allows some time.
func (d *deployment) requireMirrorsConverge(t *testing.T) {
	t.Helper()
	for deadline := time.Now().Add(stepTimeout); d.distributed && time.Now().Before(deadline); time.Sleep(time.Second) {
		if len(d.env.Disagreements(t)) == 0 {
			return
		}
	}
	require.Empty(t, d.env.Disagreements(t))
}
