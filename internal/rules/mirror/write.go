package mirror

import (
	"context"
	"slices"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/db/tenantschema"
)

// batchSize bounds the size of one statement.
const batchSize = 5000

// reason is why rows are written.
type reason struct {
	role tenantschema.RoleWrite
	// likelyNew says that the table probably has no rows for these people yet.
	likelyNew bool
}

var (
	assigned    = reason{role: tenantschema.SetRole, likelyNew: true}
	roleChanged = reason{role: tenantschema.SetRole}
	edited      = reason{role: tenantschema.SkipRole}
	repaired    = reason{role: tenantschema.EnsureRole}
)

func (m Mirror) sync(ctx context.Context, tx *ent.Tx, by Selector, ids []int, why reason) error {
	if len(ids) == 0 {
		return nil
	}
	tables, err := m.Expected(ctx, tx.SQL(), by, ids)
	if err != nil {
		return err
	}
	for _, table := range tables {
		if err := writeTable(ctx, tx, table, why); err != nil {
			return err
		}
	}
	return nil
}

func writeTable(ctx context.Context, tx *ent.Tx, table Table, why reason) error {
	if isSkipped(tx, table.Tenant.ID) {
		return nil
	}
	schema := tenantschema.Of(tx, table.Tenant)
	if why.role != tenantschema.SkipRole {
		if err := checkRoles(ctx, schema, table.Users); err != nil {
			return err
		}
	}
	return write(ctx, schema, table.Users, why)
}

// checkRoles insists on the tenant's own spelling, which use cases look up before they write.
func checkRoles(ctx context.Context, schema *tenantschema.Schema, users []tenantschema.User) error {
	if len(users) == 1 && schema.RequiresRole(users[0].Role) {
		return nil
	}
	roles, err := schema.Roles(ctx)
	if err != nil {
		return err
	}
	for _, user := range users {
		if role := roles.Find(user.Role); role == nil || role.Name != user.Role {
			return roles.NotFound("roleName", user.Role)
		}
	}
	return nil
}

// Write makes a tenant's rows for these users hold exactly these values. The caller holds their
// accounts' locks.
func Write(ctx context.Context, schema *tenantschema.Schema, users []tenantschema.User) error {
	return write(ctx, schema, users, repaired)
}

// write first tries a single INSERT or UPDATE. If that misses a user, it reads the rows with these
// accounts or emails, and plans the writes from them.
func write(ctx context.Context, schema *tenantschema.Schema, users []tenantschema.User, why reason) (err error) {
	for batch := range slices.Chunk(users, batchSize) {
		var done bool
		if why.likelyNew {
			done, err = schema.TryInsertUsers(ctx, batch)
		} else {
			done, err = schema.TryUpdateUsers(ctx, batch, why.role)
		}
		if err != nil {
			return err
		} else if done {
			continue
		}
		matches, err := schema.MatchingRows(ctx, batch)
		if err != nil {
			return err
		}
		if err := planWrites(batch, matches).apply(ctx, schema, why.role); err != nil {
			return err
		}
	}
	return nil
}
