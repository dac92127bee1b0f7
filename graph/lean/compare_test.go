package lean_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/vektah/gqlparser/v2/ast"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
)

func operationsOf(t *testing.T, kind ast.Operation) []operation {
	t.Helper()
	all := slices.Concat(typedOperations(t), fullOperations(t))
	all = slices.DeleteFunc(all, func(op operation) bool { return op.Operation != kind })
	require.NotEmpty(t, all)
	return all
}

// assertObject keeps the comparison from being of errors alone.
func assertObject(t *testing.T, op operation, result apitest.Result[string]) {
	t.Helper()
	if field := op.field(); len(field.SelectionSet) > 0 {
		const advice = "%s returned no object. Give newSample a value for its variables."
		assert.NoError(t, result.Err, advice, op.Name)
		assert.NotEqual(t, `{"`+field.Alias+`":null}`, result.Value, advice, op.Name)
	}
}

func TestEveryQueryAnswersAsStockDoesForEveryCaller(t *testing.T) {
	env := apitest.Installed(t)
	newSample(t, env)
	rows, anonymous := newSample(t, env), comparing(t, env.App.Handler())
	for _, op := range operationsOf(t, ast.Query) {
		assertObject(t, op, op.send(anonymous.WithToken(rows.superuser), rows.values))
		op.send(anonymous.WithToken(rows.superuser), nil)
		op.send(anonymous.WithToken(rows.member), rows.values)
		op.send(anonymous, rows.values)
	}
}

// One field with a resolver keeps a whole list from [lean.Rows], so here each is asked for alone.
func TestEachScalarInAListAnswersAsStockDoes(t *testing.T) {
	env := apitest.Installed(t)
	rows := newSample(t, env)
	superuser, seen := comparing(t, env.App.Handler()).WithToken(rows.superuser), map[*ast.FieldDefinition]bool{}
	for depth := range 3 {
		for _, field := range schema.Query.Fields {
			if strings.HasPrefix(field.Name, "__") {
				continue
			}
			for _, selection := range leavesInLists(field.Type, depth+1, false, seen) {
				op := operationOn(t, schema.Query, field, selection)
				assertObject(t, op, op.send(superuser, rows.values))
			}
		}
	}
	require.True(t, seen[schema.Types["User"].Fields.ForName("fullName")])
}

func TestEveryMutationAnswersAsStockDoes(t *testing.T) {
	env := apitest.Installed(t, apitest.AllowLoopback)
	anonymous, refusals := comparing(t, replaying(env)), 0
	for _, op := range operationsOf(t, ast.Mutation) {
		rows := newSample(t, env)
		rows.addSignOn(t, env, op)
		superuser := anonymous.WithToken(rows.superuser)
		if op.send(superuser, nil).Err != nil {
			refusals++
		}
		assertObject(t, op, op.send(superuser, rows.values))
	}
	require.Positive(t, refusals)
}

func TestErrorsInsideListsSpreadAsInStock(t *testing.T) {
	env := apitest.Installed(t)
	rows := newSample(t, env)
	admin := comparing(t, env.App.Handler()).WithToken(rows.superuser)
	members := `{ tenantUsers(tenantId: ` + rows.tenant.Id + `) `

	env.Exec(t, "ALTER TABLE "+apitest.Table(rows.tenant, "roles")+" RENAME TO gone")
	require.ErrorContains(t, admin.Query(members+`{ id role { name } } }`, nil).Err, "tenantUsers[1].role ")
	require.ErrorContains(t, admin.Query(`{ tenants { nodes { id roles { name } } } }`, nil).Err, "tenants.nodes[0].roles ")

	// gqlgen writes Go's zero time as null, which a non-null field may not be.
	env.Exec(t, "UPDATE tenant_users SET created_at = '0001-01-01T00:00:00Z'")
	refusal := admin.Query(members+`{ createdAt } }`, nil).Fails(t, fault.Internal)
	require.Contains(t, refusal.Path, ast.PathName("createdAt"))
}

func TestRepeatedDeferredAndSkippedFieldsAnswerAsInStock(t *testing.T) {
	env := apitest.Installed(t)
	admin := comparing(t, env.App.Handler()).WithToken(env.Admin.Token)
	for query, want := range map[string]string{
		`{ me { id ... on User { id } ...F } me { _x1: id } } fragment F on User { id }`:                          `{"me":{"id":"1","_x1":"1"}}`,
		`{ me { id ... @defer { memberships { id } } ...F @defer(label: "x") } } fragment F on User { fullName }`: `{"me":{"id":"1","memberships":[],"fullName":null}}`,
		`{ me { id @skip(if: true) } }`: `{"me":{}}`,
	} {
		require.Equal(t, want, admin.Query(query, nil).OK(t))
	}
	require.Contains(t, admin.Query(`{ __schema { types `+allFields(ast.NamedType("__Type", nil), 3)+` } }`, nil).OK(t), `"name":"Tenant"`)
}
