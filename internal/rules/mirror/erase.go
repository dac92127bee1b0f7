package mirror

import (
	"context"
	"slices"

	"github.com/jackc/pgx/v5"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/mirrorleftover"
	"example.com/tenantd/ent/predicate"
	"example.com/tenantd/ent/tenant"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/base/pointer"
	"example.com/tenantd/internal/db/postgres"
	"example.com/tenantd/internal/db/tenantschema"
	"example.com/tenantd/internal/rules/audit"
)

// leftoversAtOnce is how many schemas that a person has left are erased in one transaction. Each takes
// several of PostgreSQL's lock slots, and most of those are kept for the person's present tenants.
const leftoversAtOnce = 200

// EraseSomeLeftovers prepares for deleting an account that has left more schemas than one transaction
// can reach. It erases the rows in some of them, or reports that there is no need. The caller holds
// the account's lock.
func EraseSomeLeftovers(ctx context.Context, tx *ent.Tx, account *ent.SaasUser) (erased bool, err error) {
	ids, err := postgres.Select(ctx, tx.SQL(), pgx.RowTo[int], `
		SELECT id FROM mirror_leftovers l WHERE user_id = $1 AND NOT EXISTS (
			SELECT FROM tenant_users a JOIN tenants t ON t.id = a.tenant_id WHERE a.user_id = $1 AND t.schema_name = l.schema_name)
		ORDER BY schema_name LIMIT $2`, account.ID, leftoversAtOnce+1)
	if err != nil || len(ids) <= leftoversAtOnce {
		return false, err
	}
	return true, eraseLeftovers(ctx, tx, account, postgres.AnyOf(mirrorleftover.FieldID, ids[:leftoversAtOnce]), false)
}

// erase reaches every row that the deleted accounts ever had. Their assignments went just before,
// so all those rows are leftovers by now, some in the kept schemas of deleted tenants.
func erase(ctx context.Context, tx *ent.Tx, deleted []*ent.SaasUser) error {
	for _, account := range deleted {
		if err := eraseLeftovers(ctx, tx, account, mirrorleftover.UserID(account.ID), true); err != nil {
			return err
		}
	}
	return nil
}

// eraseLeftovers also searches the schemas that tenantd does not know if isLast is set, so once for each account.
func eraseLeftovers(ctx context.Context, tx *ent.Tx, account *ent.SaasUser, which predicate.MirrorLeftover, isLast bool) error {
	leftovers, err := tx.MirrorLeftover.Query().Where(which).Order(mirrorleftover.BySchemaName()).All(ctx)
	if err != nil {
		return err
	}
	var movedTables []int
	var missing []*ent.MirrorLeftover
	for _, leftover := range leftovers {
		table, err := eraseIn(ctx, tx, leftover.SchemaName, account)
		if err != nil {
			return err
		}
		if table == nil {
			missing = append(missing, leftover)
		}
		if leftover.TableOid != nil && !pointer.Same(table, leftover.TableOid) {
			movedTables = append(movedTables, *leftover.TableOid)
		}
	}
	if err := eraseElsewhere(ctx, tx, account, movedTables, missing, isLast); err != nil {
		return err
	}
	_, err = tx.MirrorLeftover.Delete().Where(which).Exec(ctx)
	return err
}

// eraseIn returns the id of the schema's users table, or nil if there is none.
func eraseIn(ctx context.Context, tx *ent.Tx, schemaName string, account *ent.SaasUser) (table *int, err error) {
	owner, err := tx.Tenant.Query().Where(tenant.SchemaName(schemaName)).Only(ctx)
	if ent.IsNotFound(err) {
		owner = &ent.Tenant{SchemaName: schemaName}
	} else if err != nil {
		return nil, err
	}
	schema := tenantschema.Of(tx, owner)
	if table, err = schema.UsersTableID(ctx); err != nil || table == nil {
		return nil, err
	}
	if found, err := schema.EraseUsers(ctx, []int{account.ID}); err != nil || found {
		return table, err
	}
	linked, err := relink(ctx, schema, []*ent.SaasUser{account})
	if err == nil && len(linked) > 0 {
		_, err = schema.EraseUsers(ctx, linked)
	}
	return table, err
}

// eraseElsewhere looks for the tables that are no longer where tenantd wrote them. A table keeps its id
// when its schema is renamed. One whose id is not known, or has changed in a restore, is recognised by
// holding the person's row. The audit log names the schemas that are missing and not found by id.
func eraseElsewhere(ctx context.Context, tx *ent.Tx, account *ent.SaasUser, tableIDs []int, missing []*ent.MirrorLeftover, search bool) error {
	tables, err := tenantschema.FindLinkedTables(ctx, tx, tableIDs, search)
	if err != nil {
		return err
	}
	emails, err := audit.EarlierEmails(ctx, tx.SQL(), []int{account.ID})
	if err != nil {
		return err
	}
	for _, table := range tables {
		if usual := tenantschema.LayoutOf(tx).Users.Table; table.Name != usual {
			return fault.New(fault.SyncFailed,
				"This person has a row in %s.%s, which was named %s when tenantd wrote it. Nothing was changed; rename the table back, or drop it.",
				table.Schema, table.Name, usual)
		}
		theirs := slices.Contains(tableIDs, table.ID)
		if !theirs {
			if theirs, err = tenantschema.Of(tx, &ent.Tenant{SchemaName: table.Schema}).HasRowOf(ctx, account.ID, append(emails, account.Email)); err != nil {
				return err
			}
		}
		if theirs {
			if _, err := eraseIn(ctx, tx, table.Schema, account); err != nil {
				return err
			}
			missing = slices.DeleteFunc(missing, func(l *ent.MirrorLeftover) bool { return pointer.Same(l.TableOid, &table.ID) })
		}
	}
	if len(missing) > 0 {
		names := make([]string, len(missing))
		for i, leftover := range missing {
			names[i] = leftover.SchemaName
		}
		audit.Record(tx, audit.Event{Action: "user.schemas_not_found", UserID: account.ID, Changes: audit.Changes{{Field: "schemaNames", From: names}}})
	}
	return nil
}
