// Package querylimit refuses GraphQL documents that would take too much time or memory. Each check
// is cheap and runs before the step that it protects: the text is measured before it is parsed,
// the document before it is validated, and the operation before it is executed.
package querylimit

import (
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/lexer"
	"github.com/vektah/gqlparser/v2/parser"

	"example.com/tenantd/internal/base/fault"
)

// The limits, which docs/limits.md explains to clients.
const (
	MaxDepth   = 12
	MaxAliases = 250
	MaxCost    = 250_000

	maxTokens      = 15_000
	maxNesting     = 32
	maxNameLength  = 100
	maxNodes       = 10_000
	maxComparisons = 50_000
)

// Parse returns a document that is safe to validate. The error is a *fault.Error for a limit and a
// *gqlerror.Error for bad syntax.
func Parse(query string) (*ast.QueryDocument, error) {
	source := &ast.Source{Input: query}
	if err := checkText(source); err != nil {
		return nil, err
	}
	doc, err := parser.ParseQuery(source)
	if err != nil {
		return nil, err
	}
	if err := checkShape(doc); err != nil {
		return nil, err
	}
	return doc, nil
}

// checkText bounds the parser's stack and tree. Names are bounded because an alias is repeated in
// every row of the response.
func checkText(source *ast.Source) error {
	tokens, nesting := lexer.New(source), 0
	for range maxTokens + 1 {
		token, err := tokens.ReadToken()
		if err != nil {
			return err
		}
		switch token.Kind {
		case lexer.EOF:
			return nil
		case lexer.BraceL, lexer.BracketL:
			if nesting++; nesting > maxNesting {
				return exceeded(maxNesting, "The query nests brackets past the depth limit of %d for its text. Flatten it.")
			}
		case lexer.BraceR, lexer.BracketR:
			nesting--
		case lexer.Name:
			if len(token.Value) > maxNameLength {
				return exceeded(maxNameLength, "A name in the query is over the limit of %d characters. Shorten it.")
			}
		default:
		}
	}
	return exceeded(maxTokens, "The query is over the limit of %d tokens. Split it, or pass long values as variables.")
}

// exceeded builds a refusal whose message has one verb, for the limit.
func exceeded(limit int, message string) *fault.Error {
	return fault.New(fault.RequestTooLarge, message, limit).With("limit", limit)
}
