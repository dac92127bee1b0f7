package acceptance

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/test/apitest"
)

// BenchmarkErasingLeftovers erases someone who has left 5,000 schemas. Run it with -benchtime 1x.
func BenchmarkErasingLeftovers(b *testing.B) {
	const schemas = 5000
	for range b.N {
		b.StopTimer()
		env := apitest.New(b)
		tenant := env.Tenant(b, 1)
		ana := env.Assign(b, tenant, "ana@example.com")
		env.Admin.RemoveTenantUser(tenant.Id, ana.UserId).OK(b)
		for i := range schemas {
			env.Exec(b, fmt.Sprintf(`CREATE SCHEMA s%[1]d; CREATE TABLE s%[1]d.users (LIKE %[2]s INCLUDING ALL); INSERT INTO s%[1]d.users TABLE %[2]s;
				INSERT INTO mirror_leftovers (user_id, schema_name) VALUES (%[3]s, 's%[1]d')`, i, apitest.Table(tenant, "users"), ana.UserId))
		}
		b.StartTimer()
		env.Admin.DeleteUser(ana.UserId).OK(b)
		b.StopTimer()
		for i := range schemas {
			require.Zero(b, apitest.Value[int](b, env, fmt.Sprintf("SELECT count(*) FROM s%d.users WHERE email = 'ana@example.com'", i)))
		}
	}
}
