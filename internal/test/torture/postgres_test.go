package torture

import (
	"context"
	"errors"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/db/localpg"
	"example.com/tenantd/internal/test/pgtest"
)

// postgres is a private server, as durable as a real one. Each failover moves it to the other of two folders.
type postgres struct {
	*localpg.Server

	dirs  [2]string // The primary's is first.
	links []*pgtest.Link
}

func startPostgres(t *testing.T) *postgres {
	t.Helper()
	p := &postgres{dirs: [2]string{tempDir(t), tempDir(t)}}
	p.Server = startIn(t, p.dirs[0], "")
	return p
}

// tempDir has a path short enough for a socket.
func tempDir(t *testing.T) string {
	t.Helper()
	dir, remove, err := pgtest.TempDir("tenantd-torture-")
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, remove()) })
	return dir
}

func home(dir string) string { return filepath.Join(dir, "postgres") }

func startIn(t *testing.T, dir, primaryURL string) *localpg.Server {
	t.Helper()
	server, err := localpg.Start(t.Context(), localpg.Options{Dir: dir, Settings: map[string]string{
		"primary_conninfo": primaryURL, "wal_keep_size": "256MB", "wal_init_zero": "off",
	}})
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, server.Stop()) })
	return server
}

// bothHosts is a URL that lists both folders, as one for a pair of servers does.
func (p *postgres) bothHosts(t *testing.T) string {
	t.Helper()
	require.Contains(t, p.URL(), home(p.dirs[0]), "the temporary folder's path is too long for a socket")
	return "postgres://tenantd@/tenantd?port=5432&host=" + url.QueryEscape(home(p.dirs[0])+","+home(p.dirs[1]))
}

// link returns one that follows the primary, as a name in DNS would.
func (p *postgres) link(t *testing.T) *pgtest.Link {
	t.Helper()
	link := pgtest.NewLink(t, p.URL())
	p.links = append(p.links, link)
	return link
}

// pool returns a URL that leads through PgBouncer.
func (p *postgres) pool(t *testing.T) string {
	t.Helper()
	account, err := os.Stat(home(p.dirs[0]))
	require.NoError(t, err)
	dir := tempDir(t)
	require.NoError(t, os.Chown(dir, int(account.Sys().(*syscall.Stat_t).Uid), -1))
	pooledURL, stop, err := pgtest.StartPgBouncer(context.WithoutCancel(t.Context()), p.link(t).URL, dir)
	require.NoError(t, err)
	t.Cleanup(stop)
	return pooledURL
}

// failOver adds a synchronous standby while the traffic goes on, runs meanwhile, and promotes the standby
// after a crash. Just before that, replication is silent until a few commits wait for it: whatever
// the primary acknowledged without waiting is then lost.
func (p *postgres) failOver(t *testing.T, meanwhile func()) {
	t.Helper()
	primary, replication := connect(t, p.AdminURL()), pgtest.NewLink(t, p.AdminURL())
	defer primary.Close(t.Context())
	p.copyToStandby(t, primary)
	standby := startIn(t, p.dirs[1], replication.URL)
	execute(t, primary, "ALTER SYSTEM SET synchronous_standby_names = '*'", "SELECT pg_reload_conf()")
	await(t, primary, "SELECT EXISTS (SELECT FROM pg_stat_replication WHERE sync_state = 'sync')")
	meanwhile()
	// The standby must also have what was committed before it became synchronous.
	var written string
	require.NoError(t, primary.QueryRow(t.Context(), "SELECT pg_current_wal_flush_lsn()::text").Scan(&written))
	await(t, primary, "SELECT EXISTS (SELECT FROM pg_stat_replication WHERE flush_lsn >= '"+written+"')")

	replication.Set(pgtest.Silent)
	await(t, primary, "SELECT EXISTS (SELECT FROM pg_stat_activity WHERE wait_event = 'SyncRep')")
	for deadline, waiting := time.Now().Add(3*time.Second), 0; waiting < 3 && time.Now().Before(deadline); time.Sleep(20 * time.Millisecond) {
		require.NoError(t, primary.QueryRow(t.Context(), "SELECT count(*) FROM pg_stat_activity WHERE wait_event = 'SyncRep'").Scan(&waiting))
	}
	require.NoError(t, p.Crash())
	replication.Set(pgtest.Down)
	require.NoError(t, p.Stop())

	p.Server, p.dirs = standby, [2]string{p.dirs[1], p.dirs[0]}
	for _, link := range p.links {
		link.MoveTo(t, p.URL())
	}
	promoted := connect(t, p.AdminURL())
	defer promoted.Close(t.Context())
	execute(t, promoted, "DO $$ BEGIN ASSERT pg_promote(); END $$")
}

// copyToStandby takes a base backup by hand, since a downloaded PostgreSQL lacks pg_basebackup. The
// standby streams the log that it needs.
func (p *postgres) copyToStandby(t *testing.T, primary *pgx.Conn) {
	t.Helper()
	from, to := filepath.Join(home(p.dirs[0]), "data"), filepath.Join(home(p.dirs[1]), "data")
	require.NoError(t, os.RemoveAll(home(p.dirs[1])))
	execute(t, primary, "SELECT pg_backup_start('standby', fast => true)")
	require.NoError(t, fs.WalkDir(os.DirFS(from), ".", func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil, strings.HasPrefix(path, "postmaster."):
		case entry.IsDir():
			err = os.MkdirAll(filepath.Join(to, path), 0o700)
		case !strings.HasPrefix(path, "pg_wal/") || strings.HasSuffix(path, ".history"):
			var content []byte
			if content, err = os.ReadFile(filepath.Join(from, path)); err == nil {
				err = os.WriteFile(filepath.Join(to, path), content, 0o600)
			}
		}
		if errors.Is(err, fs.ErrNotExist) { // The server has just deleted it.
			return nil
		}
		return err
	}))
	var label []byte
	require.NoError(t, primary.QueryRow(t.Context(), "SELECT labelfile FROM pg_backup_stop(wait_for_archive => false)").Scan(&label))
	require.NoError(t, os.WriteFile(filepath.Join(to, "backup_label"), label, 0o600))
	require.NoError(t, os.WriteFile(filepath.Join(to, "standby.signal"), nil, 0o600))
}

func connect(t *testing.T, url string) *pgx.Conn {
	t.Helper()
	conn, err := pgx.Connect(t.Context(), url)
	require.NoError(t, err)
	return conn
}

func execute(t *testing.T, conn *pgx.Conn, statements ...string) {
	t.Helper()
	for _, statement := range statements {
		_, err := conn.Exec(t.Context(), statement)
		require.NoError(t, err, statement)
	}
}

func await(t *testing.T, conn *pgx.Conn, condition string) {
	t.Helper()
	require.Eventually(t, func() (holds bool) {
		return conn.QueryRow(t.Context(), condition).Scan(&holds) == nil && holds
	}, stepTimeout, 20*time.Millisecond, condition)
}
