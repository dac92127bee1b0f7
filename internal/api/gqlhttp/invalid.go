package gqlhttp

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"
	"github.com/vektah/gqlparser/v2/validator"
	"github.com/vektah/gqlparser/v2/validator/rules"

	"example.com/tenantd/internal/base/fault"
)

// This file rewords gqlparser's errors. They quote the offending value, which may be a password;
// these say where it is and what was expected.

var (
	quotedInput = regexp.MustCompile(`(?s)(?:: |(Name|String|Int|Float|Comment|character) ").*`)
	// namedField finds the argument or input field in those messages that hold only names.
	namedField = regexp.MustCompile(`^(?:Field "\w+" argument|Unknown argument|Field) "(?:\w+\.)?(\w+)" (?:of|is not defined|on field)`)
)

func syntaxError(err error) *gqlerror.Error {
	cause, ok := errors.AsType[*gqlerror.Error](err)
	if !ok {
		return present(fault.Invalid("query", "The query has a syntax error."))
	}
	reason := strings.TrimSuffix(quotedInput.ReplaceAllString(cause.Message, "$1"), ".")
	return present(fault.Invalid("query", "The query has a syntax error: %s.", reason), cause.Locations...)
}

func validate(schema *ast.Schema, doc *ast.QueryDocument) gqlerror.List {
	errs := firstViolations(schema, doc)
	if len(errs) == 0 {
		return nil
	}

	literals := literalErrors(schema, doc)
	for i, err := range errs {
		invalid := fault.Invalid("query", "%.500s", err.Message)
		if name := namedField.FindStringSubmatch(err.Message); name != nil {
			invalid = invalid.With("field", name[1])
		} else if err.Rule == rules.ValuesOfCorrectTypeRule.Name {
			invalid = fault.Invalid("query", "A value has the wrong type. Check it against the schema.")
			if len(err.Locations) > 0 {
				invalid = cmp.Or(literals[err.Locations[0]], invalid)
			}
		}
		errs[i] = present(invalid, err.Locations...)
	}
	return errs
}

// literalErrors returns, by position, the error to report if a literal has the wrong type.
func literalErrors(schema *ast.Schema, doc *ast.QueryDocument) map[gqlerror.Location]*fault.Error {
	literals := map[gqlerror.Location]*fault.Error{}
	eachNamedValue(schema, doc, func(name string, value *ast.Value) {
		if value.ExpectedType != nil {
			at := gqlerror.Location{Line: value.Position.Line, Column: value.Position.Column}
			literals[at] = fault.Invalid(name, "Give %s %s.", name, describe(schema, value.ExpectedType))
		}
	})
	return literals
}

// eachNamedValue visits the value of every argument of a field, and of every input field.
func eachNamedValue(schema *ast.Schema, doc *ast.QueryDocument, visit func(name string, value *ast.Value)) {
	var events validator.Events
	events.OnField(func(_ *validator.Walker, field *ast.Field) {
		for _, argument := range field.Arguments {
			visit(argument.Name, argument.Value)
		}
	})
	events.OnValue(func(_ *validator.Walker, value *ast.Value) {
		for _, child := range value.Children {
			if child.Name != "" {
				visit(child.Name, child.Value)
			}
		}
	})
	validator.Walk(schema, doc, &events)
}

// variableError returns nil unless err is about a variable's value.
func variableError(schema *ast.Schema, operation *ast.OperationDefinition, err *gqlerror.Error) *fault.Error {
	if len(err.Path) < 2 || err.Path[0] != ast.PathName("variable") {
		return nil
	}
	name := fmt.Sprint(err.Path[1])
	expected := operation.VariableDefinitions.ForName(name).Type
	for _, step := range err.Path[2:] {
		member, ok := step.(ast.PathName)
		if !ok {
			expected = cmp.Or(expected.Elem, expected)
			continue
		}
		name = fmt.Sprintf("%.100s", member)
		field := schema.Types[expected.Name()].Fields.ForName(name)
		if field == nil {
			return fault.Invalid(name, "%s has no field %q. Remove it from $%s.", expected.Name(), name, err.Path[1])
		}
		expected = field.Type
	}
	return fault.Invalid(name, "Give $%s %s.", err.Path[1:], describe(schema, expected))
}

func describe(schema *ast.Schema, expected *ast.Type) string {
	definition := schema.Types[expected.Name()]
	if definition == nil || definition.Kind != ast.Enum {
		return "a value of type " + expected.String()
	}
	names := make([]string, len(definition.EnumValues))
	for i, value := range definition.EnumValues {
		names[i] = value.Name
	}
	return "one of the values " + strings.Join(names, ", ")
}
