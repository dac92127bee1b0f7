package audit

import (
	"context"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/db/postgres"
)

// AddToTenantDeletion adds to the event of a tenant's deletion something that its row does not show.
// Call it before the transaction's first event, so that it runs before they are written.
func AddToTenantDeletion(tx *ent.Tx, tenantID int, change Change) {
	j := postgres.Local[journal](tx.SQL())
	tx.SQL().BeforeCommit(func(context.Context) error {
		for i, event := range j.events {
			if event.Action == tenantDeleted && event.TenantID == tenantID {
				j.events[i].Changes = append(event.Changes, change)
			}
		}
		return nil
	})
}
