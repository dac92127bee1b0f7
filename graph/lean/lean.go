// Package lean takes the place of three steps in gqlgen's executor that this API has no use for, and
// that cost more than the SQL of a list. The command in rewrite/ points the generated code at them.
package lean

import (
	"context"
	"io"

	"github.com/99designs/gqlgen/graphql"
)

// List marshals a list's elements in turn. gqlgen starts a goroutine for each, so that a dataloader
// can gather their keys; the batch package knows the keys beforehand.
func List(ctx context.Context, length int, element func(ctx context.Context, i int) graphql.Marshaler) graphql.Array {
	list := make(graphql.Array, length)
	places := make([]struct {
		index int
		field graphql.FieldContext
	}, length)
	for i := range list {
		place := &places[i]
		place.index, place.field.Index = i, &place.index
		list[i] = element(graphql.WithFieldContext(ctx, &place.field), i)
	}
	return list
}

// Object is a resolved object. Unlike gqlgen's it keeps no set of the names it has written, which
// only interfaces and unions can repeat; the schema has neither.
type Object struct {
	Fields []graphql.CollectedField
	Values []graphql.Marshaler
}

// MarshalGQL implements [graphql.Marshaler]. A GraphQL name needs no escaping.
func (o *Object) MarshalGQL(w io.Writer) {
	_, _ = io.WriteString(w, "{")
	for i, value := range o.Values {
		opening := `,"`
		if i == 0 {
			opening = `"`
		}
		_, _ = io.WriteString(w, opening)
		_, _ = io.WriteString(w, o.Fields[i].Alias)
		_, _ = io.WriteString(w, `":`)
		value.MarshalGQL(w)
	}
	_, _ = io.WriteString(w, "}")
}

const directKey = "lean.direct"

// AllowDirect declares that the operation has no field middleware. A scalar that is a struct field
// is then read directly, with no field context. Unless this is called, every field is intercepted.
func AllowDirect(operation *graphql.OperationContext) { operation.Stats.SetExtension(directKey, true) }

// Direct reports whether [AllowDirect] was called.
func Direct(operation *graphql.OperationContext) bool {
	return operation.Stats.GetExtension(directKey) != nil
}
