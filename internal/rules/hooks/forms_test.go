package hooks_test

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/stretchr/testify/require"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/saasuser"
	"example.com/tenantd/ent/tenant"
	"example.com/tenantd/ent/tenantuser"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/rules/hooks"
	"example.com/tenantd/internal/rules/locks"
)

func TestCreateByEdgeIsCountedAndMirrored(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	acme, people := f.tenant("acme", 1), f.accounts(2)
	create := func(account *ent.SaasUser, role string) func(*ent.Tx) error {
		return func(tx *ent.Tx) error {
			return tx.TenantUser.Create().SetTenant(acme).SetUser(account).SetRoleName(role).Exec(f.ctx)
		}
	}
	f.refused(fault.RoleNotFound, create(people[0], "Nobody"))
	f.refused(fault.RoleNotFound, create(people[0], "owner"))
	f.write(create(people[0], "Owner"))
	f.refused(fault.UserLimitExceeded, create(people[1], "Owner"))
	require.Equal(t, []string{"u1@example.com||hash|Owner|t"}, f.mirrored(acme))
}

// The INSERT of one assignment travels with a later statement, so its id arrives late.
func TestEveryNewAssignmentIsReturnedWithItsID(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	tenant := f.tenant("acme", 20)
	f.sql("SELECT setval(pg_get_serial_sequence('tenant_users', 'id'), 100)")
	var returned []string
	for _, locked := range []bool{false, true} {
		for _, rows := range []int{0, 1, 3} { // 0 is one row that is not in bulk.
			accounts := f.accounts(max(rows, 1))
			f.write(func(tx *ent.Tx) (err error) {
				if locked {
					_, _, err = locks.TenantThenAccount(f.ctx, tx, tenant.ID, saasuser.ID(accounts[0].ID))
					require.NoError(t, err)
				}
				builders, created := []*ent.TenantUserCreate{}, make([]*ent.TenantUser, 1)
				for _, account := range accounts {
					builders = append(builders, tx.TenantUser.Create().SetTenantID(tenant.ID).SetUserID(account.ID).SetRoleName("Clerk"))
				}
				if rows == 0 {
					created[0], err = builders[0].Save(f.ctx)
				} else {
					created, err = tx.TenantUser.CreateBulk(builders...).Save(f.ctx)
				}
				require.NoError(t, err)
				for _, a := range created {
					returned = append(returned, fmt.Sprint(a.ID, " ", a.UserID))
				}
				return nil
			})
		}
	}
	require.Len(t, f.mirrored(tenant), 10)
	require.Equal(t, f.column("SELECT id || ' ' || user_id FROM tenant_users ORDER BY user_id"), returned)
}

func TestARepeatedAssignmentIsNotBlamedOnTheTenantsTables(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	tenant, account := f.tenant("acme", 5), f.accounts(1)[0]
	f.write(f.assigning(tenant, true, account))
	f.refused(fault.AlreadyAssigned().Code, func(tx *ent.Tx) error {
		_, _, err := locks.TenantThenAccount(f.ctx, tx, tenant.ID, saasuser.ID(account.ID))
		require.NoError(t, err)
		return f.assigning(tenant, true, account)(tx)
	})
}

func TestBulkCreateIsJudgedAsAWhole(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	acme, people := f.tenant("acme", 2), f.accounts(3)
	f.refused(fault.UserLimitExceeded, f.assigning(acme, true, people...))
	require.Empty(t, f.mirrored(acme))

	f.write(f.assigning(acme, true, people[:2]...))
	f.write(f.assigning(acme, false, people[2]))
	require.Equal(t, []string{"u1@example.com||hash|Clerk|t", "u2@example.com||hash|Clerk|t", "u3@example.com||hash|Clerk|f"}, f.mirrored(acme))
	require.Len(t, f.column("SELECT action FROM audit_events WHERE action = 'tenant_user.assigned'"), 3)
}

func TestBulkCreateTakesNoMoreStatementsThanOneCreate(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	acme := f.tenant("acme", 1000)
	cost := func(n int) int64 {
		people := f.accounts(n)
		f.statements.Store(0)
		f.write(f.assigning(acme, true, people...))
		return f.statements.Load()
	}
	require.Equal(t, cost(1), cost(200))
}

