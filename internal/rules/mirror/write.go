package mirror

import (
	"context"
	"slices"
	"strings"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/db/tenantschema"
)

// batchSize bounds the size of one statement.
const batchSize = 5000

// reason is why rows are written.
type reason struct {
	columns tenantschema.Columns
	// likelyNew says that the table probably has no rows for these people yet.
	likelyNew bool
}

var (
	assigned    = reason{columns: tenantschema.WithRole, likelyNew: true}
	roleChanged = reason{columns: tenantschema.WithRole}
	edited      = reason{columns: tenantschema.WithoutRole}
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
		if isSkipped(tx, table.Tenant.ID) {
			continue
		}
		schema := tenantschema.Of(tx, table.Tenant)
		if why.columns == tenantschema.WithRole {
			if err := checkRoles(ctx, schema, table.Users); err != nil {
				return err
			}
		}
		if err := write(ctx, schema, table.Users, why); err != nil {
			return err
		}
	}
	return nil
}

// checkRoles insists on the tenant's own spelling, which use cases look up before they write.
func checkRoles(ctx context.Context, schema *tenantschema.Schema, users []tenantschema.User) error {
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
	return write(ctx, schema, users, roleChanged)
}

// write first tries the one statement that nearly always does it. Failing that, it looks at what
// the table holds: a row to revive or to link, or a leftover that has the email.
func write(ctx context.Context, schema *tenantschema.Schema, users []tenantschema.User, why reason) (err error) {
	for batch := range slices.Chunk(users, batchSize) {
		var done bool
		if why.likelyNew {
			done, err = schema.TryInsertUsers(ctx, batch)
		} else {
			done, err = schema.TryUpdateUsers(ctx, batch, why.columns)
		}
		if err != nil {
			return err
		} else if done {
			continue
		}
		holders, err := schema.Holders(ctx, batch)
		if err != nil {
			return err
		}
		if err := planWrites(batch, holders, why.columns).apply(ctx, schema); err != nil {
			return err
		}
	}
	return nil
}

// writes are the statements that bring a table from what it holds to what it should.
type writes struct {
	release, link                 []tenantschema.Holder
	insert, update, updateButRole []tenantschema.User
}

func planWrites(users []tenantschema.User, holders []tenantschema.Holder, columns tenantschema.Columns) writes {
	hasRow := map[int]bool{}
	linked := map[string]tenantschema.Holder{}
	unlinked := map[string]string{} // From the plain form of an email to its spelling in the table.
	for _, holder := range holders {
		if holder.AccountID != 0 {
			hasRow[holder.AccountID], linked[holder.Email] = true, holder
		} else if plain := strings.ToLower(strings.TrimSpace(holder.Email)); unlinked[plain] != plain {
			unlinked[plain] = holder.Email
		}
	}

	var w writes
	for _, user := range users {
		// Accounts have unique emails, so another account's row can only have this one left over.
		if holder, ok := linked[user.Email]; ok && holder.AccountID != user.AccountID {
			w.release = append(w.release, holder)
		}
		switch spelling, linkable := unlinked[user.Email]; {
		case hasRow[user.AccountID] && columns == tenantschema.WithoutRole:
			w.updateButRole = append(w.updateButRole, user)
		case hasRow[user.AccountID]:
			w.update = append(w.update, user)
		case linkable:
			w.link = append(w.link, tenantschema.Holder{AccountID: user.AccountID, Email: spelling})
			w.update = append(w.update, user)
		default:
			w.insert = append(w.insert, user)
		}
	}
	return w
}

func (w writes) apply(ctx context.Context, schema *tenantschema.Schema) error {
	if err := schema.ReleaseEmails(ctx, w.release); err != nil {
		return err
	}
	if err := schema.LinkUsers(ctx, w.link); err != nil {
		return err
	}
	if err := schema.UpdateUsers(ctx, w.update, tenantschema.WithRole); err != nil {
		return err
	}
	if err := schema.UpdateUsers(ctx, w.updateButRole, tenantschema.WithoutRole); err != nil {
		return err
	}
	return schema.InsertUsers(ctx, w.insert)
}
