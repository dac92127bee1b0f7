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

// repair only creates, overwrites tenantd's columns in members' rows, and deactivates. The caller holds
// the locks of the tenant and its members.
func (s Service) repair(ctx context.Context, tx *ent.Tx, found *comparison) error {
	schema := tenantschema.Of(tx, found.tenant)
	if err := schema.Restore(ctx, found.present); err != nil {
		return err
	}
	if !found.present.Schema {
		if err := s.recreateAppTables(ctx, tx, found.tenant); err != nil {
			return err
		}
	}
	if len(found.unassigned) > 0 {
		if err := locks.Accounts(ctx, tx, found.unassigned); err != nil {
			return err
		}
		if err := mirror.Retire(ctx, tx, found.tenant, found.unassigned); err != nil {
			return err
		}
	}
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

// recreateAppTables gives a recreated schema the application's tables. A process that has no migrations
// leaves them pending for one that has.
func (s Service) recreateAppTables(ctx context.Context, tx *ent.Tx, tenant *ent.Tenant) error {
	if create := s.Store.Mirror.CreateAppTables; create != nil {
		return create(ctx, tx, tenant)
	}
	_, err := tx.MigrationState.Delete().Where(migrationstate.TenantID(tenant.ID)).Exec(ctx)
	return err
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

// tally tells a repair as the number of differences of each kind. It names nobody, so erasing an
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
