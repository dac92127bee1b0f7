package lean_test

import (
	"context"
	"errors"
	"runtime/debug"
	"strings"
	"testing"

	"github.com/99designs/gqlgen/graphql"
	"github.com/stretchr/testify/require"
	"github.com/vektah/gqlparser/v2/ast"

	"example.com/tenantd/graph"
	"example.com/tenantd/graph/lean"
	"example.com/tenantd/internal/test/pgtest"
)

func TestMain(m *testing.M) { pgtest.Main(m) }

var schema = graph.Schema(nil).Schema()

// withSteps runs act with gqlgen's own steps if stock is true, and with lean's otherwise.
func withSteps(stock bool, act func()) {
	lean.Stock.Store(stock)
	defer lean.Stock.Store(false)
	act()
}

func TestTheSchemaHasNoInterfaceOrUnion(t *testing.T) {
	require.Contains(t, schema.Types, "Tenant")
	for name, definition := range schema.Types {
		require.False(t, definition.IsAbstractType(), "%s lets an object's fields repeat, and lean.Object would write them twice", name)
	}
}

func TestNoDirectiveRunsOnAFieldsResult(t *testing.T) {
	require.Contains(t, schema.Directives, "notNull")
	for name, directive := range schema.Directives {
		if !directive.Position.Src.BuiltIn {
			require.NotContains(t, directive.Locations, ast.LocationField, "a direct read would not run @%s", name)
		}
	}
}

// Without this, the comparisons could be of lean with itself.
func TestTheSwitchSelectsGqlgensOwnSteps(t *testing.T) {
	operation, resolved := &graphql.OperationContext{}, graphql.NewFieldSet(nil)
	require.False(t, lean.Direct(operation), "direct reads skip access checks, so they must be asked for")
	lean.AllowDirect(operation)
	for _, stock := range []bool{false, true} {
		withSteps(stock, func() {
			require.Equal(t, stock, !lean.Direct(operation))
			require.Equal(t, stock, lean.Fields(resolved, nil) == graphql.Marshaler(resolved))
			require.Equal(t, stock, lean.DeferredGroup(t.Context()).FieldSet != nil)
			lean.List(t.Context(), 1, func(context.Context, int) graphql.Marshaler {
				require.Equal(t, stock, strings.Contains(string(debug.Stack()), "graphql.MarshalSliceConcurrently"))
				return graphql.Null
			})
		})
	}
}

func TestAPanicInAListNullsOnlyItsElement(t *testing.T) {
	for _, stock := range []bool{false, true} {
		withSteps(stock, func() {
			ctx := graphql.WithResponseContext(t.Context(), graphql.DefaultErrorPresenter,
				func(context.Context, any) error { return errors.New("recovered") })
			var written strings.Builder
			lean.List(ctx, 3, func(_ context.Context, i int) graphql.Marshaler { return graphql.MarshalInt(1 / (i - 1)) }).MarshalGQL(&written)
			require.Equal(t, "[-1,null,1]", written.String())
			require.Len(t, graphql.GetErrors(ctx), 1)
			require.Equal(t, ast.Path{ast.PathIndex(1)}, graphql.GetErrors(ctx)[0].Path)
		})
	}
}
