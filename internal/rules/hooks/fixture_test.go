package hooks_test

import (
	"context"
	"fmt"
	"sync/atomic"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/stretchr/testify/require"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/db/postgres"
	"example.com/tenantd/internal/db/tenantschema"
	"example.com/tenantd/internal/rules/mirror"
	"example.com/tenantd/internal/rules/store"
	"example.com/tenantd/internal/test/pgtest"
	"example.com/tenantd/internal/test/pgtest/installed"
)

func TestMain(m *testing.M) { pgtest.Main(m) }

// fixture is the bare Ent client with its hooks: no use case stands between a test and them.
type fixture struct {
	*store.Store
	t          *testing.T
	ctx        context.Context
	statements atomic.Int64
	people     int
}

func newFixture(t *testing.T) *fixture {
	t.Helper()
	f := &fixture{t: t, ctx: t.Context()}
	url, _ := installed.Database(t)
	db, err := postgres.Open(f.ctx, postgres.Config{URL: url, Observe: func(context.Context, string) func(error) {
		f.statements.Add(1)
		return func(error) {}
	}})
	require.NoError(t, err)
	t.Cleanup(db.Close)
	f.Store = store.New(db, mirror.Mirror{DefaultRoles: []tenantschema.Role{{Name: "Clerk"}, {Name: "Owner"}}})
	return f
}

func (f *fixture) write(work store.Work) {
	f.t.Helper()
	require.NoError(f.t, f.InTx(f.ctx, work))
}

func (f *fixture) refused(code fault.Code, work store.Work) {
	f.t.Helper()
	err := f.InTx(f.ctx, work)
	require.True(f.t, fault.Is(err, code), "want %s, got %v", code, err)
}

func (f *fixture) tenant(slug string, seats int) (tenant *ent.Tenant) {
	f.write(func(tx *ent.Tx) (err error) {
		tenant, err = tx.Tenant.Create().SetName(slug).SetSlug(slug).SetMaxUsersOverride(seats).Save(f.ctx)
		return err
	})
	return tenant
}

// accounts creates the next of u1@example.com, u2@example.com and so on.
func (f *fixture) accounts(n int) (accounts []*ent.SaasUser) {
	f.write(func(tx *ent.Tx) (err error) {
		accounts, err = tx.SaasUser.MapCreateBulk(make([]struct{}, n), func(create *ent.SaasUserCreate, i int) {
			create.SetEmail(fmt.Sprintf("U%d@example.com", f.people+i+1)).SetPasswordHash("hash")
		}).Save(f.ctx)
		return err
	})
	f.people += n
	return accounts
}

// assigning is a bulk create.
func (f *fixture) assigning(tenant *ent.Tenant, active bool, accounts ...*ent.SaasUser) store.Work {
	return func(tx *ent.Tx) error {
		return tx.TenantUser.MapCreateBulk(accounts, func(create *ent.TenantUserCreate, i int) {
			create.SetTenantID(tenant.ID).SetUserID(accounts[i].ID).SetRoleName("Clerk").SetIsActive(active)
		}).Exec(f.ctx)
	}
}

// mirrored returns a tenant's rows as "email|name|hash|role|active", with the role read through role_id.
func (f *fixture) mirrored(tenant *ent.Tenant) []string {
	return f.column(`SELECT format('%s|%s|%s|%s|%s', email, full_name, password_hash, r.name, is_active)
		FROM ` + tenant.SchemaName + `.users u LEFT JOIN ` + tenant.SchemaName + `.roles r ON r.id = u.role_id AND r.name = u.role
		ORDER BY u.id`)
}

func (f *fixture) column(sql string) []string {
	f.t.Helper()
	values, err := postgres.Select(f.ctx, f.SQL(), pgx.RowTo[string], sql)
	require.NoError(f.t, err)
	return values
}

func (f *fixture) sql(sql string) {
	f.t.Helper()
	_, err := f.SQL().Exec(f.ctx, sql)
	require.NoError(f.t, err)
}
