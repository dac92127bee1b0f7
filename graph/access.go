package graph

import (
	"context"
	"net/http"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"example.com/tenantd/graph/lean"
	"example.com/tenantd/graph/model"
	"example.com/tenantd/internal/auth/access"
	"example.com/tenantd/internal/auth/signin"
)

// guard identifies the caller of each operation and puts [access.Check] before every field.
type guard struct{ signIn *signin.Service }

func (guard) ExtensionName() string { return "Guard" }

func (guard) Validate(graphql.ExecutableSchema) error { return nil }

func (g guard) InterceptOperation(ctx context.Context, next graphql.OperationHandler) graphql.ResponseHandler {
	operation := graphql.GetOperationContext(ctx)
	identify := func(ctx context.Context) (*access.Caller, error) {
		return g.signIn.Authenticate(ctx, operation.Headers.Get("Authorization"))
	}
	// A mutation may end the caller's rights, so where there are several, each identifies them anew.
	if !mayMutateTwice(operation.Operation) {
		caller, unidentified := identify(ctx)
		if caller != nil && caller.Superuser {
			lean.AllowDirect(operation) // A superuser passes every check, so is spared their cost.
			return next(access.WithCaller(ctx, caller))
		}
		identify = func(context.Context) (*access.Caller, error) { return caller, unidentified }
	}
	operation.RootResolverMiddleware = checkRoot(identify)
	operation.ResolverMiddleware = checkField
	return next(ctx)
}

func mayMutateTwice(operation *ast.OperationDefinition) bool {
	if operation.Operation != ast.Mutation {
		return false
	}
	if len(operation.SelectionSet) != 1 {
		return true
	}
	_, isField := operation.SelectionSet[0].(*ast.Field)
	return !isField
}

// checkRoot refuses a root field before its arguments are read, so that a stranger learns nothing
// from them.
func checkRoot(identify func(context.Context) (*access.Caller, error)) graphql.RootFieldMiddleware {
	return func(ctx context.Context, next graphql.RootResolver) graphql.Marshaler {
		// A bad token is no reason to refuse the open fields: it must not stand in the way of login.
		caller, unidentified := identify(ctx)
		if caller != nil {
			ctx = access.WithCaller(ctx, caller)
		}
		field := graphql.GetRootFieldContext(ctx).Field
		err := access.Check(caller, graphql.GetFieldContext(ctx).Object, field.Name)
		if err == nil {
			return next(ctx)
		}
		if caller == nil {
			err = unidentified // UNAVAILABLE, if the token could not be checked.
		}
		graphql.AddError(ctx, gqlerror.WrapPath(ast.Path{ast.PathName(field.Alias)}, err))
		return graphql.Null
	}
}

func checkField(ctx context.Context, next graphql.Resolver) (any, error) {
	field := graphql.GetFieldContext(ctx)
	if err := access.Check(callerAt(field, access.CallerOf(ctx)), field.Object, field.Field.Name); err != nil {
		return nil, err
	}
	return next(ctx)
}

// callerAt is the request's caller, except inside the result of a sign-in, which is read as the
// user who has just signed in.
func callerAt(field *graphql.FieldContext, caller *access.Caller) *access.Caller {
	for ; field != nil; field = field.Parent {
		if login, ok := field.Result.(*model.Login); ok && login != nil {
			return &access.Caller{Superuser: login.User.IsSuperuser}
		}
	}
	return caller
}

func (g guard) authorizeUpload(r *http.Request) error {
	caller, err := g.signIn.Authenticate(r.Context(), r.Header.Get("Authorization"))
	if err != nil {
		return err
	}
	return access.Check(caller, "Mutation", "importTenantUsers")
}
