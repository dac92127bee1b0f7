package drift

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/db/tenantschema"
	"example.com/tenantd/internal/rules/mirror"
)

// comparison is a tenant's drift, and what repairing it takes.
type comparison struct {
	tenant  *ent.Tenant
	schema  *tenantschema.Schema
	present tenantschema.Presence
	roles   tenantschema.Roles
	members []tenantschema.User // as their rows should be
	drift   []*Drift

	wrong         []tenantschema.User
	retire, erase []int // accounts
}

// compare counts a missing table as an empty one, so it also lists what that table should hold. Where
// a column is missing, it stops at that.
func (s Service) compare(ctx context.Context, tx *ent.Tx, tenant *ent.Tenant) (_ *comparison, err error) {
	c := &comparison{tenant: tenant, schema: tenantschema.Of(tx, tenant), drift: []*Drift{}}
	if c.present, err = c.schema.Presence(ctx); err != nil {
		return nil, err
	}
	tables, err := s.Store.Mirror.Expected(ctx, tx.SQL(), mirror.ByTenant, []int{tenant.ID})
	if err != nil {
		return nil, err
	} else if len(tables) > 0 {
		c.members = tables[0].Users
	}
	if c.compareTables(); len(c.present.MissingColumns) > 0 {
		return c, nil
	}
	if c.present.Roles {
		if c.roles, err = c.schema.Roles(ctx); err != nil {
			return nil, err
		}
	}
	var known []int
	if c.present.MayHideRows {
		if known, err = accountsWithRows(ctx, tx, tenant, c.members); err != nil {
			return nil, err
		}
	}
	rows, err := c.schema.LinkedRows(ctx, c.present, known)
	if err != nil {
		return nil, err
	}
	return c, c.compareUnassigned(ctx, tx, c.compareMembers(rows))
}

func (c *comparison) note(kind Kind, accountID *int, email *string, format string, args ...any) {
	c.drift = append(c.drift, &Drift{Kind: kind, UserID: accountID, Email: email, Detail: fmt.Sprintf(format, args...)})
}

func (c *comparison) compareTables() {
	if !c.present.Schema {
		c.note(SchemaMissing, nil, nil, "The schema %s is missing.", c.tenant.SchemaName)
		return
	}
	for _, table := range c.present.MissingTables {
		c.note(SchemaMissing, nil, nil, "The table %s.%s is missing.", c.tenant.SchemaName, table)
	}
	for _, column := range c.present.MissingColumns {
		c.note(SchemaMissing, nil, nil, "The column %s.%s.%s is missing.", c.tenant.SchemaName, column.Table, column.Name)
	}
}

// compareMembers returns the rows that are no member's.
func (c *comparison) compareMembers(rows []tenantschema.Row) []tenantschema.Row {
	unclaimed := make(map[int]*tenantschema.Row, len(rows))
	for _, row := range rows {
		unclaimed[*row.AccountID] = &row
	}
	for _, user := range c.members {
		before := len(c.drift)
		c.compareMember(user, unclaimed[user.AccountID])
		if len(c.drift) > before {
			c.wrong = append(c.wrong, user)
		}
		delete(unclaimed, user.AccountID)
	}
	return slices.DeleteFunc(rows, func(row tenantschema.Row) bool { return unclaimed[*row.AccountID] == nil })
}

func (c *comparison) compareMember(user tenantschema.User, row *tenantschema.Row) {
	l, role := c.schema.Layout(), c.roles.Find(user.Role)
	switch {
	case role == nil:
		c.note(RoleMissing, &user.AccountID, &user.Email, "The role %q is not in %s. Repair adds it with no permissions.", user.Role, l.Roles.Table)
	case role.Name != user.Role:
		c.note(RoleMissing, &user.AccountID, &user.Email, "The role %q is now spelled %q in %s.", user.Role, role.Name, l.Roles.Table)
	}
	if row == nil {
		c.note(UserMissing, &user.AccountID, &user.Email, "The member has no row in %s.", l.Users.Table)
		return
	}
	if role == nil || slices.Contains(row.Roles, role.Name) {
		row.Roles = []string{user.Role} // What is wrong with the role itself has been said.
	}
	if columns := c.schema.Differences(user, *row, tenantschema.EnsureRole); len(columns) > 0 {
		c.note(UserDiffers, &user.AccountID, &user.Email,
			"Row %s of %s differs from the global record in %s.", row.LocalID, l.Users.Table, strings.Join(columns, ", "))
	}
}
