package drift

import (
	"context"

	"github.com/jackc/pgx/v5"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/mirrorleftover"
	"example.com/tenantd/internal/db/postgres"
	"example.com/tenantd/internal/db/tenantschema"
)

// accountsWithRows lists the members of a tenant and its former ones.
func accountsWithRows(ctx context.Context, tx *ent.Tx, tenant *ent.Tenant, members []tenantschema.User) ([]int, error) {
	ids, err := tx.MirrorLeftover.Query().Where(mirrorleftover.SchemaName(tenant.SchemaName)).Select(mirrorleftover.FieldUserID).Ints(ctx)
	for _, member := range members {
		ids = append(ids, member.AccountID)
	}
	return ids, err
}

// compareUnassigned checks the linked rows of people who are no members. Restoring a tenant from an
// older dump brings such rows back as they were before the removal, or before the erasure.
func (c *comparison) compareUnassigned(ctx context.Context, tx *ent.Tx, rows []tenantschema.Row) error {
	if len(rows) == 0 {
		return nil
	}
	ids := make([]int, len(rows))
	for i, row := range rows {
		ids[i] = *row.AccountID
	}
	// An id that was never given out is no erased person's, so its row keeps its name and email.
	type account struct{ Exists, Issued, Noted bool }
	accounts, err := postgres.Select(ctx, tx.SQL(), pgx.RowToStructByPos[account], `
		SELECT EXISTS (SELECT FROM saas_users WHERE id = linked.id),
			id BETWEEN 1 AND coalesce(pg_sequence_last_value('saas_users_id_seq'), 0),
			EXISTS (SELECT FROM mirror_leftovers WHERE user_id = linked.id AND schema_name = $2)
		FROM unnest($1::bigint[]) WITH ORDINALITY AS linked(id, place) ORDER BY place`, ids, c.tenant.SchemaName)
	if err != nil {
		return err
	}
	table := c.schema.Layout().Users.Table
	for i, row := range rows {
		switch account := accounts[i]; {
		case !account.Exists && account.Issued && !row.IsErased():
			c.note(UserNotAssigned, row.AccountID, nil, "Row %s of %s still describes someone whose account has been deleted.", row.LocalID, table)
			c.erase = append(c.erase, ids[i])
			continue
		case row.IsActive != nil && *row.IsActive:
			c.note(UserNotAssigned, row.AccountID, row.Email, "Row %s of %s is active, but its account is not assigned to this tenant.", row.LocalID, table)
		case !row.IsRetired():
			c.note(UserNotAssigned, row.AccountID, row.Email, "Row %s of %s has a password hash, but its account is not assigned to this tenant.", row.LocalID, table)
		case account.Exists && !account.Noted && !row.IsErased():
			c.note(UserNotAssigned, row.AccountID, row.Email, "Row %s of %s is linked to an account without tenantd's knowledge, so erasure would miss it.", row.LocalID, table)
		default:
			continue
		}
		c.retire = append(c.retire, ids[i])
	}
	return nil
}
