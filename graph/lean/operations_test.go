package lean_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/formatter"
	"github.com/vektah/gqlparser/v2/parser"
)

// operation is a document with one operation on one root field.
type operation struct {
	*ast.OperationDefinition

	text string
}

func (op operation) field() *ast.Field { return op.SelectionSet[0].(*ast.Field) }

func parse(t *testing.T, text string) *ast.QueryDocument {
	t.Helper()
	doc, err := parser.ParseQuery(&ast.Source{Input: text})
	require.NoError(t, err)
	return doc
}

// typedOperations are those that the model test and the other acceptance tests send.
func typedOperations(t *testing.T) (all []operation) {
	t.Helper()
	paths, err := filepath.Glob("../../internal/test/apitest/gql/operations/*.graphql")
	require.NoError(t, err)
	require.NotEmpty(t, paths)
	var sources []byte
	for _, path := range paths {
		source, err := os.ReadFile(path)
		require.NoError(t, err)
		sources = append(sources, source...)
	}
	doc := parse(t, string(sources))
	for _, definition := range doc.Operations {
		alone := &ast.QueryDocument{Operations: ast.OperationList{definition}}
		copyFragments(alone, doc, definition.SelectionSet)
		var text strings.Builder
		formatter.NewFormatter(&text).FormatQueryDocument(alone)
		all = append(all, operation{definition, text.String()})
	}
	return all
}

// copyFragments copies only those that selections use, since an unused fragment is invalid.
func copyFragments(to, from *ast.QueryDocument, selections ast.SelectionSet) {
	for _, selection := range selections {
		switch selection := selection.(type) {
		case *ast.Field:
			copyFragments(to, from, selection.SelectionSet)
		case *ast.InlineFragment:
			copyFragments(to, from, selection.SelectionSet)
		case *ast.FragmentSpread:
			if to.Fragments.ForName(selection.Name) == nil {
				fragment := from.Fragments.ForName(selection.Name)
				to.Fragments = append(to.Fragments, fragment)
				copyFragments(to, from, fragment.SelectionSet)
			}
		}
	}
}

// fullOperations has one for each field of Query and Mutation, which selects all that is under it to
// three levels. They include the mutations that the model test sends untyped.
func fullOperations(t *testing.T) (all []operation) {
	t.Helper()
	for _, root := range []*ast.Definition{schema.Query, schema.Mutation} {
		for _, field := range root.Fields {
			if strings.HasPrefix(field.Name, "__") {
				continue
			}
			depth := 3
			if field.Name == "tenantUsers" {
				depth = 2 // A third would be over the cost limit. assignUser returns the same type.
			}
			all = append(all, operationOn(t, root, field, allFields(field.Type, depth)))
		}
	}
	return all
}

// operationOn takes a variable for each of the root field's arguments.
func operationOn(t *testing.T, root *ast.Definition, field *ast.FieldDefinition, selection string) operation {
	t.Helper()
	var variables, arguments string
	for _, argument := range field.Arguments {
		variables += fmt.Sprintf("$%s: %s ", argument.Name, argument.Type)
		arguments += fmt.Sprintf("%[1]s: $%[1]s ", argument.Name)
	}
	if arguments != "" {
		variables, arguments = "("+variables+")", "("+arguments+")"
	}
	text := fmt.Sprintf("%s %s %s { %[2]s%[4]s %s }", strings.ToLower(root.Name), field.Name, variables, arguments, selection)
	return operation{parse(t, text).Operations[0], text}
}

// leavesInLists returns a selection for each scalar that is inside a list of objects, at most this deep. It
// leaves out the fields that are in seen, and adds the others to it.
func leavesInLists(of *ast.Type, depth int, inList bool, seen map[*ast.FieldDefinition]bool) (selections []string) {
	inList = inList || of.Elem != nil
	for _, field := range schema.Types[of.Name()].Fields {
		if isLeaf := schema.Types[field.Type.Name()].IsLeafType(); isLeaf && inList && !seen[field] {
			seen[field], selections = true, append(selections, " { "+field.Name+" }")
		} else if !isLeaf && depth > 1 {
			for _, inner := range leavesInLists(field.Type, depth-1, inList, seen) {
				selections = append(selections, " { "+field.Name+inner+" }")
			}
		}
	}
	return selections
}

func allFields(of *ast.Type, depth int) string {
	definition := schema.Types[of.Name()]
	if definition.IsLeafType() {
		return ""
	}
	selections := "__typename"
	for _, field := range definition.Fields {
		if depth > 1 || schema.Types[field.Type.Name()].IsLeafType() {
			selections += " " + field.Name + allFields(field.Type, depth-1)
		}
	}
	return " { " + selections + " }"
}
