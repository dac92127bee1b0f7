package gqlhttp

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/base/fault"
)

func hashExtension(query string) string {
	return fmt.Sprintf(`{"persistedQuery":{"version":1,"sha256Hash":"%x"}}`, sha256.Sum256([]byte(query)))
}

// postHash sends the hash of one query with the text of another, or with none.
func postHash(t *testing.T, h http.Handler, hashed, query string) outcome {
	t.Helper()
	body, err := json.Marshal(map[string]any{"query": query, "extensions": json.RawMessage(hashExtension(hashed))})
	require.NoError(t, err)
	return sendTo(t, h, post(t, string(body)))
}

func (o outcome) requireMiss(t *testing.T) {
	t.Helper()
	require.Equal(t, http.StatusOK, o.status)
	require.JSONEq(t, `{"errors":[{"message":"PersistedQueryNotFound","extensions":{"code":"PERSISTED_QUERY_NOT_FOUND","status":404}}]}`, o.body)
}

func TestAPersistedQueryRunsByHashWithEachRequestsVariables(t *testing.T) {
	t.Parallel()
	const query = `query($id:Int){find(id:$id)}`
	h := echoHandler()
	byHash := url.Values{"extensions": {hashExtension(query)}, "variables": {`{"id":7}`}}
	sendTo(t, h, get(t, byHash)).requireMiss(t)
	postHash(t, h, query, "").requireMiss(t)

	require.JSONEq(t, `{"data":{}}`, postHash(t, h, query, query).body)
	require.JSONEq(t, `{"data":{"id":7}}`, sendTo(t, h, get(t, byHash)).body)
	require.JSONEq(t, `{"data":{}}`, postHash(t, h, query, "").body)
}

func TestAPersistedMutationRunsOnlyByPost(t *testing.T) {
	t.Parallel()
	const query = `mutation($p:String){save(input:{email:"a",password:$p})}`
	h := echoHandler()
	require.Empty(t, postHash(t, h, query, query).Errors)
	require.Empty(t, postHash(t, h, query, "").Errors)
	sendTo(t, h, get(t, url.Values{"extensions": {hashExtension(query)}})).requireRefusal(t, http.StatusMethodNotAllowed, fault.InvalidInput, "query")
}

func TestAHashCannotBeBoundToAnotherQuery(t *testing.T) {
	t.Parallel()
	h := echoHandler()
	postHash(t, h, `{find}`, `{other:find}`).requireRefusal(t, http.StatusBadRequest, fault.InvalidInput, "extensions")
	postHash(t, h, `{find}`, "").requireMiss(t)
}

func TestAMalformedPersistedQueryIsRefused(t *testing.T) {
	t.Parallel()
	valid := hashExtension(`{find}`)
	for _, extensions := range []string{
		`{"persistedQuery":"x"}`, `{"persistedQuery":{}}`, `{"persistedQuery":{"version":1,"sha256Hash":7}}`,
		`{"persistedQuery":{"version":1,"sha256Hash":"abcd"}}`, strings.Replace(valid, `"}}`, `zz"}}`, 1),
		strings.Replace(valid, `:1,`, `:2,`, 1), strings.Replace(valid, `:1,`, `:[1],`, 1),
	} {
		send(t, get(t, url.Values{"extensions": {extensions}})).requireRefusal(t, http.StatusBadRequest, fault.InvalidInput, "extensions")
	}
}

func TestInvalidLongAndPasswordBearingQueriesAreNotPersisted(t *testing.T) {
	t.Parallel()
	h := echoHandler()
	for query, runs := range map[string]bool{
		`{nothing}`: false,
		`{find}` + strings.Repeat(" ", maxPersistedQueryBytes):                 true,
		`mutation{save(input:{email:"a",password:"s3cret"})}`:                  true,
		`mutation{save(input:{email:"a",password:"""s3cret"""})}`:              true,
		`mutation($p:String="s3cret"){save(input:{email:"a",password:$p})}`:    true,
		`mutation($in:Account={email:"a",password:"s3cret"}){save(input:$in)}`: true,
	} {
		require.Equal(t, runs, postHash(t, h, query, query).Errors == nil)
		postHash(t, h, query, "").requireMiss(t)
	}
}

func TestPersistedQueriesAreBoundedInBytesAndInNumber(t *testing.T) {
	t.Parallel()
	for size, fit := range map[int]int{0: 8192, maxPersistedQueryBytes: 31} {
		persisted, query := newPersistedQueries(), strings.Repeat("x", size)
		for i := range 2 * fit {
			persisted.store(fmt.Sprint(i), query)
			persisted.store(fmt.Sprint(i), query)
			_, found := persisted.get(fmt.Sprint(i))
			require.True(t, found, "the newest entry was evicted")
		}
		require.Len(t, persisted.entries, fit)
	}
}

func TestABatchIsRefusedByName(t *testing.T) {
	t.Parallel()
	got := send(t, post(t, ` [{"query":"{find}"},{"query":"{find}"}]`))
	got.requireRefusal(t, http.StatusBadRequest, fault.InvalidInput, "body")
	require.Contains(t, got.Errors[0].Message, "Batches are not supported")
}
