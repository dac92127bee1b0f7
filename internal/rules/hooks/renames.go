package hooks

import (
	"context"
	"slices"

	"github.com/jackc/pgx/v5"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/saasuser"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/db/postgres"
	"example.com/tenantd/internal/rules/locks"
)

// RenameAccounts gives each account, by id, its own full name, in one statement. Ent can only give many
// rows one value, so this runs the accounts' hooks around a statement of its own.
//
// Each tenant that a rename reaches costs lock slots until the transaction ends. So the renames of one
// transaction may reach [MaxAssignments] tenants in all, as one account's can.
func RenameAccounts(ctx context.Context, tx *ent.Tx, fullNames map[int]string) error {
	var ids []int
	var names, keys []string
	for id, fullName := range fullNames {
		m := tx.SaasUser.Update().SetFullName(fullName).Mutation()
		if err := normalizeAccount(ctx, m); err != nil {
			return err
		}
		name, _ := m.FullName()
		if m.FullNameCleared() {
			name = ""
		}
		key, _ := m.NameKey()
		ids, names, keys = append(ids, id), append(names, name), append(keys, key)
	}
	if err := limitRenamedTenants(ctx, tx, ids); err != nil {
		return err
	}

	var write ent.Mutator = ent.MutateFunc(func(ctx context.Context, _ ent.Mutation) (ent.Value, error) {
		return tx.SQL().Exec(ctx, `
			UPDATE saas_users SET full_name = nullif(new.name, ''), name_key = new.key, updated_at = $4
			FROM unnest($1::bigint[], $2::text[], $3::text[]) AS new(id, name, key)
			WHERE saas_users.id = new.id`, ids, names, keys, saasuser.UpdateDefaultUpdatedAt())
	})
	for _, hook := range slices.Backward(tx.SaasUser.Hooks()) {
		write = hook(write)
	}
	_, err := write.Mutate(ctx, tx.SaasUser.Update().Where(postgres.AnyOf(saasuser.FieldID, ids)).Mutation())
	return err
}

// renamedTenants are the tenants that a transaction's renames have reached so far.
type renamedTenants struct{ ids []int }

// limitRenamedTenants counts under the accounts' locks, so that they can join no tenant meanwhile.
func limitRenamedTenants(ctx context.Context, tx *ent.Tx, accounts []int) (err error) {
	if err := locks.Accounts(ctx, tx, accounts); err != nil {
		return err
	}
	reached := postgres.Local[renamedTenants](tx.SQL())
	reached.ids, err = postgres.Select(ctx, tx.SQL(), pgx.RowTo[int],
		"SELECT tenant_id FROM tenant_users WHERE user_id = ANY($1) UNION SELECT unnest($2::bigint[])", accounts, reached.ids)
	if err == nil && len(reached.ids) > MaxAssignments {
		return fault.New(fault.RequestTooLarge,
			"The people to rename are in more than %d tenants between them, which is more than one change can reach. Rename fewer at a time.",
			MaxAssignments).With("limit", MaxAssignments)
	}
	return err
}
