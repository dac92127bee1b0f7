// Package optional describes an update to a field that can be cleared.
package optional

import "github.com/99designs/gqlgen/graphql"

// Update keeps a field when it is the zero value, and otherwise sets it or, with nil, clears it.
type Update[T any] = graphql.Omittable[*T]

// Set is the update to a value.
func Set[T any](value T) Update[T] { return graphql.OmittableOf(&value) }

// Apply calls the setter or the clearer of an Ent builder, or neither.
func Apply[T, Builder any](update Update[T], set func(T) Builder, unset func() Builder) {
	if value := update.Value(); value != nil {
		set(*value)
	} else if update.IsSet() {
		unset()
	}
}
