package roster

import (
	"context"
	"slices"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/saasuser"
	"example.com/tenantd/ent/tenantuser"
	"example.com/tenantd/internal/db/postgres"
	"example.com/tenantd/internal/rules/locks"
)

// load locks the accounts all at once, to keep to the lock order, and only then reads them.
func (p *plan) load(ctx context.Context, tx *ent.Tx) error {
	ctx = postgres.Unprepared(ctx) // The best plans depend on the length of the list.
	byEmail := make(map[string]*step, len(p.steps))
	var ids []int
	for batch := range slices.Chunk(p.steps, batchSize) {
		emails := make([]string, len(batch))
		for i := range batch {
			emails[i], byEmail[batch[i].Email] = batch[i].Email, &batch[i]
		}
		found, err := tx.SaasUser.Query().Where(postgres.AnyOf(saasuser.FieldEmail, emails)).IDs(ctx)
		if err != nil {
			return err
		}
		ids = append(ids, found...)
	}
	if err := locks.Accounts(ctx, tx, ids); err != nil {
		return err
	}
	for batch := range slices.Chunk(ids, batchSize) {
		if err := p.loadAccounts(ctx, tx, batch, byEmail); err != nil {
			return err
		}
	}
	return nil
}

func (p *plan) loadAccounts(ctx context.Context, tx *ent.Tx, ids []int, byEmail map[string]*step) error {
	accounts, err := tx.SaasUser.Query().Where(postgres.AnyOf(saasuser.FieldID, ids)).
		Select(saasuser.FieldEmail, saasuser.FieldFullName).All(ctx)
	if err != nil {
		return err
	}
	assignments, err := tx.TenantUser.Query().
		Where(tenantuser.TenantID(p.tenant.ID), postgres.AnyOf(tenantuser.FieldUserID, ids)).All(ctx)
	if err != nil {
		return err
	}
	memberStates := make(map[int]*memberState, len(assignments))
	for _, a := range assignments {
		memberStates[a.UserID] = &memberState{a.RoleName, a.IsActive}
	}
	for _, account := range accounts {
		if s := byEmail[account.Email]; s != nil { // Its email may have changed before it was locked.
			s.accountID, s.was = account.ID, memberStates[account.ID]
			if account.FullName != nil {
				s.name = *account.FullName
			}
		}
	}
	return nil
}
