package acceptance

import (
	"context"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/app"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
	"example.com/tenantd/internal/test/pgtest"
)

// serveProcess runs the real binary, with the usual first superuser.
func serveProcess(t *testing.T, databaseURL string, settings ...string) *apitest.Process {
	t.Helper()
	settings = append(settings, "DATABASE_URL="+databaseURL, "TENANTD_ADMIN_PASSWORD="+apitest.AdminPassword)
	return apitest.Serve(t, apitest.Command(t, settings, "serve"))
}

// holdLock runs a statement in a transaction that stays open, as a tenant's application might.
func holdLock(t *testing.T, env *apitest.Env, statement string) (release func()) {
	t.Helper()
	tx, err := env.DB.Begin(t.Context())
	require.NoError(t, err)
	release = sync.OnceFunc(func() { _ = tx.Rollback(context.Background()) })
	t.Cleanup(release)
	_, err = tx.Exec(t.Context(), statement)
	require.NoError(t, err)
	return release
}

func awaitLockWaiter(t *testing.T, env *apitest.Env) {
	t.Helper()
	require.Eventually(t, func() bool {
		return env.LockWaiters(t) > 0
	}, time.Minute, 10*time.Millisecond)
}

func TestLockedTenantTimesOutAndDoesNotStallTheOthers(t *testing.T) {
	env := start(t, func(config *app.Config) { config.MaxConnections = 4 })
	locked, free := env.Tenant(t, 100), env.Tenant(t, 100)
	shared := env.Assign(t, locked, "ana@example.com")
	release := holdLock(t, env, "LOCK TABLE "+apitest.Table(locked, "users"))

	// Ten times as many calls as there are connections, all on an account that the other tenant needs.
	refusals := make(chan apitest.Result[*gql.Member], 40)
	for range cap(refusals) {
		go func() { refusals <- setMemberActive(env, shared, false) }()
	}
	awaitLockWaiter(t, env)
	env.Assign(t, free, "ana@example.com")
	env.Admin.TenantUsers(locked.Id).OK(t)
	require.Less(t, len(refusals), cap(refusals), "the other tenant was served only after the last timeout")

	for range cap(refusals) {
		refusal := <-refusals
		require.Contains(t, []fault.Code{fault.SyncFailed, fault.Unavailable}, refusal.Code())
		require.Regexp(t, `(?i)(id|tenant) `+locked.Id+`\b.*locked`, refusal.Err.Error())
	}
	release()
	setMemberActive(env, shared, false).OK(t)
}

// On Citus the row, unlike the table, is locked only on a worker, which has a lock timeout of its own.
func TestLockedMirrorRowTimesOutAndChangesNothing(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 1)
	member := env.Assign(t, tenant, "ana@example.com")
	holdLock(t, env, "UPDATE "+apitest.Table(tenant, "users")+" SET updated_at = now()")
	env.RequireUnchanged(t, func() {
		refusal := env.Admin.UpdateUser(member.UserId, gql.UpdateUserInput{FullName: new("Ana")}).Fails(t, fault.SyncFailed)
		require.Contains(t, refusal.Message, "locked")
	})
}

func TestWithoutItsDatabaseTheServerIsAliveButNotReady(t *testing.T) {
	t.Parallel()
	for name, outage := range map[string]pgtest.LinkState{"refusing": pgtest.Down, "silent": pgtest.Silent} {
		t.Run(name, func(t *testing.T) {
			var link *pgtest.Link
			env := start(t, func(config *app.Config) {
				link = pgtest.NewLink(t, config.DatabaseURL)
				config.DatabaseURL = link.URL
			})
			tenant := env.Tenant(t, 1)

			link.Set(outage)
			env.Admin.Plans().Fails(t, fault.Unavailable)
			env.Admin.AssignUser(tenant.Id, apitest.Newcomer("ana@example.com")).Fails(t, fault.Unavailable)
			require.ErrorContains(t, env.Anonymous.Get("/readyz").Err, "HTTP 503")
			env.Anonymous.Get("/healthz").OK(t)

			link.Set(pgtest.Up)
			require.Eventually(t, func() bool { return env.Anonymous.Get("/readyz").Err == nil }, time.Minute, 20*time.Millisecond)
			env.Assign(t, tenant, "ana@example.com")
		})
	}
}

func TestSIGTERMFinishesTheRequestsInFlight(t *testing.T) {
	env := start(t)
	tenant, server := env.Tenant(t, 1), serveProcess(t, env.Config.DatabaseURL)
	release := holdLock(t, env, "LOCK TABLE "+apitest.Table(tenant, "users"))
	answer := make(chan error, 1)
	go func() {
		answer <- server.Anonymous.WithToken(env.Admin.Token).AssignUser(tenant.Id, apitest.Newcomer("ana@example.com")).Err
	}()
	awaitLockWaiter(t, env)

	go func() { // The request can finish only once the server has stopped listening.
		for server.Anonymous.Get("/healthz").Err == nil {
			time.Sleep(10 * time.Millisecond)
		}
		release()
	}()
	require.Zero(t, server.Signal(t, syscall.SIGTERM), server.Output())
	require.NoError(t, <-answer)
	require.Len(t, env.Mirror(t, tenant), 1)
}
