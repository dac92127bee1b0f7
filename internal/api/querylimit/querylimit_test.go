package querylimit_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/99designs/gqlgen/graphql/introspection"
	"github.com/stretchr/testify/require"
	"github.com/vektah/gqlparser/v2"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/validator"

	"example.com/tenantd/internal/api/querylimit"
	"example.com/tenantd/internal/base/fault"
)

var schema = gqlparser.MustLoadSchema(&ast.Source{Input: `
	type Query { tenants(first: Int = 50): Tenants! tenantUsers: [Member!]! tenant: Tenant }
	type Mutation { assignUser(email: String): Member }
	type Tenants { nodes: [Tenant!]! totalCount: Int! }
	type Members { nodes: [Member!]! }
	type Tenant { id: ID! parent: Tenant plan: Plan seats: Seats! members(first: Int = 50): Members! }
	type Member { id: ID! user: User! tenant: Tenant! }
	type User { email: String! memberships: [Member!]! }
	type Plan { name: String! }
	type Seats { used: Int! }`})

func check(t *testing.T, query string, variables map[string]any) error {
	t.Helper()
	doc, err := querylimit.Parse(query)
	if err != nil {
		return err
	}
	require.Empty(t, validator.ValidateWithRules(schema, doc, nil))
	variables, err = validator.VariableValues(schema, doc.Operations[0], variables)
	require.NoError(t, err)
	return querylimit.CheckCost(doc.Operations[0], variables)
}

// numbered repeats a format whose verbs take the index and the next one.
func numbered(n int, format string) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, format+" ", []any{i, i + 1}...)
	}
	return text.String()
}

func nested(depth int) string {
	return "{tenant" + strings.Repeat("{parent", depth-2) + "{id" + strings.Repeat("}", depth)
}

func TestReasonableQueriesPass(t *testing.T) {
	t.Parallel()
	for _, query := range []string{
		introspection.Query,
		nested(querylimit.MaxDepth),
		`{tenants(first:500){nodes{plan{name} seats{used}}}}`,
		`{tenants{nodes{members{nodes{user{email}}}}}}`,
		`{tenants(first:500){nodes{members{nodes{user{email}}}}}}`,
		`{tenantUsers{user{memberships{tenant{plan{name}}}}}}`,
		`{tenants(first:2147483647){nodes{id}}}`,
		`{` + numbered(querylimit.MaxAliases, `a%[1]d:__typename`) + `}`,
		`mutation{` + numbered(50, `a%[1]d:assignUser(email:"x"){id user{email} tenant{seats{used}}}`) + `}`,
		`{tenant{` + numbered(30, `...F%[1]d`) + `}}` + numbered(30, `fragment F%[1]d on Tenant{__typename id plan{__typename name}}`),
	} {
		require.NoError(t, check(t, query, nil), query)
	}
}

func TestEachLimitRefusesAndNamesItself(t *testing.T) {
	t.Parallel()
	const square = `{tenants(first:$n){nodes{members(first:$n){nodes{id}}}}}`
	for name, test := range map[string]struct {
		query     string
		variables map[string]any
		want      string
	}{
		"one level too deep":    {query: nested(querylimit.MaxDepth + 1), want: "depth limit of 12"},
		"deep by fragments":     {query: `{tenant{...F0}}` + numbered(12, `fragment F%d on Tenant{parent{...F%d}}`), want: "depth limit of 12"},
		"deep by aliases":       {query: strings.ReplaceAll(nested(13), "parent", "ofType:parent"), want: "depth limit of 12"},
		"deep braces":           {query: nested(100_000), want: "depth limit of 32"},
		"deep value":            {query: `{tenant(x:` + strings.Repeat("[", 500_000), want: "depth limit of 32"},
		"fragment cycle":        {query: `{...A} fragment A on Query{...B} fragment B on Query{...A}`, want: "cycle"},
		"unused fragment cycle": {query: `{__typename} fragment A on Tenant{parent{...A}}`, want: "cycle"},
		"doubling fragments":    {query: `{...F0}` + numbered(60, `fragment F%d on Query{...F%[2]d ...F%[2]d}`), want: "50000 comparisons"},
		"one field repeated":    {query: `{` + strings.Repeat("__typename ", 1000) + `}`, want: "50000 comparisons"},
		"repeats that merge":    {query: `{` + strings.Repeat("tenant{"+strings.Repeat("id ", 40)+"}", 40) + `}`, want: "50000 comparisons"},
		"a fragment reused":     {query: numbered(200, `query Q%[1]d{...F}`) + `fragment F on Query{` + numbered(200, `f%[1]d`) + `}`, want: "10000 fields"},
		"aliases":               {query: `{` + numbered(querylimit.MaxAliases+1, `a%[1]d:__typename`) + `}`, want: "250 aliases"},
		"a long alias":          {query: `{` + strings.Repeat("a", 101) + `:__typename}`, want: "100 characters"},
		"directives":            {query: `{__typename ` + strings.Repeat("@a", 100_000) + `}`, want: "15000 tokens"},
		"pages in pages":        {query: strings.ReplaceAll(square, "$n", "500"), want: "cost limit of 250000"},
		"pages by variable":     {query: `query($n:Int)` + square, variables: map[string]any{"n": 500}, want: "cost limit"},
		"pages by string":       {query: `query($n:Int)` + square, variables: map[string]any{"n": "500"}, want: "cost limit"},
		"pages by default":      {query: `query($n:Int=500)` + square, want: "cost limit"},
		"default pages":         {query: `{tenants{nodes{members{nodes{tenant{members{nodes{id}}}}}}}}`, want: "cost limit"},
		"aliased lists":         {query: `{` + numbered(100, `a%[1]d:tenantUsers{id user{email}}`) + `}`, want: "cost limit"},
		"a negative page":       {query: `{a:tenants(first:-999999){nodes{id}} ` + strings.ReplaceAll(square[1:], "$n", "500"), want: "cost limit"},
		"introspection":         {query: `{__schema{types{fields{` + numbered(10, `a%[1]d:description`) + `}}}}`, want: "cost limit"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			err := check(t, test.query, test.variables)
			require.True(t, fault.Is(err, fault.RequestTooLarge), "got %v", err)
			require.ErrorContains(t, err, test.want)
		})
	}
}

func TestSmallPagesByVariablePass(t *testing.T) {
	t.Parallel()
	query := `query($n:Int=500){tenants(first:$n){nodes{members(first:$n){nodes{id}}}}}`
	require.NoError(t, check(t, query, map[string]any{"n": 100}))
}
