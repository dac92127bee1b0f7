package acceptance

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/test/apitest"
)

func TestAnEnumVariableSortsAsItSaysOrIsRefused(t *testing.T) {
	env := start(t)
	env.Fill(t, env.Tenant(t, 1), 1)
	const byEnum = `query ($field: UserOrderField!, $direction: OrderDirection) {
		users(orderBy: {field: $field, direction: $direction}) { nodes { id } } }`
	const byObject = `query ($order: UserOrder) { users(orderBy: $order) { nodes { id } } }`

	order := apitest.Vars{"field": "EMAIL", "direction": "DESC"}
	require.JSONEq(t, `{"users": {"nodes": [{"id": "2"}, {"id": "1"}]}}`, env.Admin.Query(byEnum, order).OK(t))
	for name, value := range order {
		wrong := apitest.Vars{"field": "EMAIL", name: strings.ToLower(value.(string))}
		env.Admin.Query(byEnum, wrong).Invalid(t, name)
		env.Admin.Query(byObject, apitest.Vars{"order": wrong}).Invalid(t, name)
	}
}

func TestANullVariableInANonNullPositionIsRefusedBeforeAnyMutationRuns(t *testing.T) {
	env := start(t)
	plan := env.Plan(t, 1)
	env.RequireUnchanged(t, func() {
		for definition, field := range map[string]string{
			`Boolean = true`:                  `updatePlan(id: %s, input: {maxUsers: 2}) { id @include(if: $v) }`,
			`Boolean = false`:                 `deletePlan(id: %s) @skip(if: $v)`,
			`UpdatePlanInput = {maxUsers: 2}`: `updatePlan(id: %s, input: $v) { id }`,
		} {
			document := `mutation ($v: ` + definition + `) { createPlan(input: {name: "New", maxUsers: 1}) { id } ` + fmt.Sprintf(field, plan.Id) + ` }`
			env.Admin.Query(document, apitest.Vars{"v": nil}).Invalid(t, "v")
		}
	})
}

// The specification refuses these too, but they have one reading and clients may rely on them.
func TestAQuotedIntAndATypenameInAnInputAreAccepted(t *testing.T) {
	env := start(t)
	created := env.Admin.Query(`mutation ($input: CreatePlanInput!) { createPlan(input: $input) { maxUsers } }`,
		apitest.Vars{"input": apitest.Vars{"__typename": "Plan", "name": "Basic", "maxUsers": "5"}})
	require.JSONEq(t, `{"createPlan": {"maxUsers": 5}}`, created.OK(t))
}
