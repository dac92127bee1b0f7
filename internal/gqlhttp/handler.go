// Package gqlhttp serves a gqlgen schema as the GraphQL over HTTP specification describes.
//
// It stands in for gqlgen's transports, which echo request bodies and literals (so, passwords) in
// their errors, repair invalid UTF-8 in silence and encode every response twice.
package gqlhttp

import (
	"cmp"
	"context"
	"fmt"
	"log/slog"
	"net/http"
	"runtime/debug"

	"github.com/99designs/gqlgen/graphql"
	"github.com/99designs/gqlgen/graphql/executor"
	"github.com/vektah/gqlparser/v2/ast"

	"example.com/tenantd/internal/fault"
	"example.com/tenantd/internal/querylimit"
	"example.com/tenantd/internal/telemetry"
)

// Options connect the handler to the application.
type Options struct {
	// Presenter turns the errors of resolvers and extensions into what the client sees.
	Presenter  graphql.ErrorPresenterFunc
	Extensions []graphql.HandlerExtension
	// AuthorizeUpload runs before any of a multipart body is read. If nil, uploads are refused.
	AuthorizeUpload func(*http.Request) error
	Logger          *slog.Logger
}

type handler struct {
	executor        *executor.Executor
	documents       *documents
	authorizeUpload func(*http.Request) error
	logger          *slog.Logger
}

// New returns the endpoint: queries by GET or POST, mutations by POST, files by multipart POST.
func New(schema graphql.ExecutableSchema, options Options) http.Handler {
	h := &handler{
		executor:        executor.New(schema),
		documents:       newDocuments(schema.Schema()),
		authorizeUpload: options.AuthorizeUpload,
		logger:          cmp.Or(options.Logger, slog.Default()),
	}
	h.executor.SetQueryCache(preparedDocument{})
	h.executor.SetRecoverFunc(func(_ context.Context, cause any) error {
		return fmt.Errorf("panic: %v\n%s", cause, debug.Stack())
	})
	if options.Presenter != nil {
		h.executor.SetErrorPresenter(options.Presenter)
	}
	for _, extension := range options.Extensions {
		h.executor.Use(extension)
	}
	return h
}

func (h *handler) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	operation, answer := h.answer(w, r)
	telemetry.RecordOperation(r.Context(), operation, answer.errors)
	answer.write(w, r)
}

// answer also returns the operation, once it is known to be valid.
func (h *handler) answer(w http.ResponseWriter, r *http.Request) (*ast.OperationDefinition, reply) {
	params, refusal := h.read(w, r)
	if refusal != nil {
		return nil, *refusal
	}
	doc, errs := h.documents.load(params.Query)
	if errs != nil {
		return nil, reply{errors: errs}
	}
	operation := doc.Operations.ForName(params.OperationName)
	if operation == nil {
		return nil, *refuse(fault.Invalid("operationName", "Set operationName to the name of one operation in the query."))
	}
	if r.Method == http.MethodGet && operation.Operation != ast.Query {
		w.Header().Set("Allow", http.MethodPost)
		return operation, *malformed(http.StatusMethodNotAllowed, fault.Invalid("query", "Send mutations by POST."))
	}
	params.Headers = r.Header
	return operation, h.execute(withDocument(graphql.StartOperationTrace(r.Context()), doc), operation, params)
}

func (h *handler) execute(ctx context.Context, operation *ast.OperationDefinition, params *graphql.RawParams) reply {
	execution, errs := h.executor.CreateOperationContext(ctx, params)
	if errs != nil {
		if invalid := variableError(h.documents.schema, operation, errs[0]); invalid != nil {
			return *refuse(invalid)
		}
		return reply{errors: h.executor.DispatchError(graphql.WithOperationContext(ctx, execution), errs).Errors}
	}
	if err := querylimit.CheckCost(operation, execution.Variables); err != nil {
		return *h.refuseError(ctx, err)
	}
	execution.DisableIntrospection = false
	next, ctx := h.executor.DispatchOperation(ctx, execution)
	response := next(ctx)
	if response == nil {
		return *refuse(fault.New(fault.Unavailable, "The request was cancelled before it ran. Send it again."))
	}
	return reply{data: response.Data, errors: response.Errors, extensions: response.Extensions}
}
