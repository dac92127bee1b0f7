//go:build protocol

// Package protocol tests tenantd with the reference audits of GraphQL over HTTP, and with Apollo
// Client and urql. They run in Node, so they stay out of `make test`: run `make test-protocol`.
package protocol

import (
	"encoding/json"
	"os"
	"os/exec"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/test/apitest"
)

func TestEveryAuditPasses(t *testing.T) {
	t.Parallel()
	cmd := exec.CommandContext(t.Context(), "node", "audit.js", apitest.New(t).URL+"/graphql")
	cmd.Stderr = os.Stderr
	out, err := cmd.Output()
	require.NoError(t, err)

	var audits []struct{ Name, Status, Reason string }
	require.NoError(t, json.Unmarshal(out, &audits))
	require.Len(t, audits, 61)
	for _, audit := range audits {
		assert.Equal(t, "ok", audit.Status, "%s: %s", audit.Name, audit.Reason)
	}
}
