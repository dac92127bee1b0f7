package graph

import (
	"github.com/vektah/gqlparser/v2/ast"

	"example.com/tenantd/graph/lean"
	"example.com/tenantd/internal/auth/access"
)

// precheck is what can be decided of an operation's inner fields before it runs. Most fields are open to
// a caller whichever tenant or account they belong to, and need no check for each value.
type precheck struct {
	// passed is true for such a field. Any other has to be checked for each value.
	passed map[*ast.FieldDefinition]bool
	// unwatched is the kind of field of which all have passed.
	unwatched lean.Unwatched
}

func precheckOf(operation *ast.OperationDefinition, caller *access.Caller) *precheck {
	p := &precheck{passed: map[*ast.FieldDefinition]bool{}, unwatched: lean.AllFields}
	eachField(operation.SelectionSet, func(root *ast.Field) {
		if access.IsOpen(root.ObjectDefinition.Name, root.Name) || root.Definition.Type.Name() == "Login" {
			p.add(root.SelectionSet, nil) // It runs as nobody, or as whoever it signs in.
		} else {
			p.add(root.SelectionSet, caller)
		}
	})
	return p
}

func (p *precheck) add(selections ast.SelectionSet, caller *access.Caller) {
	eachField(selections, func(field *ast.Field) {
		if field.Name == "__typename" {
			return
		}
		// A subject can only add to what the rule allows without one. Arguments have checks of their own.
		passes := len(field.Arguments) == 0 && access.Check(caller, field.ObjectDefinition.Name, field.Name, access.Subject{}) == nil
		if before, seen := p.passed[field.Definition]; before || !seen {
			p.passed[field.Definition] = passes
		}
		if !passes && len(field.SelectionSet) == 0 {
			p.unwatched = lean.NoFields
		} else if !passes {
			p.unwatched = min(p.unwatched, lean.Scalars)
		}
		p.add(field.SelectionSet, caller)
	})
}

// eachField visits a selection's own fields, with those of its fragments, whether or not they are skipped.
// The query limits have bounded their number.
func eachField(selections ast.SelectionSet, visit func(*ast.Field)) {
	for _, selection := range selections {
		switch selection := selection.(type) {
		case *ast.Field:
			visit(selection)
		case *ast.InlineFragment:
			eachField(selection.SelectionSet, visit)
		case *ast.FragmentSpread:
			eachField(selection.Definition.SelectionSet, visit)
		}
	}
}
