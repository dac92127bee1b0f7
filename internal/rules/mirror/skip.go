package mirror

import (
	"context"
	"slices"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/db/postgres"
	"example.com/tenantd/internal/db/tenantschema"
)

// skipped lists the tenants whose tables the transaction leaves alone.
type skipped []int

// Skip makes the transaction leave these tenants' tables as they are, and so out of step until they
// are repaired. It is only for what a broken tenant must not block: deleting that tenant, and
// recovering a superuser. The caller tells the operator.
func Skip(tx *ent.Tx, tenantIDs ...int) {
	all := postgres.Local[skipped](tx.SQL())
	*all = append(*all, tenantIDs...)
}

func isSkipped(tx *ent.Tx, tenantID int) bool {
	return slices.Contains(*postgres.Local[skipped](tx.SQL()), tenantID)
}

// SkipIfMissing prepares for a tenant's deletion. Removing a member fails when the users table is
// missing, but deleting the tenant must not.
func SkipIfMissing(ctx context.Context, tx *ent.Tx, t *ent.Tenant) error {
	table, err := tenantschema.Of(tx, t).UsersTableID(ctx)
	if err == nil && table == nil {
		Skip(tx, t.ID)
	}
	return err
}
