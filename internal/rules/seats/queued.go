package seats

import (
	"context"

	"example.com/tenantd/ent"
)

// QueueCount is [Count] without a round trip of its own: the map is filled once the transaction's next
// statement has run.
func QueueCount(ctx context.Context, tx *ent.Tx, tenantIDs []int) map[int]Seats {
	byTenant := make(map[int]Seats, len(tenantIDs))
	check(ctx, tx, tenantIDs, joining{}, func(c count) error {
		byTenant[c.tenantID] = c.Seats
		return nil
	})
	return byTenant
}
