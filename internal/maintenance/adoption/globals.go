package adoption

import (
	"context"
	"maps"
	"slices"

	"example.com/tenantd/ent"
)

// writeGlobals stores the layout, and the old plans and accounts that are new.
func (m *move) writeGlobals(ctx context.Context, tx *ent.Tx) error {
	if err := changeLayout(ctx, tx, m.layout); err != nil {
		return err
	}
	for _, space := range []*idSpace{&m.ids.plans, &m.ids.tenants, &m.ids.accounts, &m.ids.assignments} {
		if err := space.reserve(ctx, tx); err != nil {
			return err
		}
	}
	newIDs := map[string]int{}
	for _, old := range m.old.plans {
		if !old.isNew {
			continue
		}
		create := tx.Plan.Create().SetName(old.plan.Name).SetNillableDescription(old.plan.Description).SetMaxUsers(old.plan.MaxUsers)
		if old.plan.ID != 0 {
			create.SetID(old.plan.ID)
		}
		created, err := create.Save(ctx)
		if err != nil {
			return err
		}
		old.plan.ID, newIDs[planKey(old.ID)] = created.ID, created.ID
	}

	accounts := map[*account]bool{}
	for _, old := range m.newAccounts {
		accounts[old.account] = true
	}
	if err := writeAccounts(ctx, tx, slices.Collect(maps.Keys(accounts))); err != nil {
		return err
	}
	for _, old := range m.newAccounts {
		newIDs[accountKey(old.ID)] = old.account.id
	}
	return remember(ctx, tx, newIDs)
}

// keepAccounts notes that the old accounts have been written.
func (m *move) keepAccounts() {
	for _, old := range m.newAccounts {
		*old.account = *old.account.asStored()
	}
}
