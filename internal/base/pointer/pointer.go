// Package pointer handles optional values, which Ent, pgx and gqlgen all give as pointers.
package pointer

// Value returns what p points to, or the zero value if p is nil.
func Value[T any](p *T) (value T) {
	if p != nil {
		value = *p
	}
	return value
}

// OrNil returns nil for the zero value, and a pointer to any other.
func OrNil[T comparable](value T) *T {
	var zero T
	if value == zero {
		return nil
	}
	return &value
}

// Same reports whether two optional values are both absent, or equal.
func Same[T comparable](a, b *T) bool { return a == b || (a != nil && b != nil && *a == *b) }