func TestUpdatesOfOneAndOfManyAreCountedAndMirrored(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	acme, other, people := f.tenant("acme", 1), f.tenant("other", 2), f.accounts(2)
	f.write(f.assigning(acme, false, people...))
	f.write(f.assigning(other, false, people...))

	f.refused(fault.UserLimitExceeded, func(tx *ent.Tx) error { return tx.TenantUser.Update().SetIsActive(true).Exec(f.ctx) })
	require.Equal(t, []string{"u1@example.com||hash|Clerk|f", "u2@example.com||hash|Clerk|f"}, f.mirrored(other))

	// The predicate no longer matches these rows once they are written.
	f.write(func(tx *ent.Tx) error {
		return tx.TenantUser.Update().Where(tenantuser.IsActive(false), tenantuser.UserID(people[0].ID)).
			SetIsActive(true).SetRoleName("Owner").Exec(f.ctx)
	})
	for _, tenant := range []*ent.Tenant{acme, other} {
		require.Equal(t, []string{"u1@example.com||hash|Owner|t", "u2@example.com||hash|Clerk|f"}, f.mirrored(tenant))
	}

	second := f.TenantUser.Query().Where(tenantuser.TenantID(acme.ID), tenantuser.UserID(people[1].ID)).OnlyX(f.ctx)
	f.refused(fault.UserLimitExceeded, func(tx *ent.Tx) error {
		return tx.TenantUser.UpdateOne(second).SetIsActive(true).Select(tenantuser.FieldRoleName).Exec(f.ctx)
	})
}

func TestAccountAndTenantUpdatesReachEveryRow(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	acme, other, people := f.tenant("acme", 2), f.tenant("other", 2), f.accounts(2)
	f.write(f.assigning(acme, true, people...))
	f.write(f.assigning(other, true, people[0]))

	f.write(func(tx *ent.Tx) error {
		return tx.SaasUser.Update().SetFullName(" Ana ").SetPasswordHash("new").Exec(f.ctx)
	})
	f.write(func(tx *ent.Tx) error {
		return tx.SaasUser.UpdateOne(people[1]).SetEmail("B@Example.com").ClearFullName().Exec(f.ctx)
	})
	f.write(func(tx *ent.Tx) error {
		return tx.Tenant.Update().Where(tenant.Slug("other")).SetIsActive(false).Exec(f.ctx)
	})
	require.Equal(t, []string{"u1@example.com|Ana|new|Clerk|t", "b@example.com||new|Clerk|t"}, f.mirrored(acme))
	require.Equal(t, []string{"u1@example.com|Ana|new|Clerk|f"}, f.mirrored(other))
}

func TestChangingThePlanEdgeChangesTheLimit(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	acme, people := f.tenant("acme", 0), f.accounts(3)
	f.write(func(tx *ent.Tx) error {
		plan := tx.Plan.Create().SetName("Pair").SetMaxUsers(2).SaveX(f.ctx)
		return tx.Tenant.UpdateOne(acme).SetPlan(plan).ClearMaxUsersOverride().Exec(f.ctx)
	})
	f.refused(fault.UserLimitExceeded, f.assigning(acme, true, people...))
	f.write(f.assigning(acme, true, people[0]))

	f.write(func(tx *ent.Tx) error { return tx.Tenant.UpdateOne(acme).ClearPlan().Exec(f.ctx) })
	f.refused(fault.UserLimitExceeded, f.assigning(acme, true, people[1]))
}

func TestDeletesRetireOrEraseRows(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	acme, people := f.tenant("acme", 4), f.accounts(4)
	f.write(f.assigning(acme, true, people...))

	f.write(func(tx *ent.Tx) error {
		tx.TenantUser.Delete().Where(tenantuser.UserID(people[0].ID)).ExecX(f.ctx)
		tx.SaasUser.Delete().Where(saasuser.ID(people[1].ID)).ExecX(f.ctx)
		// This deletes nothing, so the account's assignment must stay too.
		require.True(t, ent.IsNotFound(tx.SaasUser.DeleteOne(people[2]).Where(saasuser.IsActive(false)).Exec(f.ctx)))
		return nil
	})
	require.Equal(t, []string{
		"u1@example.com|||Clerk|f", "removed-2@tenantd.invalid|||Clerk|f", "u3@example.com||hash|Clerk|t", "u4@example.com||hash|Clerk|t",
	}, f.mirrored(acme))

	f.write(func(tx *ent.Tx) error { return tx.Tenant.DeleteOne(acme).Exec(f.ctx) })
	f.write(func(tx *ent.Tx) error { return tx.SaasUser.DeleteOne(people[3]).Exec(f.ctx) })
	require.Equal(t, []string{"u3@example.com|||Clerk|f", "removed-4@tenantd.invalid|||Clerk|f"}, f.mirrored(acme)[2:])
}

