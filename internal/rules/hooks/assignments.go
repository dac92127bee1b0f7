package hooks

import (
	"context"

	"github.com/jackc/pgx/v5"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/tenantuser"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/db/postgres"
	"example.com/tenantd/internal/rules"
	"example.com/tenantd/internal/rules/locks"
)

// MaxAssignments is how many tenants one account can be in. A change to the account writes to all
// of them in one transaction, and with default settings PostgreSQL runs out of lock slots at about
// three times this many.
const MaxAssignments = 1000

func loadAssignments(ctx context.Context, tx *ent.Tx, ids []int) ([]*ent.TenantUser, error) {
	return tx.TenantUser.Query().Where(postgres.AnyOf(tenantuser.FieldID, ids)).All(ctx)
}

func lockAssignments(ctx context.Context, tx *ent.Tx, op ent.Op, ids []int) ([]int, error) {
	rows, err := loadAssignments(ctx, tx, ids) // Their tenants and accounts never change.
	if err != nil {
		return nil, err
	}
	found := make([]int, len(rows))
	for i, row := range rows {
		found[i] = row.ID
	}
	if op.Is(ent.OpDelete | ent.OpDeleteOne) {
		// A removal takes no seat. It leaves the tenant unlocked, so that deleting an account never
		// locks a tenant after an account.
		_, accounts := tenantAndAccountIDs(rows)
		return found, locks.Accounts(ctx, tx, accounts)
	}
	return found, lockTenantsAndAccounts(ctx, tx, rows)
}

func lockTenantsAndAccounts(ctx context.Context, tx *ent.Tx, rows []*ent.TenantUser) error {
	tenants, accounts := tenantAndAccountIDs(rows)
	if err := locks.Tenants(ctx, tx, tenants); err != nil {
		return err
	}
	return locks.Accounts(ctx, tx, accounts)
}

func tenantAndAccountIDs(rows []*ent.TenantUser) (tenants, accounts []int) {
	for _, row := range rows {
		tenants, accounts = append(tenants, row.TenantID), append(accounts, row.UserID)
	}
	return tenants, accounts
}

func limitAssignments(ctx context.Context, tx *ent.Tx, changes []rules.Change[ent.TenantUser]) error {
	var accounts []int
	for _, c := range changes {
		if c.Created() {
			accounts = append(accounts, c.After.UserID)
		}
	}
	if len(accounts) == 0 {
		return nil
	}
	condition, arg := postgres.Matching("user_id", accounts)
	tx.SQL().Require(ctx, func(rows pgx.Rows) error {
		over, err := pgx.CollectRows(rows, pgx.RowTo[int])
		if len(over) > 0 {
			return fault.New(fault.RequestTooLarge,
				"An account can have at most %d assignments. Remove account %d from another tenant first.",
				MaxAssignments, over[0]).With("limit", MaxAssignments)
		}
		return err
	}, "SELECT user_id FROM tenant_users WHERE "+condition+" GROUP BY user_id HAVING count(*) > $2", arg, MaxAssignments)
	return nil
}
