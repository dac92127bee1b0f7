package gqlhttp

import (
	"maps"
	"slices"

	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"
	"github.com/vektah/gqlparser/v2/validator"
	"github.com/vektah/gqlparser/v2/validator/core"
	"github.com/vektah/gqlparser/v2/validator/rules"
)

const maxViolations = 20

// firstViolations runs the standard rules and [scalarLiterals]. Unlike gqlparser's own driver it
// stops early, since each error costs a search for names to suggest. A panic is the only way out of
// gqlparser's walk.
func firstViolations(schema *ast.Schema, doc *ast.QueryDocument) (errs gqlerror.List) {
	checks := rules.NewDefaultRules().GetInner()
	// The search is also slow for a literal of 1 MiB, and its message is replaced anyway.
	checks[rules.ValuesOfCorrectTypeRule.Name] = func(events *validator.Events, report validator.AddErrFunc) {
		rules.ValuesOfCorrectTypeRuleWithoutSuggestions.RuleFunc(events, report)
		scalarLiterals(events, report)
	}

	var events validator.Events
	for _, name := range slices.Sorted(maps.Keys(checks)) {
		checks[name](&events, func(options ...validator.ErrorOption) {
			err := &gqlerror.Error{Rule: name}
			for _, option := range options {
				option(err)
			}
			if errs = append(errs, err); len(errs) == maxViolations {
				panic("enough violations")
			}
		})
	}
	defer func() {
		if len(errs) == maxViolations {
			_ = recover()
		}
	}()
	validator.Walk(schema, doc, &events)
	return errs
}

// scalarLiterals refuses two literals that gqlparser accepts and the executor then fails on: {} for a
// built-in scalar or an enum, and a number beyond 64 bits for a custom scalar.
func scalarLiterals(events *validator.Events, report validator.AddErrFunc) {
	events.OnValue(func(_ *validator.Walker, value *ast.Value) {
		if value.Definition == nil || !value.Definition.IsLeafType() {
			return
		}
		wrong := value.Kind == ast.ObjectValue && len(value.Children) == 0
		if value.Definition.Kind == ast.Scalar && !value.Definition.BuiltIn {
			_, err := value.Value(nil)
			wrong = err != nil
		}
		if wrong {
			report(core.At(value.Position))
		}
	})
}
