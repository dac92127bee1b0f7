package adoption_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/db/layout"
	"example.com/tenantd/internal/maintenance/adoption"
	"example.com/tenantd/internal/test/apitest"
)

// BenchmarkMovingIn adopts Django installations of two sizes, with ten people in each tenant, one of
// whom is in all of them. Run it with -benchtime 1x.
func BenchmarkMovingIn(b *testing.B) {
	django, err := layout.Load("django")
	require.NoError(b, err)
	for _, tenants := range []int{100, 1000} {
		b.Run(fmt.Sprint(tenants, " tenants"), func(b *testing.B) {
			for range b.N {
				b.StopTimer()
				env := apitest.New(b, apitest.Beside(b, "django", "DELETE FROM customers_domain; DELETE FROM customers_client"))
				for i := range tenants {
					env.Exec(b, fmt.Sprintf(`CREATE SCHEMA s%[1]d;
						CREATE TABLE s%[1]d.auth_user (LIKE alder.auth_user INCLUDING ALL);
						CREATE TABLE s%[1]d.auth_group (LIKE alder.auth_group INCLUDING ALL);
						CREATE TABLE s%[1]d.auth_user_groups (LIKE alder.auth_user_groups INCLUDING ALL);
						INSERT INTO s%[1]d.auth_group (name) VALUES ('Editors');
						INSERT INTO s%[1]d.auth_user (username, email, first_name, last_name, password, is_superuser, is_staff, is_active, date_joined)
							SELECT n, concat(n, '.', n * %[1]d, '@example.com'), first_name, last_name, password, false, false, true, now()
							FROM generate_series(0, 9) n, birch.auth_user;
						INSERT INTO s%[1]d.auth_user_groups (user_id, group_id) SELECT id, 1 FROM s%[1]d.auth_user;
						INSERT INTO customers_client (schema_name, name, paid_until, on_trial, created_on) VALUES ('s%[1]d', 'Shop %[1]d', now(), false, now())`, i))
				}
				b.StartTimer()
				move, err := env.App.Adoption.All(b.Context(), adoption.AllOptions{Options: adoption.Options{Layout: django}})
				b.StopTimer()
				require.NoError(b, err)
				require.Equal(b, 10*tenants, move.Assignments)

				// The widest transaction there is: one person's rows and groups in every tenant.
				everywhere := env.Admin.UserByEmail("0.0@example.com").OK(b)
				env.Admin.DeleteUser(everywhere.Id).OK(b)
			}
		})
	}
}
