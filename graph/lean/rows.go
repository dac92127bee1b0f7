package lean

import (
	"io"
	"slices"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"
)

// maxGuess bounds the room that is set aside for a list by the length of its first row.
const maxGuess = 1 << 20

// Writer appends a value as JSON. It returns nil for a value that would be an error, such as an illegal null.
type Writer[T any] func(out []byte, value T) []byte

// Rows writes a whole list at once, if its selection is of struct fields alone and no middleware needs to see them.
// Otherwise, or if any value would be an error, it returns nil and the list takes the usual way.
func Rows[T any](operation *graphql.OperationContext, selection ast.SelectionSet, rows []*T, writerOf func(ast.SelectionSet) Writer[*T]) (list graphql.Marshaler) {
	if len(rows) == 0 || unwatchedIn(operation) != AllFields {
		return nil
	}
	write := writerOf(selection)
	if write == nil {
		return nil
	}
	defer func() { _ = recover() }() // The usual way panics too, and reports it on the right field.
	out := append(make([]byte, 0, 256), '[')
	for i, row := range rows {
		if out = write(out, row); out == nil {
			return nil
		}
		if out = append(out, ','); i == 0 {
			out = slices.Grow(out, min(len(out)*len(rows)*9/8, maxGuess))
		}
	}
	out[len(out)-1] = ']'
	return graphql.WriterFunc(func(w io.Writer) { _, _ = w.Write(out) })
}

// ObjectWriter returns the writer of an object, or nil if writerOf has none for one of the selected fields.
func ObjectWriter[T any](operation *graphql.OperationContext, selection ast.SelectionSet, typeName string, writerOf func(graphql.CollectedField) Writer[*T]) Writer[*T] {
	fields := graphql.CollectFields(operation, selection, []string{typeName})
	names, writers := make([]string, len(fields)), make([]Writer[*T], len(fields))
	for i, field := range fields {
		if field.Name == "__typename" {
			writers[i] = func(out []byte, _ *T) []byte { return String(out, typeName) }
		} else if writers[i] = writerOf(field); writers[i] == nil {
			return nil
		}
		names[i] = `"` + field.Alias + `":`
	}
	return func(out []byte, object *T) []byte {
		if object == nil {
			return nil
		}
		out = append(out, '{')
		for i, write := range writers {
			if i > 0 {
				out = append(out, ',')
			}
			if out = write(append(out, names[i]...), object); out == nil {
				return nil
			}
		}
		return append(out, '}')
	}
}

// Field returns the writer of one of a struct's fields, or nil if write is.
func Field[T, V any](write Writer[V], read func(*T) V) Writer[*T] {
	if write == nil {
		return nil
	}
	return func(out []byte, object *T) []byte { return write(out, read(object)) }
}

// OrNull returns the writer of a value that may be null, or nil if write is.
func OrNull[T any](write Writer[*T]) Writer[*T] {
	if write == nil {
		return nil
	}
	return func(out []byte, value *T) []byte {
		if value == nil {
			return append(out, "null"...)
		}
		return write(out, value)
	}
}

// Pointer is [OrNull] for a scalar.
func Pointer[T any](write Writer[T]) Writer[*T] {
	return OrNull(func(out []byte, value *T) []byte { return write(out, *value) })
}
