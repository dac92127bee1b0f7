package lean

import (
	"context"
	"io"
	"sync/atomic"

	"github.com/99designs/gqlgen/graphql"
)

// stock makes every step run the code that gqlgen generated. Only this package's tests set it.
var stock atomic.Bool

// List marshals a list's elements in turn. gqlgen starts a goroutine for each, so that a dataloader
// can gather their keys; the batch package knows the keys beforehand.
func List(ctx context.Context, length int, element func(ctx context.Context, i int) graphql.Marshaler) graphql.Array {
	if stock.Load() {
		return graphql.MarshalSliceConcurrently(ctx, length, 0, false, element)
	}
	list := make(graphql.Array, length)
	slots := make([]struct {
		index int
		field graphql.FieldContext
	}, length)
	for i := range list {
		slot := &slots[i]
		slot.index, slot.field.Index = i, &slot.index
		list[i] = marshalElement(graphql.WithFieldContext(ctx, &slot.field), i, element)
	}
	return list
}

// marshalElement turns a panic into a null element with an error, as gqlgen does.
func marshalElement(ctx context.Context, i int, element func(context.Context, int) graphql.Marshaler) (result graphql.Marshaler) {
	defer func() {
		if cause := recover(); cause != nil {
			graphql.AddError(ctx, graphql.Recover(ctx, cause))
			result = graphql.Null
		}
	}()
	return element(ctx, i)
}

// Fields returns the resolved fields of an object as an [Object].
func Fields(resolved *graphql.FieldSet, fields []graphql.CollectedField) graphql.Marshaler {
	if stock.Load() {
		return resolved
	}
	return &Object{Fields: fields, Values: resolved.Values}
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

// DeferredGroup returns an object's group of deferred fields without allocating one. It stays empty,
// because the transport removes @defer from every query.
func DeferredGroup(ctx context.Context) graphql.DeferredGroup {
	if stock.Load() {
		return graphql.NewDeferredGroup(ctx)
	}
	return graphql.DeferredGroup{}
}

// Unwatched says which of an operation's inner fields no middleware needs to see. Those that are struct fields
// are then read directly, with no field context.
type Unwatched int

// Each of these includes the one before it.
const (
	// NoFields is the default: every field is intercepted.
	NoFields Unwatched = iota
	// Scalars leaves the fields that hold objects to be intercepted.
	Scalars
	// AllFields also allows [Rows].
	AllFields
)

const unwatchedKey = "lean.unwatched"

// SetUnwatched declares which fields may be read directly, in an operation that is about to run.
func SetUnwatched(operation *graphql.OperationContext, fields Unwatched) {
	operation.Stats.SetExtension(unwatchedKey, fields)
}

func unwatchedIn(operation *graphql.OperationContext) Unwatched {
	if fields, set := operation.Stats.GetExtension(unwatchedKey).(Unwatched); set && !stock.Load() {
		return fields
	}
	return NoFields
}

// Direct reports whether scalars may be read directly.
func Direct(operation *graphql.OperationContext) bool { return unwatchedIn(operation) != NoFields }
