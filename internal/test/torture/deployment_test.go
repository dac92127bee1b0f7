package torture

import (
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/pgtest"
)

// testApplication is the name by which the history tells the test's own writes.
const testApplication = "torture"

// deployment is two server processes on one database. The first reaches it over a breakable link.
type deployment struct {
	env         *apitest.Env
	postgres    *postgres // nil for an external server
	distributed bool
	link        *pgtest.Link
	urls        [2]string
	settings    []string
	servers     [2]atomic.Pointer[apitest.Process]
	adminToken  string
}

func deploy(t *testing.T, settings []string) *deployment {
	t.Helper()
	d := &deployment{settings: settings}
	var direct string
	if *external {
		direct = pgtest.NewDatabase(t)
	} else {
		d.postgres = startPostgres(t)
		direct = d.postgres.bothHosts(t)
	}
	switch d.urls[1] = direct; {
	case *external:
		d.link = pgtest.NewLink(t, direct)
	case *pooled:
		d.urls[1] = d.postgres.pool(t)
		d.link = pgtest.NewLink(t, d.urls[1])
	default:
		d.link = d.postgres.link(t)
	}
	d.urls[0] = d.link.URL
	for i := range d.servers {
		d.start(t, i)
	}
	d.adminToken = d.servers[0].Load().Anonymous.Login(apitest.AdminEmail, apitest.Password).OK(t).AccessToken

	config, err := pgxpool.ParseConfig(direct)
	require.NoError(t, err)
	config.MaxConns, config.ConnConfig.RuntimeParams["application_name"] = 6, testApplication
	pool, err := pgxpool.NewWithConfig(t.Context(), config)
	require.NoError(t, err)
	t.Cleanup(pool.Close)
	d.env = &apitest.Env{DB: pool}
	d.distributed = d.env.OnCitus(t)
	return d
}

func (d *deployment) start(t *testing.T, i int) {
	t.Helper()
	server := apitest.Serve(t, apitest.Command(t, append([]string{
		"DATABASE_URL=" + d.urls[i], "TENANTD_LOG_LEVEL=error", "TENANTD_OUTBOUND_ALLOW=127.0.0.1",
		"TENANTD_ADMIN_EMAIL=" + apitest.AdminEmail, "TENANTD_ADMIN_PASSWORD=" + apitest.Password,
	}, d.settings...), "serve"))
	d.servers[i].Store(server)
	t.Cleanup(func() { // A client is told only the id of a request that failed inside the server.
		for line := range strings.Lines(server.Output()) {
			if t.Failed() && strings.Contains(line, "internal error") {
				t.Log(line)
			}
		}
	})
}

// admin is the first superuser, on the first server.
func (d *deployment) admin() *apitest.Client {
	return d.servers[0].Load().Anonymous.WithToken(d.adminToken)
}

// awaitService asks each server by itself, since traffic would also go on with only one.
func (d *deployment) awaitService(t *testing.T) {
	t.Helper()
	for i := range d.servers {
		admin := d.servers[i].Load().Anonymous.WithToken(d.adminToken)
		require.Eventually(t, func() bool { return admin.Get("/readyz").Err == nil && admin.Plans().Err == nil },
			stepTimeout, 20*time.Millisecond, "server %d did not recover", i)
	}
}

// forget deletes rows without waiting for any, so that it cannot deadlock with the servers.
func (d *deployment) forget(t *testing.T, table, condition string) {
	t.Helper()
	d.env.Exec(t, "DELETE FROM "+table+" WHERE id IN (SELECT id FROM "+table+" WHERE "+condition+" FOR UPDATE SKIP LOCKED)")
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
	require.Empty(t, d.env.Disagreements(t), "a mirror differs from the global record")
}
