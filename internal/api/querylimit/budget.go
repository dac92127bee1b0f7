package querylimit

import (
	"context"
	"sync/atomic"

	"github.com/99designs/gqlgen/graphql"
)

// maxValues bounds the cost of the unpaged lists in one response, at their real sizes.
const maxValues = 1_000_000

type budgetKey struct{}

// WithBudget returns the context for one operation's calls of [Admit].
func WithBudget(ctx context.Context) context.Context {
	return context.WithValue(ctx, budgetKey{}, new(atomic.Int64))
}

// Admit returns the result of a resolver whose list has no page size, or an error if it would make the
// response too large. [CheckCost] could only estimate such a list, and in a cycle such as
// user → memberships → user the error of that estimate grows exponentially.
func Admit[T any](ctx context.Context, rows []T, err error) ([]T, error) {
	spent, budgeted := ctx.Value(budgetKey{}).(*atomic.Int64)
	if err != nil || !budgeted {
		return rows, err
	}
	each := 1 + cost(graphql.GetFieldContext(ctx).Field.Selections, graphql.GetOperationContext(ctx).Variables, 1, noPage)
	if spent.Add(int64(len(rows))*int64(each)) > maxValues {
		return nil, exceeded(maxValues, "The response is over the limit of %d values. Ask for fewer fields or nested lists, or page through Tenant.members.")
	}
	return rows, nil
}
