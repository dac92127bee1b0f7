package lean_test

import (
	"context"
	"errors"
	"math/rand/v2"
	"runtime/debug"
	"strings"
	"testing"
	"time"

	"github.com/99designs/gqlgen/graphql"
	"github.com/stretchr/testify/require"
	"github.com/vektah/gqlparser/v2/ast"

	"example.com/tenantd/graph"
	"example.com/tenantd/graph/lean"
	"example.com/tenantd/graph/scalar"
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
	lean.SetUnwatched(operation, lean.AllFields)
	for _, stock := range []bool{false, true} {
		withSteps(stock, func() {
			require.Equal(t, stock, !lean.Direct(operation))
			require.Equal(t, stock, rowsOf(operation, new(1)) == nil)
			require.Equal(t, stock, lean.Fields(resolved, nil) == graphql.Marshaler(resolved))
			require.Equal(t, stock, lean.DeferredGroup(t.Context()).FieldSet != nil)
			lean.List(t.Context(), 1, func(context.Context, int) graphql.Marshaler {
				require.Equal(t, stock, strings.Contains(string(debug.Stack()), "graphql.MarshalSliceConcurrently"))
				return graphql.Null
			})
		})
	}
}

// rowsOf lists numbers with [lean.Rows]. A nil one makes their writer panic.
func rowsOf(operation *graphql.OperationContext, numbers ...*int) graphql.Marshaler {
	return lean.Rows(operation, nil, numbers, func(ast.SelectionSet) lean.Writer[*int] {
		return func(out []byte, number *int) []byte { return lean.Int(out, *number) }
	})
}

func TestRowsLeaveAListToGqlgenIfAFieldIsWatchedOrPanics(t *testing.T) {
	operation := &graphql.OperationContext{}
	require.Nil(t, rowsOf(operation, new(1)))
	lean.SetUnwatched(operation, lean.Scalars)
	require.Nil(t, rowsOf(operation, new(1)), "a field that holds an object may still need its access check")
	lean.SetUnwatched(operation, lean.AllFields)
	require.Equal(t, "[1,2]", written(rowsOf(operation, new(1), new(2))))
	require.Nil(t, rowsOf(operation, new(1), nil))
}

func written(value graphql.Marshaler) string {
	var text strings.Builder
	value.MarshalGQL(&text)
	return text.String()
}

func TestScalarsAreWrittenAsGqlgenWritesThem(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	const letters = "a\"\\/\x00\t\n\x1f <\x7f\xc3\xa9\xe2\x80\xa8\xff"
	for range 2000 {
		text := make([]byte, random.IntN(8))
		for i := range text {
			text[i] = letters[random.IntN(len(letters))]
		}
		number := random.Int() >> random.IntN(64) * (1 - 2*random.IntN(2))
		at := time.Unix(random.Int64N(1<<35), random.Int64N(1000)*random.Int64N(1e6)).In(time.FixedZone("", 3600*random.IntN(12)))
		before := []byte("before")
		require.Equal(t, "before"+written(scalar.MarshalString(string(text))), string(lean.String(before, string(text))))
		require.Equal(t, "before"+written(scalar.MarshalID(number)), string(lean.ID(before, number)))
		require.Equal(t, "before"+written(scalar.MarshalInt(number)), string(lean.Int(before, number)))
		require.Equal(t, "before"+written(scalar.MarshalTime(at)), string(lean.Time(before, at)))
	}
}

func TestAPanicInAListNullsOnlyItsElement(t *testing.T) {
	for _, stock := range []bool{false, true} {
		withSteps(stock, func() {
			ctx := graphql.WithResponseContext(t.Context(), graphql.DefaultErrorPresenter,
				func(context.Context, any) error { return errors.New("recovered") })
			list := lean.List(ctx, 3, func(_ context.Context, i int) graphql.Marshaler { return graphql.MarshalInt(1 / (i - 1)) })
			require.Equal(t, "[-1,null,1]", written(list))
			require.Len(t, graphql.GetErrors(ctx), 1)
			require.Equal(t, ast.Path{ast.PathIndex(1)}, graphql.GetErrors(ctx)[0].Path)
		})
	}
}