func TestWritesOutsideATransactionAreRefused(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	acme, ana := f.tenant("acme", 1), f.accounts(1)[0]
	for _, err := range []error{
		f.TenantUser.Create().SetTenant(acme).SetUser(ana).SetRoleName("Clerk").Exec(f.ctx),
		f.TenantUser.CreateBulk(f.TenantUser.Create().SetTenant(acme).SetUser(ana).SetRoleName("Clerk")).Exec(f.ctx),
		f.TenantUser.Update().SetIsActive(true).Exec(f.ctx),
		f.SaasUser.UpdateOne(ana).SetFullName("Ana").Exec(f.ctx),
		f.SaasUser.DeleteOne(ana).Exec(f.ctx),
		f.Tenant.UpdateOne(acme).SetIsActive(false).Exec(f.ctx),
		f.Plan.Create().SetName("Basic").SetMaxUsers(1).Exec(f.ctx),
	} {
		require.ErrorIs(t, err, hooks.ErrNoTransaction)
	}
	require.Error(t, f.InTx(f.ctx, func(tx *ent.Tx) error {
		_, err := tx.AuditEvent.Delete().Exec(f.ctx)
		return err
	}))
}

func TestARefusedWriteCannotBeCommittedByIgnoringTheError(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	acme, ana := f.tenant("acme", 0), f.accounts(1)[0]
	tx, err := f.Tx(f.ctx)
	require.NoError(t, err)
	_ = f.assigning(acme, true, ana)(tx)

	require.True(t, fault.Is(tx.Commit(), fault.UserLimitExceeded))
	require.Zero(t, f.TenantUser.Query().CountX(f.ctx))
}

// Upserts, SQL modifiers and edits from the far side of an edge would write what a hook cannot see.
// They are refused at compile time, by not being generated.
func TestFormsThatNoHookCouldSeeDoNotExist(t *testing.T) {
	t.Parallel()
	for _, builder := range []any{
		&ent.TenantUserCreate{}, &ent.TenantUserCreateBulk{}, &ent.TenantUserUpdate{}, &ent.TenantUserUpdateOne{},
		&ent.SaasUserCreate{}, &ent.SaasUserCreateBulk{}, &ent.SaasUserUpdate{}, &ent.SaasUserUpdateOne{},
		&ent.TenantCreate{}, &ent.TenantCreateBulk{}, &ent.TenantUpdate{}, &ent.TenantUpdateOne{},
		&ent.PlanCreate{}, &ent.PlanUpdate{},
	} {
		kind := reflect.TypeOf(builder)
		for method := range kind.Methods() {
			require.NotRegexp(t, `^(OnConflict.*|Modify|(Add|Remove).*IDs)$`, method.Name, kind)
			if strings.Contains(kind.String(), "TenantUserUpdate") {
				require.NotRegexp(t, `^(Set|Clear)(Tenant|User)`, method.Name, "an assignment cannot be moved")
			}
		}
	}
}

func TestARequirementIsMetBeforeTheCommitIsSent(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	f.refused(fault.InUse, func(tx *ent.Tx) error {
		tx.Plan.Create().SetName("Basic").SetMaxUsers(1).ExecX(f.ctx)
		tx.SQL().Require(f.ctx, func(pgx.Rows) error { return fault.New(fault.InUse, "No.") }, "SELECT 1")
		return nil
	})
	require.Zero(t, f.Plan.Query().CountX(f.ctx))
}

func TestAnAccountHasAtMostAThousandAssignments(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	last, tooMany, ana := f.tenant("last", 1), f.tenant("too-many", 1), f.accounts(1)[0]
	f.sql(`WITH t AS (
			INSERT INTO tenants (name, slug, schema_name) SELECT n, n, n FROM generate_series(1, 999) n RETURNING id)
		INSERT INTO tenant_users (tenant_id, user_id, role_name) SELECT id, 1, 'Clerk' FROM t`)
	f.write(f.assigning(last, true, ana))
	f.refused(fault.RequestTooLarge, f.assigning(tooMany, true, ana))
}
