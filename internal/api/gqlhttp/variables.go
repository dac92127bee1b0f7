package gqlhttp

import (
	"slices"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"example.com/tenantd/internal/base/fault"
)

// checkVariables makes two checks that the specification asks for and gqlparser leaves out: an enum
// value must match in case, and null must not reach a non-null position. The variables are those that
// gqlparser has accepted, with their defaults filled in.
func checkVariables(schema *ast.Schema, operation *ast.OperationDefinition, variables map[string]any) *fault.Error {
	anyNull := false
	for _, definition := range operation.VariableDefinitions {
		value, given := variables[definition.Variable]
		anyNull = anyNull || (given && value == nil)
		if path, found := unknownEnumValue(schema, definition.Type, value); found {
			path = append(ast.Path{ast.PathName("variable"), ast.PathName(definition.Variable)}, path...)
			return variableError(schema, operation, &gqlerror.Error{Path: path})
		}
	}
	if !anyNull {
		return nil
	}
	if use := (nullSearch{variables}).inSelections(operation.SelectionSet); use != nil {
		return fault.Invalid(use.Raw, "$%s cannot be null where it is used. Give it %s, or leave it out.", use.Raw, describe(schema, use.ExpectedType))
	}
	return nil
}

// unknownEnumValue returns the path within value of a string that its enum does not have.
func unknownEnumValue(schema *ast.Schema, expected *ast.Type, value any) (ast.Path, bool) {
	definition := schema.Types[expected.Name()]
	switch {
	case value == nil || definition.Kind == ast.Scalar:
	case expected.Elem != nil:
		for i, element := range graphql.CoerceList(value) {
			if path, found := unknownEnumValue(schema, expected.Elem, element); found {
				return append(ast.Path{ast.PathIndex(i)}, path...), true
			}
		}
	case definition.Kind == ast.Enum:
		name, _ := value.(string)
		return nil, definition.EnumValues.ForName(name) == nil
	default:
		object, _ := value.(map[string]any)
		for _, field := range definition.Fields {
			if path, found := unknownEnumValue(schema, field.Type, object[field.Name]); found {
				return append(ast.Path{ast.PathName(field.Name)}, path...), true
			}
		}
	}
	return nil, false
}

// nullSearch finds the first use of a null variable in a non-null position. Validation allows a
// nullable variable there if it or the position has a default, but a default does not replace null.
type nullSearch struct{ variables map[string]any }

// inSelections does not look inside what @skip or @include leave out, since that is never executed.
func (s nullSearch) inSelections(selections ast.SelectionSet) *ast.Value {
	for _, selection := range selections {
		var directives ast.DirectiveList
		var arguments ast.ArgumentList
		var inner ast.SelectionSet
		switch selection := selection.(type) {
		case *ast.Field:
			directives, arguments, inner = selection.Directives, selection.Arguments, selection.SelectionSet
		case *ast.InlineFragment:
			directives, inner = selection.Directives, selection.SelectionSet
		case *ast.FragmentSpread:
			directives, inner = selection.Directives, selection.Definition.SelectionSet
		}
		for _, directive := range directives {
			if use := s.inArguments(directive.Arguments); use != nil {
				return use
			}
		}
		if slices.ContainsFunc(directives, s.excludes) {
			continue
		}
		if use := s.inArguments(arguments); use != nil {
			return use
		}
		if use := s.inSelections(inner); use != nil {
			return use
		}
	}
	return nil
}

func (s nullSearch) excludes(directive *ast.Directive) bool {
	condition := directive.ArgumentMap(s.variables)["if"]
	return (directive.Name == "skip" && condition == true) || (directive.Name == "include" && condition == false)
}

func (s nullSearch) inArguments(arguments ast.ArgumentList) *ast.Value {
	for _, argument := range arguments {
		if use := s.inValue(argument.Value); use != nil {
			return use
		}
	}
	return nil
}

func (s nullSearch) inValue(value *ast.Value) *ast.Value {
	if value.Kind == ast.Variable && value.ExpectedType != nil && value.ExpectedType.NonNull {
		if content, given := s.variables[value.Raw]; given && content == nil {
			return value
		}
	}
	for _, child := range value.Children {
		if use := s.inValue(child.Value); use != nil {
			return use
		}
	}
	return nil
}
