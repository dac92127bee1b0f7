package mirror

import (
	"context"
	"maps"
	"slices"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/mirrorleftover"
	"example.com/tenantd/ent/tenant"
	"example.com/tenantd/internal/db/postgres"
	"example.com/tenantd/internal/db/tenantschema"
)

// Retire deactivates accounts' rows in a tenant, and notes where they are for a later erasure.
// The caller holds the accounts' locks.
func Retire(ctx context.Context, tx *ent.Tx, t *ent.Tenant, accountIDs []int) error {
	if err := tenantschema.Of(tx, t).RetireUsers(ctx, accountIDs); err != nil {
		return err
	}
	_, err := tx.SQL().Exec(ctx, `
		INSERT INTO mirror_leftovers (user_id, schema_name) SELECT unnest($1::bigint[]), $2 ON CONFLICT DO NOTHING`,
		accountIDs, t.SchemaName)
	return err
}

func retire(ctx context.Context, tx *ent.Tx, removed []*ent.TenantUser) error {
	accounts := map[int][]int{}
	for _, assignment := range removed {
		accounts[assignment.TenantID] = append(accounts[assignment.TenantID], assignment.UserID)
	}
	for _, id := range *postgres.Local[skipped](tx.SQL()) {
		delete(accounts, id)
	}
	if len(accounts) == 0 {
		return nil
	}
	tenants, err := tx.Tenant.Query().
		Where(postgres.AnyOf(tenant.FieldID, slices.Collect(maps.Keys(accounts)))).
		Order(tenant.ByID()).All(ctx)
	if err != nil {
		return err
	}
	for _, t := range tenants {
		if err := Retire(ctx, tx, t, accounts[t.ID]); err != nil {
			return err
		}
	}
	return nil
}

// erase reaches every row that the deleted accounts ever had. Their assignments went just before,
// so all those rows are leftovers by now, some in the kept schemas of deleted tenants.
func erase(ctx context.Context, tx *ent.Tx, accountIDs []int) error {
	if len(accountIDs) == 0 {
		return nil
	}
	theirs := postgres.AnyOf(mirrorleftover.FieldUserID, accountIDs)
	names, err := tx.MirrorLeftover.Query().Where(theirs).
		Unique(true).Order(mirrorleftover.BySchemaName()).Select(mirrorleftover.FieldSchemaName).Strings(ctx)
	if err != nil {
		return err
	}
	for _, name := range names {
		if err := eraseIn(ctx, tx, name, accountIDs); err != nil {
			return err
		}
	}
	_, err = tx.MirrorLeftover.Delete().Where(theirs).Exec(ctx)
	return err
}

func eraseIn(ctx context.Context, tx *ent.Tx, schemaName string, accountIDs []int) error {
	owner, err := tx.Tenant.Query().Where(tenant.SchemaName(schemaName)).Only(ctx)
	if ent.IsNotFound(err) {
		owner = &ent.Tenant{SchemaName: schemaName}
	} else if err != nil {
		return err
	}
	schema := tenantschema.Of(tx, owner)
	if exists, err := schema.HasTable(ctx, "users"); err != nil || !exists {
		return err
	}
	return schema.EraseUsers(ctx, accountIDs)
}
