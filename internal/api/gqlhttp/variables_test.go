package gqlhttp

import (
	"net/http"
	"testing"

	"github.com/stretchr/testify/require"
	"github.com/vektah/gqlparser/v2/ast"

	"example.com/tenantd/internal/base/fault"
)

func TestAnEnumVariableMustMatchInCaseAtAnyDepth(t *testing.T) {
	t.Parallel()
	const byOrder = `query($o:Order){find(order:$o)}`
	for _, test := range []struct{ query, variables, field, message string }{
		{`query($d:Direction){find(direction:$d)}`, `{"d":"desc"}`, "d", "$d"},
		{`query($d:Direction=ASC){find(direction:$d)}`, `{"d":"DEſC"}`, "d", "$d"},
		{`query($d:[Direction!]){find(order:{others:$d})}`, `{"d":["ASC","Desc"]}`, "d", "$d[1]"},
		{`query($d:[Direction!]){find(order:{others:$d})}`, `{"d":"asc"}`, "d", "$d[0]"},
		{byOrder, `{"o":{"direction":"desc"}}`, "direction", "$o.direction"},
		{byOrder, `{"o":{"then":[{},{"others":["desc"]}]}}`, "others", "$o.then[1].others[0]"},
		{byOrder, `{"o":{"then":{"direction":"desc"}}}`, "direction", "$o.then[0].direction"},
	} {
		got := send(t, post(t, operation(test.query, test.variables)))
		got.requireRefusal(t, http.StatusOK, fault.InvalidInput, test.field)
		require.Equal(t, "Give "+test.message+" one of the values ASC, DESC.", got.Errors[0].Message)
	}
	require.Empty(t, send(t, post(t, operation(byOrder, `{"o":{"direction":"DESC","others":null,"then":{"others":"ASC"}}}`))).Errors)
}

func TestNullIsRefusedInEveryNonNullPositionAndAMissingVariableIsNot(t *testing.T) {
	t.Parallel()
	for _, query := range []string{
		`query($v:Boolean=true){find @include(if:$v)}`,
		`query($v:Boolean=false){find @skip(if:$v)}`,
		`query($v:Boolean=true){find @skip(if:true) @include(if:$v)}`,
		`query($v:Boolean=true){need(id:1){... @include(if:$v){find}}}`,
		`query($v:Boolean=true){...F @skip(if:$v)} fragment F on Query{find}`,
		`query($v:Boolean=true){...F} fragment F on Query{find @include(if:$v)}`,
		`query($v:Int=1){need(id:$v) @include(if:true) @skip(if:false){find}}`,
		`query($v:Int){need(id:1,limit:$v){find}}`,
		`query($v:Direction){find(order:{direction:$v})}`,
		`query($v:Direction=ASC){find(order:{then:[{others:[DESC,$v]}]})}`,
		`mutation($v:Account={email:"a"}){save(input:$v)}`,
		`mutation($v:String="a"){save(input:{email:$v})}`,
	} {
		send(t, post(t, operation(query, `{"v":null}`))).requireRefusal(t, http.StatusOK, fault.InvalidInput, "v")
		require.Empty(t, send(t, post(t, operation(query, `{}`))).Errors, query)
	}
}

func TestARequiredVariableMustBeGivenAndNotNull(t *testing.T) {
	t.Parallel()
	for _, variables := range []string{`{"v":null}`, `{}`, `null`} {
		send(t, post(t, operation(`query($v:Boolean!){find @include(if:$v)}`, variables))).requireRefusal(t, http.StatusOK, fault.InvalidInput, "v")
		for _, header := range []string{`query($v:Boolean)`, `query($v:Boolean=null)`, `query`} {
			send(t, post(t, operation(header+`{find @include(if:$v)}`, variables))).requireRefusal(t, http.StatusOK, fault.InvalidInput, "query")
		}
	}
}

func TestNullIsAcceptedWhereItIsAllowedOrNeverRead(t *testing.T) {
	t.Parallel()
	for _, query := range []string{
		`query($v:Int=1){find(id:$v)}`,
		`query($v:Int=1){find need(id:$v) @skip(if:true){find}}`,
		`query($v:Int=1,$go:Boolean=false){find ... @include(if:$go){need(id:$v){find}}}`,
	} {
		got := send(t, post(t, operation(query, `{"v":null}`)))
		require.Empty(t, got.Errors, query)
		require.Contains(t, got.body, `"v":null`)
	}
}

func TestAFragmentDoesNotTakeADefaultFromAnotherOperation(t *testing.T) {
	t.Parallel()
	doc, errs := newDocuments(testSchema).load(`
		query A($d:Direction){...F} query B($d:Direction=DESC){...F} fragment F on Query{find(order:{direction:$d})}`)
	require.Empty(t, errs)
	arguments := doc.Fragments[0].SelectionSet[0].(*ast.Field).ArgumentMap(map[string]any{})
	require.Equal(t, map[string]any{"order": map[string]any{}}, arguments)
}
