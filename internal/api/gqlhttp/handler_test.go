package gqlhttp

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"

	"github.com/99designs/gqlgen/graphql"
	"github.com/stretchr/testify/require"
	"github.com/vektah/gqlparser/v2"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"example.com/tenantd/internal/base/fault"
)

var testSchema = gqlparser.MustLoadSchema(&ast.Source{Input: `
	scalar Upload
	enum Direction { ASC DESC }
	input Account { email: String! password: String tags: [String!] }
	input Order { direction: Direction! = ASC others: [Direction!] then: [Order!] }
	type Query {
		find(id: Int, direction: Direction, text: String, order: Order, file: Upload): String
		need(id: Int!, limit: Int! = 5): Query
	}
	type Mutation { save(input: Account!): String load(file: Upload!): String }`})

// echoHandler answers every operation with its variables, a file as its content.
func echoHandler() http.Handler {
	return New(&graphql.ExecutableSchemaMock{
		SchemaFunc: func() *ast.Schema { return testSchema },
		ExecFunc: func(ctx context.Context) graphql.ResponseHandler {
			variables := graphql.GetOperationContext(ctx).Variables
			if upload, ok := variables["file"].(graphql.Upload); ok {
				content, _ := io.ReadAll(upload.File)
				variables["file"] = fmt.Sprintf("%s %d %.10s", upload.Filename, upload.Size, content)
			}
			data, _ := json.Marshal(variables)
			return graphql.OneShot(&graphql.Response{Data: data})
		},
	}, Options{Presenter: graphql.DefaultErrorPresenter, AuthorizeUpload: func(r *http.Request) error {
		if r.Header.Get("Authorization") == "" {
			return fault.New(fault.Unauthenticated, "Sign in.")
		}
		return nil
	}})
}

type outcome struct {
	Data   map[string]any
	Errors gqlerror.List
	status int
	body   string
}

func send(t *testing.T, r *http.Request) outcome {
	t.Helper()
	return sendTo(t, echoHandler(), r)
}

func sendTo(t *testing.T, h http.Handler, r *http.Request) outcome {
	t.Helper()
	w := httptest.NewRecorder()
	h.ServeHTTP(w, r)
	got := outcome{status: w.Code, body: w.Body.String()}
	require.NoError(t, json.Unmarshal(w.Body.Bytes(), &got), got.body)
	return got
}

func post(t *testing.T, body string) *http.Request {
	t.Helper()
	r := httptest.NewRequestWithContext(t.Context(), http.MethodPost, "/", strings.NewReader(body))
	r.Header.Set("Content-Type", plainJSON)
	return r
}

func get(t *testing.T, params url.Values) *http.Request {
	t.Helper()
	return httptest.NewRequestWithContext(t.Context(), http.MethodGet, "/?"+params.Encode(), nil)
}

func operation(query, variables string) string {
	quoted, _ := json.Marshal(query) //nolint:errchkjson // A string always encodes.
	return fmt.Sprintf(`{"query":%s,"variables":%s}`, quoted, variables)
}

func (o outcome) requireRefusal(t *testing.T, status int, code fault.Code, field any) {
	t.Helper()
	require.Equal(t, status, o.status, o.body)
	require.NotContains(t, o.body, `"data"`)
	require.EqualValues(t, code, o.Errors[0].Extensions["code"], o.body)
	require.EqualValues(t, code.Status(), o.Errors[0].Extensions["status"])
	require.Equal(t, field, o.Errors[0].Extensions["field"], o.body)
}

func TestQueriesRunByPostAndGet(t *testing.T) {
	t.Parallel()
	const query, variables = `query($text:String){find(text:$text)}`, `{"text":"ñ \ud83d\ude00 \\ud800 \ufffd"}`
	want := map[string]any{"text": "ñ 😀 \\ud800 \ufffd"}
	require.Equal(t, want, send(t, post(t, operation(query, variables))).Data)
	require.Equal(t, want, send(t, get(t, url.Values{"query": {query}, "variables": {variables}})).Data)
}

func TestMutationsByGetAreRefused(t *testing.T) {
	t.Parallel()
	params := url.Values{"query": {`query A{find} mutation B{save(input:{email:""})}`}, "operationName": {"B"}}
	send(t, get(t, params)).requireRefusal(t, http.StatusMethodNotAllowed, fault.InvalidInput, "query")
}

