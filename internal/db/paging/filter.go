package paging

import (
	"entgo.io/ent/dialect/sql"

	"example.com/tenantd/internal/base/text"
)

// Search is the condition that one of the columns, each holding a [text.Key], contains the term.
// Ent escapes % and _, so they are plain text. It is nil for no term.
func Search(term *string, columns ...string) *sql.Predicate {
	if term == nil || text.Key(*term) == "" {
		return nil
	}
	matches := make([]*sql.Predicate, len(columns))
	for i, column := range columns {
		matches[i] = sql.Contains(column, text.Key(*term))
	}
	return sql.Or(matches...)
}

// Equal is the condition that a column has a value. It is nil for no value.
func Equal[T any](column string, value *T) *sql.Predicate {
	if value == nil {
		return nil
	}
	return sql.EQ(column, *value)
}

// Where adds the conditions that are not nil.
func Where(s *sql.Selector, conditions ...*sql.Predicate) {
	for _, condition := range conditions {
		if condition != nil {
			s.Where(condition)
		}
	}
}
