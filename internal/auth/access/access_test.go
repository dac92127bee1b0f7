package access

import (
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"github.com/vektah/gqlparser/v2"
	"github.com/vektah/gqlparser/v2/ast"

	"example.com/tenantd/internal/base/fault"
)

func loadSchema(t *testing.T) *ast.Schema {
	t.Helper()
	sdl, err := os.ReadFile("../../../docs/schema.graphql")
	require.NoError(t, err)
	return gqlparser.MustLoadSchema(&ast.Source{Input: string(sdl)})
}

func TestEachKindOfCallerGetsItsAnswer(t *testing.T) {
	t.Parallel()
	const allowed fault.Code = ""
	for name, want := range map[string]struct{ anonymous, member fault.Code }{
		"Mutation.login":      {allowed, allowed},
		"Query.__schema":      {allowed, allowed},
		"__Type.fields":       {allowed, allowed},
		"Query.me":            {fault.Unauthenticated, allowed},
		"Mutation.logout":     {fault.Unauthenticated, allowed},
		"Tenant.name":         {fault.Unauthenticated, allowed},
		"Query.users":         {fault.Unauthenticated, fault.Forbidden},
		"Mutation.updateUser": {fault.Unauthenticated, fault.Forbidden},
		"Tenant.members":      {fault.Unauthenticated, fault.Forbidden},
		// What is not listed is closed: a new field or type, part of a listed name, or one listed for another type.
		"User.addedLater": {fault.Unauthenticated, fault.Forbidden},
		"AddedLater.id":   {fault.Unauthenticated, fault.Forbidden},
		"Mutation.log":    {fault.Unauthenticated, fault.Forbidden},
		"Query.login":     {fault.Unauthenticated, fault.Forbidden},
	} {
		typeName, field, _ := strings.Cut(name, ".")
		for caller, code := range map[*Caller]fault.Code{nil: want.anonymous, {}: want.member, {Superuser: true}: allowed} {
			if err := Check(caller, typeName, field); code == allowed {
				require.NoError(t, err, "%s for %+v", name, caller)
			} else {
				require.True(t, fault.Is(err, code), "%s for %+v: want %s, got %v", name, caller, code, err)
			}
		}
	}
}

// A field that is renamed in the schema alone would leave its old name open to a later field.
func TestEveryListedFieldIsInTheSchema(t *testing.T) {
	t.Parallel()
	schema := loadSchema(t)
	for _, listed := range []fields{open, signedIn} {
		for typeName, names := range listed {
			require.Contains(t, schema.Types, typeName)
			for name := range strings.FieldsSeq(names) {
				require.NotNil(t, schema.Types[typeName].Fields.ForName(name), "%s.%s", typeName, name)
			}
		}
	}
}

func TestAMemberCanFollowOnlyEdgesThatStayWithTheirOwnRecords(t *testing.T) {
	t.Parallel()
	schema, edges := loadSchema(t), map[string]bool{}
	for typeName, definition := range schema.Types {
		for _, field := range definition.Fields {
			toObject := schema.Types[field.Type.Name()].Kind == ast.Object && !strings.HasPrefix(field.Type.Name(), "__")
			if toObject && Check(&Caller{}, typeName, field.Name) == nil {
				edges[typeName+"."+field.Name] = true
			}
		}
	}
	require.Equal(t, []string{
		"Login.user", "Mutation.changePassword", "Mutation.issueTenantToken", "Mutation.login", "Query.me",
		"TenantUser.role", "TenantUser.tenant", "TenantUser.user", "User.memberships",
	}, slices.Sorted(maps.Keys(edges)))
}
