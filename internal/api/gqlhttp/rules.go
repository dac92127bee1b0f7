package gqlhttp

import (
	"maps"
	"slices"

	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"
	"github.com/vektah/gqlparser/v2/validator"
	"github.com/vektah/gqlparser/v2/validator/rules"
)

const maxViolations = 20

// firstViolations runs the standard rules. Unlike gqlparser's own driver it stops early, since each
// error costs a search for names to suggest. A panic is the only way out of gqlparser's walk.
func firstViolations(schema *ast.Schema, doc *ast.QueryDocument) (errs gqlerror.List) {
	checks := rules.NewDefaultRules().GetInner()
	// The search is also slow for a literal of 1 MiB, and its message is replaced anyway.
	checks[rules.ValuesOfCorrectTypeRule.Name] = rules.ValuesOfCorrectTypeRuleWithoutSuggestions.RuleFunc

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
