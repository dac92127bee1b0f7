package postgres

import entsql "entgo.io/ent/dialect/sql"

// AnyOf is the Ent predicate "column = ANY(values)". Unlike IN, its text does not grow with the
// values, so it can be prepared and has no limit on their number.
func AnyOf[T int | string](column string, values []T) func(*entsql.Selector) {
	if len(values) == 1 {
		return entsql.FieldEQ(column, values[0]) // See Matching.
	}
	return func(s *entsql.Selector) {
		s.Where(entsql.P(func(b *entsql.Builder) {
			b.WriteString(s.C(column)).WriteString(" = ANY(").Arg(values).WriteString(")")
		}))
	}
}

// Matching is [AnyOf] for plain SQL: it returns the condition and its argument, $1. A single value
// is compared with "=", because PostgreSQL reuses the plan for that but plans ANY on every call.
func Matching[T int | string](column string, values []T) (condition string, arg any) {
	if len(values) == 1 {
		return column + " = $1", values[0]
	}
	return column + " = ANY($1)", values
}
