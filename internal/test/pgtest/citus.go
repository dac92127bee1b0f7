package pgtest

import (
	"fmt"
	"net/url"
	"slices"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/stretchr/testify/require"
)

// citusLock does nothing without Citus. With it, adding a node rewrites the cluster's roles, which
// fails if another session changes one meanwhile. The lock lasts as long as the connection.
const citusLock = "SELECT pg_advisory_lock(hashtext('pgtest citus')) FROM pg_extension WHERE extname = 'citus'"

// spreadOverCitus gives a new database the same workers as the admin's, a Citus coordinator. A
// Citus cluster belongs to one database, so each test has to build its own.
func (db *database) spreadOverCitus(tb testing.TB, admin *pgx.Conn, name, owner string) {
	tb.Helper()
	type node struct {
		Host        string
		Port, Group int
	}
	rows, _ := admin.Query(tb.Context(), "SELECT nodename, nodeport, groupid FROM pg_dist_node ORDER BY groupid")
	nodes, err := pgx.CollectRows(rows, pgx.RowToStructByPos[node])
	require.NoError(tb, err)

	adminURL := admin.Config().ConnString()
	coordinator := inDatabase(adminURL, name)
	require.NoError(tb, execute(coordinator, "CREATE EXTENSION citus"))
	for _, node := range nodes {
		add := "citus_set_coordinator_host"
		if node.Group != 0 {
			add = "citus_add_node"
			worker := Redirect(adminURL, node.Host, node.Port)
			require.NoError(tb, execute(worker, createDatabase(name, owner)))
			db.undo = slices.Insert(db.undo, 1, func() error { return execute(worker, dropDatabase(name)) })
			require.NoError(tb, execute(inDatabase(worker, name), "CREATE EXTENSION citus"))
		}
		require.NoError(tb, execute(coordinator, fmt.Sprintf("SELECT %s('%s', %d)", add, node.Host, node.Port)))
	}
}

func inDatabase(serverURL, name string) string {
	target, _ := url.Parse(serverURL)
	target.Path = "/" + name
	return target.String()
}

// SkipOnCitus is for a test that has to set up something that Citus does not allow.
func SkipOnCitus(tb testing.TB, what string) {
	tb.Helper()
	conn, err := pgx.Connect(tb.Context(), AdminURL(tb))
	require.NoError(tb, err)
	defer conn.Close(tb.Context())
	citus, err := conn.Exec(tb.Context(), "SELECT FROM pg_extension WHERE extname = 'citus'")
	require.NoError(tb, err)
	if citus.RowsAffected() > 0 {
		tb.Skip("Citus does not allow " + what)
	}
}
