package adoption

import (
	"context"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/base/pointer"
	"example.com/tenantd/internal/db/postgres"
	"example.com/tenantd/internal/db/tenantschema"
	"example.com/tenantd/internal/rules/locks"
	"example.com/tenantd/internal/rules/seats"
)

// write stores what [tenantJob.plan] has decided. It goes through Ent, so the hooks count the seats,
// write the rows and record the events.
func (j *tenantJob) write(ctx context.Context, tx *ent.Tx) error {
	if err := j.createTenant(ctx, tx); err != nil {
		return err
	}
	if len(j.newRoles) > 0 {
		if err := j.schema.AddRoles(ctx, j.newRoles...); err != nil {
			return err
		}
	}
	if err := j.link(ctx, tx); err != nil {
		return err
	}
	j.schema.KeepOtherRoles()
	done := 0
	if err := inBatches(j.members, func(m *member) int { return m.id }, func(batch []*member) error {
		if done += len(batch); j.Progress != nil && j.old == nil {
			defer j.Progress("Writing", done, len(j.members))
		}
		return tx.TenantUser.MapCreateBulk(batch, func(create *ent.TenantUserCreate, i int) {
			m := batch[i]
			create.SetTenantID(j.created.ID).SetUserID(m.account.id).SetRoleName(m.role).SetIsActive(m.active).
				SetNillableCreatedAt(pointer.OrNil(m.createdAt)).SetNillableUpdatedAt(pointer.OrNil(m.updatedAt))
			if m.id != 0 {
				create.SetID(m.id)
			}
		}).Exec(postgres.Unprepared(ctx))
	}); err != nil {
		return err
	}
	if j.mayExceed {
		if err := j.lowerLimit(ctx); err != nil {
			return err
		}
	}
	return remember(ctx, tx, map[string]int{schemaKey(j.schemaName): j.created.ID})
}

// createTenant gives a tenant that was over its limit enough seats to begin with. It ends up like any
// whose limit was lowered.
func (j *tenantJob) createTenant(ctx context.Context, tx *ent.Tx) error {
	create, err := j.input.Builder(ctx, tx)
	if err != nil {
		return err
	}
	if old := j.old; old != nil {
		create.SetIsActive(old.active).SetNillableCreatedAt(pointer.OrNil(old.CreatedAt.Time)).SetNillableUpdatedAt(pointer.OrNil(old.UpdatedAt.Time))
		if old.keptID != 0 {
			create.SetID(old.keptID)
		}
	}
	if j.mayExceed {
		create.SetMaxUsersOverride(j.seatsUsed())
	}
	if j.created, err = create.SetSchemaName(j.schemaName).Save(ctx); err != nil {
		return err
	}
	counts, err := seats.Count(ctx, tx.SQL(), j.created.ID)
	if err != nil {
		return err
	}
	return counts[j.created.ID].Admit(j.seatsUsed())
}

func (j *tenantJob) lowerLimit(ctx context.Context) (err error) {
	update := j.created.Update().SetNillableMaxUsersOverride(j.input.MaxUsersOverride)
	if j.input.MaxUsersOverride == nil {
		update.ClearMaxUsersOverride()
	}
	j.created, err = update.Save(ctx)
	return err
}

// link writes the members' accounts, and gives each row its account's id.
func (j *tenantJob) link(ctx context.Context, tx *ent.Tx) error {
	accounts, ids := make([]*account, len(j.members)), make([]int, len(j.members))
	for i, m := range j.members {
		accounts[i], ids[i] = m.account, m.account.id
	}
	if err := locks.Accounts(ctx, tx, ids); err != nil {
		return err
	}
	if err := writeAccounts(ctx, tx, accounts); err != nil {
		return err
	}
	var links []tenantschema.MatchingRow
	for _, m := range j.members {
		if m.row != nil {
			links = append(links, tenantschema.MatchingRow{LocalID: m.row.LocalID, AccountID: m.account.id})
		}
	}
	return j.schema.LinkUsers(ctx, links)
}
