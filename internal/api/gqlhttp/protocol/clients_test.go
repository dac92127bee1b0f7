//go:build protocol

package protocol

import (
	"encoding/json"
	"os"
	"os/exec"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/pgtest"
)

func TestMain(m *testing.M) { pgtest.Main(m) }

// runClient has a client create two tenants and then read each, on a server of its own.
func runClient(t *testing.T, name string) (env *apitest.Env, results, requests []string) {
	t.Helper()
	env = apitest.New(t)
	cmd := exec.CommandContext(t.Context(), "node", "clients.js", env.URL+"/graphql", name)
	cmd.Env, cmd.Stderr = append(os.Environ(), "TOKEN="+env.Admin.Token), os.Stderr
	out, err := cmd.Output()
	require.NoError(t, err)
	var printed struct{ Results, Requests []string }
	require.NoError(t, json.Unmarshal(out, &printed))
	return env, printed.Results, printed.Requests
}

func TestApolloAndUrqlSendEachPersistedQuerysTextOnce(t *testing.T) {
	t.Parallel()
	byPost, byGet := []string{"POST hash", "POST text", "POST hash"}, []string{"GET hash", "GET text", "GET hash"}
	for name, queries := range map[string][]string{
		"apollo-post": byPost,
		"apollo-get":  {"GET hash", "POST text", "GET hash"},
		"urql-post":   byPost,
		"urql-get":    byGet,
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			env, results, requests := runClient(t, name)
			require.Equal(t, []string{"nandu", "second", "Ñandú", "Second"}, results)
			require.Equal(t, [][]string{byPost, queries}, [][]string{requests[:3], requests[3:]})
			require.Equal(t, 2, apitest.Value[int](t, env, "SELECT count(*) FROM tenants"), "a mutation ran twice")
		})
	}
}

func TestApollosBatchesAreRefusedWithAReason(t *testing.T) {
	t.Parallel()
	env, results, _ := runClient(t, "apollo-batch")
	require.Len(t, results, 4)
	for _, result := range results {
		require.Contains(t, result, "Batches are not supported")
	}
	require.Zero(t, apitest.Value[int](t, env, "SELECT count(*) FROM tenants"))
}
