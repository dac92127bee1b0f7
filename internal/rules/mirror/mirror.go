// Package mirror keeps each tenant's own users table equal to the global record, by changing both in
// one transaction.
//
// The rules here only decide which rows a write concerns. What goes into them is always read from
// the global tables under the accounts' locks, so it cannot depend on how the write was phrased or
// on what its caller had read earlier.
package mirror

import (
	"context"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/base/pointer"
	"example.com/tenantd/internal/db/tenantschema"
	"example.com/tenantd/internal/rules"
	"example.com/tenantd/internal/rules/locks"
)

// Mirror holds the rules and their settings.
type Mirror struct {
	// OmitHashes leaves password_hash null in the rows that are written.
	OmitHashes bool
	// DefaultRoles are given to each new tenant.
	DefaultRoles []tenantschema.Role
	// CreateAppTables, if set, adds the application's tables to a schema that has just been created.
	CreateAppTables func(ctx context.Context, tx *ent.Tx, tenant *ent.Tenant) error
}

// Assignments is the rule on assignments: each has its row, and a removed one's row is retired.
func (m Mirror) Assignments(ctx context.Context, tx *ent.Tx, changes []rules.Change[ent.TenantUser]) error {
	if len(changes) == 1 && changes[0].Created() {
		// The usual assignment. Its tenant and account were read as they were locked, a moment ago.
		assignment := changes[0].After
		if tenant, account, known := locks.Current(tx, assignment.TenantID, assignment.UserID); known {
			return writeTable(ctx, tx, Table{tenant, []tenantschema.User{m.row(assignment, account, tenant)}}, assigned)
		}
	}
	if err := tx.SQL().Verify(ctx); err != nil { // It gives a new assignment its id.
		return err
	}
	var created, givenRole, toggled []int
	var removed []*ent.TenantUser
	for _, c := range changes {
		switch {
		case c.Deleted():
			removed = append(removed, c.Before)
		case c.Created():
			created = append(created, c.After.ID)
		case c.Before.RoleName != c.After.RoleName:
			givenRole = append(givenRole, c.After.ID)
		case c.Before.IsActive != c.After.IsActive:
			toggled = append(toggled, c.After.ID)
		}
	}
	if err := m.sync(ctx, tx, ByAssignment, created, assigned); err != nil {
		return err
	}
	if err := m.sync(ctx, tx, ByAssignment, givenRole, roleChanged); err != nil {
		return err
	}
	if err := m.sync(ctx, tx, ByAssignment, toggled, edited); err != nil {
		return err
	}
	return retire(ctx, tx, removed)
}

// Accounts is the rule on accounts: a change reaches every tenant of the account, and deleting it
// erases the rows it has left behind.
func (m Mirror) Accounts(ctx context.Context, tx *ent.Tx, changes []rules.Change[ent.SaasUser]) error {
	var changed []int
	var deleted []*ent.SaasUser
	for _, c := range changes {
		switch {
		case c.Deleted():
			deleted = append(deleted, c.Before)
		case c.Updated() && !sameInMirror(c.Before, c.After):
			changed = append(changed, c.After.ID)
		}
	}
	if err := m.sync(ctx, tx, ByAccount, changed, edited); err != nil {
		return err
	}
	return erase(ctx, tx, deleted)
}

func sameInMirror(a, b *ent.SaasUser) bool {
	return a.Email == b.Email && pointer.Same(a.FullName, b.FullName) &&
		a.PasswordHash == b.PasswordHash && a.IsActive == b.IsActive
}

// Tenants is the rule on tenants: a new one gets its schema, unless it adopts one, and suspending
// or resuming one reaches all its rows.
func (m Mirror) Tenants(ctx context.Context, tx *ent.Tx, changes []rules.Change[ent.Tenant]) error {
	var toggled []int
	for _, c := range changes {
		switch {
		case c.Created() && !c.After.WasAdopted:
			if err := m.CreateSchema(ctx, tx, c.After); err != nil {
				return err
			}
		case c.Updated() && c.Before.IsActive != c.After.IsActive:
			toggled = append(toggled, c.After.ID)
		}
	}
	if len(toggled) == 0 {
		return nil
	}
	if err := locks.Members(ctx, tx, toggled...); err != nil {
		return err
	}
	return m.sync(ctx, tx, ByTenant, toggled, edited)
}