func TestErrorsNameTheFieldAndNeverItsValue(t *testing.T) {
	t.Parallel()
	const byVariable = `mutation($in:Account!){save(input:$in)}`
	for _, test := range []struct {
		body, field string
		status      int
	}{
		{`{"query":"{find}","variables":{"password":"s3cret"`, "body", 400},
		{`{"query":"{find}"} s3cret`, "body", 400},
		{`[{"query":"s3cret"}]`, "body", 400},
		{`{"query":"{find}","variables":"s3cret"}`, "variables", 400},
		{`{"variables":{"password":"s3cret"}}`, "query", 400},
		{operation(byVariable, `{"in":{"email":"s3cret`+"\xff"+`"}}`), "body", 400},
		{operation(byVariable, `{"in":{"email":"s3cret\ud800"}}`), "body", 400},
		{operation(byVariable, `{"in":{"email":"s3cret\udc00\ud800"}}`), "body", 400},
		{`{"query":"{find}","operationName":"s3cret"}`, "operationName", 200},
		{operation(`{find(text:"s3cret\ud800")}`, "null"), "query", 200},
		{operation(`{find "s3cret"}`, "null"), "query", 200},
		{operation(`"s3cret"`, "null"), "query", 200},
		{operation(`{find(text:"\us3cret")}`, "null"), "query", 200},
		{operation(`{find(text:"s3cret`, "null"), "query", 200},
		{operation(`{find(text:s3cret)}`, "null"), "text", 200},
		{operation(`{find(id:"s3cret")}`, "null"), "id", 200},
		{operation(`{find(id:99999999999999999999)}`, "null"), "id", 200},
		{operation(`{find(direction:"s3cret")}`, "null"), "direction", 200},
		{operation(`{find(direction:{})}`, "null"), "direction", 200},
		{operation(`{find(text:{})}`, "null"), "text", 200},
		{operation(`{find @include(if:{})}`, "null"), "query", 200},
		{operation(`{find(file:99999999999999999999)}`, "null"), "file", 200},
		{operation(`{find(file:[1e999])}`, "null"), "file", 200},
		{operation(`{find(secret:"s3cret")}`, "null"), "secret", 200},
		{operation(`query($id:Int="s3cret"){find(id:$id)}`, "null"), "query", 200},
		{operation(`mutation{save(input:[{email:"s3cret"}])}`, "null"), "input", 200},
		{operation(`mutation{save(input:{password:"s3cret"})}`, "null"), "email", 200},
		{operation(`mutation{save(input:{email:"",password:["s3cret"]})}`, "null"), "password", 200},
		{operation(byVariable, `{"in":"s3cret"}`), "in", 200},
		{operation(byVariable, `{"in":{"password":"s3cret"}}`), "email", 200},
		{operation(byVariable, `{"in":{"email":"","pasword":"s3cret"}}`), "pasword", 200},
		{operation(byVariable, `{"in":{"email":"","tags":[["s3cret"]]}}`), "tags", 200},
		{operation(`query($d:Direction){find(direction:$d)}`, `{"d":"s3cret"}`), "d", 200},
	} {
		got := send(t, post(t, test.body))
		got.requireRefusal(t, test.status, fault.InvalidInput, test.field)
		require.NotContains(t, got.body, "s3c")
	}
}

func TestTheNewerMediaTypeGivesRefusalsTheirStatus(t *testing.T) {
	t.Parallel()
	for accept, status := range map[string]int{
		"*/*":                                 200,
		responseJSON:                          400,
		responseJSON + ", " + plainJSON:       400,
		responseJSON + ";q=0.5, " + plainJSON: 200,
		plainJSON + ";q=0.9, " + responseJSON: 400,
	} {
		r := post(t, operation(`{nothing}`, "null"))
		r.Header.Set("Accept", accept)
		send(t, r).requireRefusal(t, status, fault.InvalidInput, "query")
	}
}

func TestTheBodyLimitIsExact(t *testing.T) {
	t.Parallel()
	body := operation(`{find}`, "null")
	body += strings.Repeat(" ", maxBodyBytes-len(body))
	require.Empty(t, send(t, post(t, body)).Errors)

	announced, chunked := post(t, body+" "), post(t, body+" ")
	chunked.ContentLength = -1
	for _, r := range []*http.Request{announced, chunked} {
		send(t, r).requireRefusal(t, http.StatusRequestEntityTooLarge, fault.RequestTooLarge, nil)
	}
}

func TestTheDocumentCacheStaysWithinItsBudget(t *testing.T) {
	t.Parallel()
	docs := newDocuments(testSchema)
	for i := range 200 {
		query := fmt.Sprintf(`{find(id:%d,text:"%s")}`, i, strings.Repeat("x", 4000))
		first, _ := docs.load(query)
		again, _ := docs.load(query)
		require.Same(t, first, again)
	}
	require.Len(t, docs.cache.entries, maxCacheBytes/4023)
}

func TestManySmallValuesAreRefusedButOneLongStringIsNot(t *testing.T) {
	t.Parallel()
	values := strings.Repeat(`{},`, maxJSONValues)
	send(t, post(t, operation(`{find}`, `{"a":[`+values+`0]}`))).requireRefusal(t, http.StatusRequestEntityTooLarge, fault.RequestTooLarge, nil)
	require.Empty(t, send(t, post(t, operation(`{find}`, `{"a":"\"`+values+`"}`))).Errors)
}

func TestValidationStopsAtItsFirstErrors(t *testing.T) {
	t.Parallel()
	require.Len(t, send(t, post(t, operation("{"+strings.Repeat("fnd ", 200)+"}", "null"))).Errors, maxViolations)
}
