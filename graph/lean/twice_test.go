package lean_test

import (
	"bytes"
	"context"
	"encoding/json"
	"io"
	"net/http"
	"net/http/httptest"
	"regexp"
	"testing"

	"github.com/99designs/gqlgen/graphql"
	"github.com/stretchr/testify/assert"

	"example.com/tenantd/graph"
	"example.com/tenantd/graph/lean"
	"example.com/tenantd/internal/api/gqlhttp"
	"example.com/tenantd/internal/api/telemetry"
	"example.com/tenantd/internal/auth/access"
	"example.com/tenantd/internal/test/apitest"
)

// timeOfReading is the one value that two executions cannot share: today's seats are counted when they are read.
var timeOfReading = regexp.MustCompile(`"countedAt":"\d{4}-[\d:.T-]+Z"`)

// comparing returns a client whose every request is executed twice, by lean and by stock, and fails
// the test unless data and each error are the same bytes. The errors' order is free, as gqlgen resolves
// fields concurrently.
func comparing(t *testing.T, handler http.Handler) *apitest.Client {
	t.Helper()
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		body, err := io.ReadAll(r.Body)
		assert.NoError(t, err)
		ctx := context.WithValue(r.Context(), recordingKey{}, &recording{})
		answer := func(stock bool) (raw []byte, data string, errs []string) {
			request, response := r.Clone(ctx), httptest.NewRecorder()
			request.Body = io.NopCloser(bytes.NewReader(body))
			withSteps(stock, func() { handler.ServeHTTP(response, request) })
			var parts struct {
				Data   json.RawMessage
				Errors []json.RawMessage
			}
			if err := json.Unmarshal(response.Body.Bytes(), &parts); err != nil {
				t.Errorf("%s is answered with %s: %v", body, response.Body, err)
			}
			for _, err := range parts.Errors {
				errs = append(errs, string(err))
			}
			return response.Body.Bytes(), timeOfReading.ReplaceAllString(string(parts.Data), `"countedAt":"a time"`), errs
		}
		raw, data, errs := answer(false)
		_, stockData, stockErrs := answer(true)
		assert.NotEmpty(t, data, "%s was not executed: %s", body, raw)
		assert.Equal(t, stockData, data, "%s", body)
		assert.ElementsMatch(t, stockErrs, errs, "%s", body)
		_, _ = w.Write(raw)
	}))
	t.Cleanup(server.Close)
	return apitest.NewClient(t.Context(), server.URL).WithHeader(telemetry.RequestIDHeader, "quoted-in-errors")
}

// replaying is the endpoint for mutations. A mutation cannot run twice with one result, so its resolver
// runs in the first execution, and the second is given what that returned.
func replaying(env *apitest.Env) http.Handler {
	return gqlhttp.New(graph.Schema(&env.App.Services), gqlhttp.Options{
		Presenter:       graphql.DefaultErrorPresenter,
		Extensions:      []graphql.HandlerExtension{replay{env}},
		AuthorizeUpload: func(*http.Request) error { return nil },
	})
}

type (
	replay       struct{ env *apitest.Env }
	recordingKey struct{}
	recording    struct {
		made   bool
		caller *access.Caller
		result any
		err    error
	}
)

func (replay) ExtensionName() string { return "Replay" }

func (replay) Validate(graphql.ExecutableSchema) error { return nil }

func (r replay) InterceptOperation(ctx context.Context, next graphql.OperationHandler) graphql.ResponseHandler {
	operation := graphql.GetOperationContext(ctx)
	lean.SetUnwatched(operation, lean.AllFields)
	// The fields of a result may depend on who asks, so both executions have the caller of the first.
	recorded := ctx.Value(recordingKey{}).(*recording)
	if !recorded.made {
		recorded.caller, recorded.err = r.env.App.SignIn.Authenticate(ctx, operation.Headers.Get("Authorization"))
		recorded.made = recorded.err != nil
	}
	if recorded.caller != nil {
		ctx = access.WithCaller(ctx, recorded.caller)
	}
	return next(ctx)
}

func (replay) InterceptField(ctx context.Context, next graphql.Resolver) (any, error) {
	if graphql.GetFieldContext(ctx).Object != "Mutation" {
		return next(ctx)
	}
	recorded := ctx.Value(recordingKey{}).(*recording)
	if !recorded.made {
		recorded.made = true
		recorded.result, recorded.err = next(ctx)
	}
	return recorded.result, recorded.err
}
