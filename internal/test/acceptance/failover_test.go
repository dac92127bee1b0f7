package acceptance

import (
	"fmt"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/app"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
	"example.com/tenantd/internal/test/pgtest"
)

// bothHosts is a URL that lists the servers in order.
func bothHosts(t *testing.T, servers ...*pgtest.Throwaway) string {
	t.Helper()
	var hosts, ports []string
	for _, server := range servers {
		config, err := pgx.ParseConfig(server.URL())
		require.NoError(t, err)
		hosts, ports = append(hosts, config.Host), append(ports, strconv.Itoa(int(config.Port)))
	}
	return fmt.Sprintf("postgres://tenantd@/tenantd?host=%s&port=%s", strings.Join(hosts, ","), strings.Join(ports, ","))
}

func awaitReadiness(t *testing.T, env *apitest.Env, ready bool) {
	t.Helper()
	require.Eventually(t, func() bool { return (env.Anonymous.Get("/readyz").Err == nil) == ready }, time.Minute, 20*time.Millisecond)
}

// writeOnEveryConnection changes tenants whose ids lead to all of the server's connections, and
// returns the codes.
func writeOnEveryConnection(env *apitest.Env, tenants []*gql.Tenant) map[fault.Code]int {
	return tally(together(len(tenants), func(i int) fault.Code {
		return env.Admin.UpdateTenant(tenants[i].Id, gql.UpdateTenantInput{Name: new(time.Now().String())}).Code()
	}))
}

func TestAfterAFailoverWritesFindTheNewPrimary(t *testing.T) {
	t.Parallel()
	const connections = 3
	first, second := pgtest.NewPair(t)
	address := pgtest.NewLink(t, first.URL())
	moving := apitest.New(t, func(config *app.Config) { config.DatabaseURL, config.MaxConnections = address.URL, connections })
	listing := moving.Replica(t, func(config *app.Config) { config.DatabaseURL = bothHosts(t, first, second) })
	standbyFirst := moving.Replica(t, func(config *app.Config) { config.DatabaseURL = bothHosts(t, second, first) })
	tenants := []*gql.Tenant{moving.Tenant(t, 1), listing.Tenant(t, 1), standbyFirst.Tenant(t, 1)}
	member := moving.Assign(t, tenants[0], "ana@example.com")

	requireWrites := func(env *apitest.Env) {
		t.Helper()
		awaitReadiness(t, env, true)
		require.Eventually(t, func() bool { return writeOnEveryConnection(env, tenants)[succeeded] == connections }, time.Minute, 50*time.Millisecond)
	}
	requireOnlyReads := func(env *apitest.Env) {
		t.Helper()
		awaitReadiness(t, env, false)
		require.Eventually(t, func() bool { return env.Admin.TenantUsers(member.TenantId).Err == nil }, time.Minute, 50*time.Millisecond)
		require.Equal(t, map[fault.Code]int{fault.Unavailable: connections}, writeOnEveryConnection(env, tenants))
		require.ErrorContains(t, env.Anonymous.Get("/readyz").Err, "HTTP 503")
	}

	// For a while there is only the standby.
	require.NoError(t, first.Stop())
	requireOnlyReads(listing)

	// The old primary comes back as a standby, first in the list and still behind the single address.
	second.Promote(t)
	first.Follow(t, second)
	requireWrites(listing)
	requireWrites(standbyFirst)
	requireOnlyReads(moving)
	require.Contains(t, run(t, apitest.Command(t, []string{"DATABASE_URL=" + first.URL()}, "export", "--tenant", tenants[0].Slug)), "ana@example.com")

	address.MoveTo(t, second.URL())
	requireWrites(moving)

	// A primary that is fenced off keeps its connections.
	second.Configure(t, "default_transaction_read_only = on")
	requireOnlyReads(moving)
	second.Configure(t, "default_transaction_read_only = off")
	requireWrites(moving)
}
