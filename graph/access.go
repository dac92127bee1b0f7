package graph

import (
	"context"
	"maps"
	"net/http"
	"slices"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"example.com/tenantd/graph/lean"
	"example.com/tenantd/graph/model"
	"example.com/tenantd/internal/auth/access"
	"example.com/tenantd/internal/auth/callers"
)

// guard identifies the caller of each operation and puts [access.Check] before every field.
type guard struct {
	services *Services
	schema   *ast.Schema
}

func (guard) ExtensionName() string { return "Guard" }

func (guard) Validate(graphql.ExecutableSchema) error { return nil }

func (g guard) InterceptOperation(ctx context.Context, next graphql.OperationHandler) graphql.ResponseHandler {
	operation := graphql.GetOperationContext(ctx)
	identify := func(ctx context.Context) (*access.Caller, error) { return g.identify(ctx, operation.Headers) }
	// A mutation may end the caller's rights, so where there are several, each identifies them anew.
	if mayMutateTwice(operation.Operation) {
		operation.RootResolverMiddleware, operation.ResolverMiddleware = g.beforeRoot(identify), g.beforeField(nil)
		return next(ctx)
	}

	caller, unidentified := identify(ctx)
	if caller != nil && caller.Superuser && (!caller.ReadOnly || operation.Operation.Operation == ast.Query) {
		lean.SetUnwatched(operation, lean.AllFields) // This caller passes every check, so is spared their cost.
		return next(access.WithCaller(ctx, caller))
	}
	operation.RootResolverMiddleware = g.beforeRoot(func(context.Context) (*access.Caller, error) { return caller, unidentified })
	inner := precheckOf(operation.Operation, caller)
	if inner.unwatched != lean.AllFields {
		operation.ResolverMiddleware = g.beforeField(inner.passed)
	}
	lean.SetUnwatched(operation, inner.unwatched)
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

// beforeRoot refuses a root field before its arguments are validated, so that a stranger learns nothing
// from them.
func (g guard) beforeRoot(identify func(context.Context) (*access.Caller, error)) graphql.RootFieldMiddleware {
	return func(ctx context.Context, next graphql.RootResolver) graphql.Marshaler {
		root, field := graphql.GetFieldContext(ctx).Object, graphql.GetRootFieldContext(ctx).Field.Field
		if access.IsOpen(root, field.Name) {
			return next(ctx) // It runs as nobody, so a bad token does not stand in the way of login.
		}
		caller, err := identify(ctx)
		var about access.Subject
		if err == nil {
			about, err = g.services.subjectOfRoot(ctx, caller, field)
		}
		if err == nil {
			err = g.check(ctx, caller, root, field, about)
		}
		if err != nil {
			graphql.AddError(ctx, gqlerror.WrapPath(ast.Path{ast.PathName(field.Alias)}, err))
			return graphql.Null
		}
		return next(callers.Acting(ctx, caller))
	}
}

// beforeField checks each value of an inner field, unless the field has passed a [precheck].
func (g guard) beforeField(passed map[*ast.FieldDefinition]bool) graphql.FieldMiddleware {
	return func(ctx context.Context, next graphql.Resolver) (any, error) {
		field := graphql.GetFieldContext(ctx)
		if !passed[field.Field.Definition] && field.Object != g.schema.Query.Name && field.Object != g.schema.Mutation.Name {
			if err := g.check(ctx, readerOf(ctx), field.Object, field.Field.Field, subjectOf(field.Parent.Result)); err != nil {
				return nil, err
			}
		}
		return next(ctx)
	}
}

// check is [access.Check] for a field and for each input field that it is given.
func (g guard) check(ctx context.Context, caller *access.Caller, typeName string, field *ast.Field, about access.Subject) error {
	if err := access.Check(caller, typeName, field.Name, about); err != nil || len(field.Arguments) == 0 {
		return err
	}
	values := field.ArgumentMap(graphql.GetOperationContext(ctx).Variables)
	for _, argument := range field.Definition.Arguments {
		if err := g.checkInput(caller, argument.Type, values[argument.Name]); err != nil {
			return err
		}
	}
	return nil
}

func (g guard) checkInput(caller *access.Caller, of *ast.Type, value any) error {
	definition := g.schema.Types[of.Name()]
	if definition.Kind != ast.InputObject {
		return nil
	}
	list, _ := value.([]any)
	for _, element := range list {
		if err := g.checkInput(caller, of, element); err != nil {
			return err
		}
	}
	object, _ := value.(map[string]any)
	for _, name := range slices.Sorted(maps.Keys(object)) {
		if name == tenantArgument && object[name] == nil {
			continue // It names no tenant.
		}
		if err := access.Check(caller, definition.Name, name, access.Subject{TenantID: idIn(object, tenantArgument)}); err != nil {
			return err
		}
		if field := definition.Fields.ForName(name); field != nil {
			if err := g.checkInput(caller, field.Type, object[name]); err != nil {
				return err
			}
		}
	}
	return nil
}

// readerOf is the request's caller, except inside the result of a sign-in, which is read as the
// user who has just signed in.
func readerOf(ctx context.Context) *access.Caller {
	for field := graphql.GetFieldContext(ctx); field != nil; field = field.Parent {
		if login, ok := field.Result.(*model.Login); ok && login != nil {
			return login.Caller
		}
	}
	return access.CallerOf(ctx)
}

func (g guard) authorizeUpload(r *http.Request) error {
	caller, err := g.services.SignIn.Authenticate(r.Context(), r.Header.Get("Authorization"))
	if err != nil {
		return err
	}
	return access.Check(caller, "Mutation", "importTenantUsers", access.Subject{})
}
