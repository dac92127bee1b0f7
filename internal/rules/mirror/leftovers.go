package mirror

import (
	"context"
	"maps"
	"slices"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/saasuser"
	"example.com/tenantd/ent/tenant"
	"example.com/tenantd/internal/db/postgres"
	"example.com/tenantd/internal/db/tenantschema"
)

// A leftover is the row of someone who is no longer a member. The global table mirror_leftovers says
// where each is, so that erasing the account can find it.

// Retire deactivates accounts' rows in a tenant, and notes them as leftovers. The caller holds the
// accounts' locks.
func Retire(ctx context.Context, tx *ent.Tx, t *ent.Tenant, accountIDs []int) error {
	schema := tenantschema.Of(tx, t)
	if !isSkipped(tx, t.ID) {
		if all, err := schema.RetireUsers(ctx, accountIDs); err != nil {
			return err
		} else if !all {
			if err := retireUnlinked(ctx, tx, schema, accountIDs); err != nil {
				return err
			}
		}
	}
	_, err := tx.SQL().Exec(ctx, `
		INSERT INTO mirror_leftovers (user_id, schema_name, table_oid)
		SELECT id, $2, to_regclass($3)::oid::bigint FROM saas_users WHERE id = ANY($1::bigint[])
		ON CONFLICT (user_id, schema_name) DO UPDATE SET table_oid = coalesce(excluded.table_oid, mirror_leftovers.table_oid)`,
		accountIDs, t.SchemaName, schema.UsersTable())
	return err
}

func retireUnlinked(ctx context.Context, tx *ent.Tx, schema *tenantschema.Schema, accountIDs []int) error {
	accounts, err := tx.SaasUser.Query().Where(postgres.AnyOf(saasuser.FieldID, accountIDs)).All(ctx)
	if err != nil {
		return err
	}
	linked, err := relink(ctx, schema, accounts)
	if err == nil && len(linked) > 0 {
		_, err = schema.RetireUsers(ctx, linked)
	}
	return err
}

// relink finds by their emails the rows from which direct SQL has taken the account's id, and puts it
// back. Such a row would otherwise stay active after a removal. It returns the accounts that it linked.
func relink(ctx context.Context, schema *tenantschema.Schema, accounts []*ent.SaasUser) (linked []int, err error) {
	users := make([]tenantschema.User, len(accounts))
	for i, account := range accounts {
		users[i] = tenantschema.User{AccountID: account.ID, Email: account.Email}
	}
	matches, err := schema.MatchingRows(ctx, users)
	if err != nil {
		return nil, err
	}
	links := planWrites(users, matches).link
	for _, link := range links {
		linked = append(linked, link.AccountID)
	}
	return linked, schema.LinkUsers(ctx, links)
}

func retire(ctx context.Context, tx *ent.Tx, removed []*ent.TenantUser) error {
	accounts := map[int][]int{}
	for _, assignment := range removed {
		accounts[assignment.TenantID] = append(accounts[assignment.TenantID], assignment.UserID)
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
