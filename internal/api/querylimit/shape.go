package querylimit

import (
	"slices"

	"github.com/vektah/gqlparser/v2/ast"
)

// shape expands a document that is not yet known to be valid. It stops at the first limit, so its
// own work is bounded by them too.
type shape struct {
	fragments map[string]*ast.FragmentDefinition
	aliases   int // in the current definition
	nodes     int // selections and values, with fragments expanded
	// comparisons bounds the validator's quadratic step: it compares, pair by pair, the fields that
	// share a response key and the fragments that are spread together.
	comparisons int
}

// scope is a selection set, with the depth of its fields and the fragments that lead to it.
type scope struct {
	selections ast.SelectionSet
	depth      int
	via        []string
}

// merged is what the selection sets of one response object ask for.
type merged struct {
	fields  map[string][]scope // by response key: each occurrence's own selections
	order   []string
	spreads int
}

// checkShape covers every definition, used or not, because the validator does.
func checkShape(doc *ast.QueryDocument) error {
	s := shape{fragments: map[string]*ast.FragmentDefinition{}}
	var roots []scope
	for _, operation := range doc.Operations {
		roots = append(roots, scope{operation.SelectionSet, 1, nil})
	}
	for _, fragment := range slices.Backward(doc.Fragments) { // of two with one name, the first counts
		s.fragments[fragment.Name] = fragment
		roots = append(roots, scope{fragment.SelectionSet, 1, []string{fragment.Name}})
	}
	for _, root := range roots {
		s.aliases = 0
		if err := s.descend([]scope{root}); err != nil {
			return err
		}
	}
	return nil
}

func (s *shape) descend(scopes []scope) error {
	object := merged{fields: map[string][]scope{}}
	for _, in := range scopes {
		if err := s.collect(&object, in, 1); err != nil {
			return err
		}
	}
	for _, key := range object.order {
		if err := s.descend(object.fields[key]); err != nil {
			return err
		}
	}
	return nil
}

// collect adds one selection set to object. The validator repeats its comparisons for each
// enclosing fragment; passes is how many times in all.
func (s *shape) collect(object *merged, in scope, passes int) error {
	for _, selection := range in.selections {
		var inner scope
		switch selection := selection.(type) {
		case *ast.Field:
			if in.depth > MaxDepth {
				return exceeded(MaxDepth, "The query is over the depth limit of %d. Ask for the deeper fields in a second query.")
			}
			s.addField(object, selection, in, passes)
		case *ast.InlineFragment:
			s.nodes += 1 + directivesSize(selection.Directives)
			inner = scope{selection.SelectionSet, in.depth, in.via}
		case *ast.FragmentSpread:
			if slices.Contains(in.via, selection.Name) {
				return exceeded(MaxDepth, "A fragment spreads itself, and such a cycle is over the depth limit of %d. Remove it.")
			}
			s.nodes += 1 + directivesSize(selection.Directives)
			s.comparisons += object.spreads * passes
			object.spreads++
			if fragment := s.fragments[selection.Name]; fragment != nil {
				s.nodes += directivesSize(fragment.Directives)
				inner = scope{fragment.SelectionSet, in.depth, append(slices.Clip(in.via), selection.Name)}
			}
		}
		if err := s.checkTotals(); err != nil {
			return err
		}
		if err := s.collect(object, inner, passes+1); err != nil {
			return err
		}
	}
	return nil
}

func (s *shape) addField(object *merged, field *ast.Field, in scope, passes int) {
	size := 1 + argumentsSize(field.Arguments) + directivesSize(field.Directives)
	earlier := object.fields[field.Alias]
	s.nodes += size
	s.comparisons += (len(earlier)*size + object.spreads) * passes
	if field.Alias != field.Name {
		s.aliases++
	}
	// Standard introspection unwraps a type nine times. That chain holds no list, so it adds no depth.
	if field.Name != "ofType" {
		in.depth++
	}
	if earlier == nil {
		object.order = append(object.order, field.Alias)
	}
	object.fields[field.Alias] = append(earlier, scope{field.SelectionSet, in.depth, in.via})
}

func (s *shape) checkTotals() error {
	switch {
	case s.aliases > MaxAliases:
		return exceeded(MaxAliases, "The query is over the limit of %d aliases. Split it into several requests.")
	case s.nodes > maxNodes:
		return exceeded(maxNodes, "With its fragments expanded, the query is over the limit of %d fields and values. Split it.")
	case s.comparisons > maxComparisons:
		return exceeded(maxComparisons, "Merging the query's repeated fields and fragments is over the limit of %d comparisons. Ask for each once.")
	}
	return nil
}

func directivesSize(directives ast.DirectiveList) (size int) {
	for _, directive := range directives {
		size += 1 + argumentsSize(directive.Arguments)
	}
	return size
}

func argumentsSize(arguments ast.ArgumentList) (size int) {
	for _, argument := range arguments {
		size += valueSize(argument.Value)
	}
	return size
}

func valueSize(value *ast.Value) int {
	size := 1
	for _, child := range value.Children {
		size += valueSize(child.Value)
	}
	return size
}
