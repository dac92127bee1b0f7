package rules

import (
	"context"

	"example.com/tenantd/ent"
)

// Change is what happened to one row, however the write was phrased: one row or many, by id or by
// predicate, by field or by edge. Before is nil for a created row and After for a deleted one.
// The two may be equal.
type Change[T any] struct{ Before, After *T }

// Created reports whether the row is new.
func (c Change[T]) Created() bool { return c.Before == nil }

// Deleted reports whether the row is gone.
func (c Change[T]) Deleted() bool { return c.After == nil }

// Updated reports whether the row was there before and still is.
func (c Change[T]) Updated() bool { return c.Before != nil && c.After != nil }

// Row is the row as it was last seen.
func (c Change[T]) Row() *T {
	if c.Deleted() {
		return c.Before
	}
	return c.After
}

// Rule runs after a write, in its transaction and under its locks. An error rolls it back.
type Rule[T any] func(ctx context.Context, tx *ent.Tx, changes []Change[T]) error
