package acceptance

import (
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/test/apitest"
)

func addAgedEvents(t *testing.T, env *apitest.Env, action string, days, count int) {
	t.Helper()
	env.Exec(t, `INSERT INTO audit_events (at, action, actor, changes)
		SELECT now() - $2::int * interval '24 hours', $1, 'test', '{}' FROM generate_series(1, $3::int)`, action, days, count)
}

func countEvents(t *testing.T, env *apitest.Env, action string) int {
	t.Helper()
	return apitest.Value[int](t, env, "SELECT count(*) FROM audit_events WHERE action = $1", action)
}

func TestServerPrunesTheAuditLogOnlyWhenARetentionIsSet(t *testing.T) {
	env := start(t)
	addAgedEvents(t, env, "old", 91, 2500)
	addAgedEvents(t, env, "recent", 89, 3)

	env.App.RunJobsOnce(t.Context())
	require.Equal(t, 2500, countEvents(t, env, "old"))

	settings := []string{"DATABASE_URL=" + env.Config.DatabaseURL, "TENANTD_AUDIT_RETENTION=90"}
	require.Contains(t, refusal(t, apitest.Command(t, settings, "serve")), "as in 90d")
	serveProcess(t, env.Config.DatabaseURL, "TENANTD_AUDIT_RETENTION=90d")
	require.Eventually(t, func() bool { return countEvents(t, env, "old") == 0 }, time.Minute, 20*time.Millisecond)
	require.Equal(t, 3, countEvents(t, env, "recent"))
}

func TestReplicasPruneTogetherPastALockedEvent(t *testing.T) {
	env := start(t)
	addAgedEvents(t, env, "held", 2, 1)
	addAgedEvents(t, env, "old", 2, 5500)
	holdLock(t, env, "SELECT FROM audit_events WHERE action = 'held' FOR UPDATE")
	servers := []*apitest.Env{env, env.Replica(t), env.Replica(t)}

	var total int64
	for _, result := range together(len(servers), func(i int) apitest.Result[int64] {
		deleted, err := servers[i].App.Audit.Prune(t.Context(), 24*time.Hour)
		return apitest.Result[int64]{Value: deleted, Err: err}
	}) {
		total += result.OK(t)
	}

	require.EqualValues(t, 5500, total)
	require.Equal(t, 1, countEvents(t, env, "held"))
	require.Equal(t, 1, countEvents(t, env, "user.created"))
}
