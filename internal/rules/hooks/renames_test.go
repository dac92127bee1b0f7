package hooks_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/rules/hooks"
)

func TestRenamesInBulkAreNormalisedMirroredAndAudited(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	north, south, people := f.tenant("north", 5), f.tenant("south", 5), f.accounts(3)
	f.write(f.assigning(north, true, people...))
	f.write(f.assigning(south, true, people[1]))
	rename := func(names map[int]string) func(*ent.Tx) error {
		return func(tx *ent.Tx) error { return hooks.RenameAccounts(f.ctx, tx, names) }
	}

	f.write(rename(map[int]string{people[0].ID: " Ana Mun\u0303oz ", people[1].ID: "Bo"}))
	require.Equal(t, []string{
		"u1@example.com|Ana Muñoz|hash|Clerk|t", "u2@example.com|Bo|hash|Clerk|t", "u3@example.com||hash|Clerk|t",
	}, f.mirrored(north))
	require.Equal(t, []string{"u2@example.com|Bo|hash|Clerk|t"}, f.mirrored(south))
	require.Equal(t, []string{"ana munoz", "bo"}, f.column("SELECT name_key FROM saas_users WHERE updated_at > created_at + interval '1 ms' ORDER BY id"))
	require.Equal(t, []string{"Ana Muñoz", "Bo"},
		f.column("SELECT changes->'fullName'->>'to' FROM audit_events WHERE action = 'user.updated' ORDER BY id"))

	f.refused(fault.InvalidInput, rename(map[int]string{people[0].ID: "Fine", people[1].ID: "Two\nlines"}))
	f.write(rename(map[int]string{people[1].ID: " "}))
	require.Equal(t, []string{"Ana Muñoz"}, f.column("SELECT full_name FROM saas_users WHERE full_name IS NOT NULL"))
}

func TestTheRenamesOfOneTransactionReachALimitedNumberOfTenants(t *testing.T) {
	t.Parallel()
	f := newFixture(t)
	people := f.accounts(2)
	f.write(f.assigning(f.tenant("first", 1), true, people[0]))
	// These tenants have no schemas: the refusal comes before any is touched.
	f.sql(fmt.Sprintf(`
		WITH added AS (
			INSERT INTO tenants (id, name, name_key, slug, schema_name, is_active, was_adopted, created_at, updated_at)
			SELECT 100 + n, n, n, n, 'absent_' || n, true, false, now(), now() FROM generate_series(1, %d) n RETURNING id)
		INSERT INTO tenant_users (tenant_id, user_id, role_name, is_active, created_at, updated_at)
		SELECT id, %d, 'Clerk', true, now(), now() FROM added`, hooks.MaxAssignments, people[1].ID))

	f.refused(fault.RequestTooLarge, func(tx *ent.Tx) error {
		require.NoError(t, hooks.RenameAccounts(f.ctx, tx, map[int]string{people[0].ID: "Ana"}))
		return hooks.RenameAccounts(f.ctx, tx, map[int]string{people[1].ID: "Bo"})
	})
	require.Empty(t, f.column("SELECT full_name FROM saas_users WHERE full_name IS NOT NULL"))
}
