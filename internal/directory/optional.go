package directory

import "github.com/99designs/gqlgen/graphql"

// Optional is an update to a field that can be cleared. The zero value keeps the field, and nil clears it.
type Optional[T any] = graphql.Omittable[*T]

// Set is the update to a value.
func Set[T any](value T) Optional[T] { return graphql.OmittableOf(&value) }

// Apply calls the setter or the clearer of an Ent builder, or neither.
func Apply[T, Builder any](update Optional[T], set func(T) Builder, unset func() Builder) {
	if value := update.Value(); value != nil {
		set(*value)
	} else if update.IsSet() {
		unset()
	}
}
