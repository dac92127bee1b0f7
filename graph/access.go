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
	// A bad token is no reason to refuse the open fields: it must not stand in the way of login.
	caller, unidentified := g.signIn.Authenticate(ctx, operation.Headers.Get("Authorization"))
	if caller != nil {
		ctx = access.WithCaller(ctx, caller)
	}
	if caller != nil && caller.Superuser {
		lean.AllowDirect(operation) // A superuser passes every check, so is spared their cost.
	} else {
		operation.RootResolverMiddleware = checkRoot(caller, unidentified)
		operation.ResolverMiddleware = checkField(caller)
	}
	return next(ctx)
}

// checkRoot refuses a root field before its arguments are read, so that a stranger learns nothing
// from them.
func checkRoot(caller *access.Caller, unidentified error) graphql.RootFieldMiddleware {
	return func(ctx context.Context, next graphql.RootResolver) graphql.Marshaler {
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

func checkField(caller *access.Caller) graphql.FieldMiddleware {
	return func(ctx context.Context, next graphql.Resolver) (any, error) {
		field := graphql.GetFieldContext(ctx)
		if err := access.Check(callerAt(field, caller), field.Object, field.Field.Name); err != nil {
			return nil, err
		}
		return next(ctx)
	}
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
