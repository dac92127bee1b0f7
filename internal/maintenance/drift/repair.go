package drift

import (
	"context"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/migrationstate"
	"example.com/tenantd/ent/tenantuser"
	"example.com/tenantd/internal/db/tenantschema"
	"example.com/tenantd/internal/rules/audit"
	"example.com/tenantd/internal/rules/locks"
	"example.com/tenantd/internal/rules/mirror"
)

// repair only creates, overwrites tenantd's columns in linked rows, and deactivates. The caller holds
// the locks of the tenant and its members.
func (s Service) repair(ctx context.Context, tx *ent.Tx, found *comparison) error {
	if err := s.restore(ctx, tx, found); err != nil {
		return err
	}
	if len(found.present.MissingColumns) > 0 {
		rest, err := s.compare(ctx, tx, found.tenant)
		if err != nil {
			return err
		}
		found.drift = append(found.drift, rest.drift...)
		found.wrong, found.retire, found.erase = rest.wrong, rest.retire, rest.erase
	}
	if err := endUnassigned(ctx, tx, found); err != nil {
		return err
	}
	schema := found.schema
	schema.KeepOtherRoles()
	respelled, err := repairRoles(ctx, schema, found.wrong)
	if err != nil {
		return err
	}
	if err := mirror.Write(ctx, schema, found.wrong); err != nil {
		return err
	}
	for from, to := range respelled {
		if err := tx.TenantUser.Update().
			Where(tenantuser.TenantID(found.tenant.ID), tenantuser.RoleName(from)).SetRoleName(to).Exec(ctx); err != nil {
			return err
		}
	}
	audit.Record(tx, audit.Event{Action: "tenant.repaired", TenantID: found.tenant.ID, Changes: tally(found.drift)})
	return nil
}

// restore brings back the schema, tables and columns that are missing. A schema gets the application's
// migrations again; a process that has none leaves them pending for one that has.
func (s Service) restore(ctx context.Context, tx *ent.Tx, found *comparison) error {
	if !found.present.Schema {
		if _, err := tx.MigrationState.Delete().Where(migrationstate.TenantID(found.tenant.ID)).Exec(ctx); err != nil {
			return err
		}
		withoutRoles := s.Store.Mirror // What the tenant had granted its roles is not known.
		withoutRoles.DefaultRoles = nil
		return withoutRoles.CreateSchema(ctx, tx, found.tenant)
	}
	if err := found.schema.RestoreTables(ctx, found.present); err != nil || len(found.present.MissingColumns) == 0 {
		return err
	}
	return found.schema.RestoreColumns(ctx, found.present, found.members)
}

func endUnassigned(ctx context.Context, tx *ent.Tx, found *comparison) error {
	if len(found.erase) > 0 {
		if _, err := found.schema.EraseUsers(ctx, found.erase); err != nil {
			return err
		}
	}
	if len(found.retire) == 0 {
		return nil
	}
	if err := locks.Accounts(ctx, tx, found.retire); err != nil {
		return err
	}
	return mirror.Retire(ctx, tx, found.tenant, found.retire)
}

// repairRoles gives each user a role that the table has, and returns the names that it spells anew.
// A lost role comes back with no permissions, even under a default role's name: what the tenant had
// granted it is not known.
func repairRoles(ctx context.Context, schema *tenantschema.Schema, users []tenantschema.User) (map[string]string, error) {
	respelled := map[string]string{}
	for i, user := range users {
		roles, err := schema.Roles(ctx)
		if err != nil {
			return nil, err
		}
		if role := roles.Find(user.Role); role == nil {
			if err := schema.AddRoles(ctx, tenantschema.Role{Name: user.Role}); err != nil {
				return nil, err
			}
		} else if role.Name != user.Role {
			respelled[user.Role], users[i].Role = role.Name, role.Name
		}
	}
	return respelled, nil
}

// tally records a repair as the number of differences of each kind. It names nobody, so erasing an
// account need not find it.
func tally(drift []*Drift) audit.Changes {
	counts := map[Kind]int{}
	for _, d := range drift {
		counts[d.Kind]++
	}
	var changes audit.Changes
	for kind, count := range counts {
		changes = append(changes, audit.Change{Field: string(kind), From: count, To: 0})
	}
	return changes
}
