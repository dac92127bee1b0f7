package acceptance

import (
	"errors"
	"fmt"
	"io"
	"net"
	"strings"
	"testing"
	"time"

	"github.com/99designs/gqlgen/graphql/introspection"
	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/pgtest"
)

// repeatNumbered repeats a format whose verbs take the index and the next one.
func repeatNumbered(n int, format string) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, format+" ", []any{i, i + 1}...)
	}
	return text.String()
}

func TestOversizedQueriesAreRefusedBeforeAnyStatement(t *testing.T) {
	env := start(t)
	for query, limit := range map[string]int{
		"{ plans { id } }" + strings.Repeat(" ", 8<<20):                                                       1 << 20,
		"{ me " + strings.Repeat("{ memberships { user ", 6) + "{ id " + strings.Repeat("}", 14):              12,
		strings.Repeat("{ me ", 100_000):                                                                      32,
		"{" + repeatNumbered(3000, "a%[1]d: __typename") + "}":                                                250,
		"mutation {" + repeatNumbered(5000, `a%[1]d: login(email: "a", password: "b") { accessToken }`) + "}": 15_000,
		"{ ...A } fragment A on Query { ...B } fragment B on Query { ...A }":                                  12,
		"{ ...F0 }" + repeatNumbered(50, "fragment F%d on Query { ...F%[2]d ...F%[2]d }"):                     50_000,
		"{ tenants(first: 500) { nodes { members(first: 500) { nodes { id } } } } }":                          250_000,
	} {
		require.Empty(t, env.Statements(func() {
			refusal := env.Admin.Query(query, nil).Fails(t, fault.RequestTooLarge)
			require.EqualValues(t, limit, refusal.Extensions["limit"], refusal.Message)
		}))
	}
	env.Admin.Upload(`mutation ($file: Upload!) { importTenantUsers(tenantId: 1, file: $file) { applied } }`,
		nil, "staff.csv", make([]byte, 30<<20)).Fails(t, fault.RequestTooLarge)
}

func TestLargeButReasonableRequestsAreServed(t *testing.T) {
	env := start(t)
	env.Fill(t, env.Tenant(t, 2), 2)
	env.Anonymous.Query(introspection.Query, nil).OK(t)
	env.Admin.Query(`{ tenants(first: 500) { nodes { plan { name } seats { used } members { nodes { user { email } } } } } }`, nil).OK(t)
	env.Admin.Query(`{ tenantUsers(tenantId: 1) { user { memberships { tenant { plan { name } } } } } }`, nil).OK(t)
	env.Admin.Query("mutation {"+repeatNumbered(50, `a%[1]d: createPlan(input: {name: "Plan %[1]d", maxUsers: 1}) { id }`)+"}", nil).OK(t)
	require.JSONEq(t, `{"me": {"id": "1", "isActive": true}}`, env.Admin.Query(`{ me { id ... @defer { isActive } } }`, nil).OK(t))
}

// crowd adds assignments in the global tables alone, until the test ends.
func crowd(t *testing.T, env *apitest.Env, tenants, people int) {
	t.Helper()
	env.Exec(t, fmt.Sprintf(`
		INSERT INTO tenants (id, name, slug, schema_name) SELECT n, 'Shop', 'shop-' || n, 'crowd_' || n FROM generate_series(1001, 1000 + %d) n;
		INSERT INTO saas_users (id, email, password_hash) SELECT n, n || '@example.com', '' FROM generate_series(1001, 1000 + %d) n;
		INSERT INTO tenant_users (tenant_id, user_id, role_name) SELECT t.id, u.id, 'CAJERO' FROM tenants t, saas_users u WHERE t.id > 1000 AND u.id > 1000`,
		tenants, people))
	t.Cleanup(func() { env.Exec(t, "TRUNCATE tenants CASCADE") })
}

func TestTenantUsersIsWholeUpToItsLimitAndRefusedPastIt(t *testing.T) {
	env := start(t)
	crowd(t, env, 1, 20_001)
	const query = `{ tenantUsers(tenantId: 1001) { id } }`
	require.Contains(t, env.Admin.Query(query, nil).Fails(t, fault.RequestTooLarge).Message, "Tenant.members")
	env.Exec(t, "DELETE FROM tenant_users WHERE user_id = 1001")
	require.Equal(t, 20_000, strings.Count(env.Admin.Query(query, nil).OK(t), `"id"`))
}

func TestListsFarLongerThanTheirEstimateAreStillBounded(t *testing.T) {
	env := start(t)
	crowd(t, env, 1000, 101)
	cycle := `{ user(id: 1001) { memberships { user { memberships { user { memberships { id } } } } } } }` // 10⁹ rows
	require.EqualValues(t, 1_000_000, env.Admin.Query(cycle, nil).Fails(t, fault.RequestTooLarge).Extensions["limit"])
	everyone := `{ users(first: 500) { nodes { memberships { id } } } }`
	require.EqualValues(t, 100_000, env.Admin.Query(everyone, nil).Fails(t, fault.RequestTooLarge).Extensions["limit"])

	refusal := env.Admin.AssignUser(env.Tenant(t, 1).Id, apitest.Newcomer("1001@example.com")).Fails(t, fault.RequestTooLarge)
	require.EqualValues(t, 1000, refusal.Extensions["limit"])
}

func TestBurstOfSignInsIsAnsweredAndLeavesTheAPIUsable(t *testing.T) {
	t.Parallel()
	server := serveProcess(t, pgtest.NewDatabase(t))
	admin := signInTo(t, server, apitest.AdminEmail, apitest.AdminPassword)
	codes := tally(together(520, func(i int) fault.Code {
		if i >= 500 {
			return admin.Plans().Code()
		}
		if code := server.Anonymous.Login(apitest.AdminEmail, apitest.AdminPassword).Code(); code != succeeded {
			return code
		}
		return "signed in"
	}))
	require.Equal(t, 20, codes[succeeded], codes)
	require.GreaterOrEqual(t, codes["signed in"], 100, codes)
	require.Equal(t, 500, codes["signed in"]+codes[fault.RateLimited], codes)
}

func TestSlowClientsAreDroppedAndDelayNobody(t *testing.T) {
	t.Parallel()
	server := serveProcess(t, pgtest.NewDatabase(t))
	conns := make([]net.Conn, 200)
	for i := range conns {
		conn, err := new(net.Dialer).DialContext(t.Context(), "tcp", strings.TrimPrefix(server.URL, "http://"))
		require.NoError(t, err)
		t.Cleanup(func() { _ = conn.Close() })
		_, err = io.WriteString(conn, "POST /graphql HTTP/1.1\r\nHost: tenantd\r\nContent-Ty")
		require.NoError(t, errors.Join(err, conn.SetDeadline(time.Now().Add(2*time.Minute))))
		conns[i] = conn
	}
	signInTo(t, server, apitest.AdminEmail, apitest.AdminPassword).Plans().OK(t)
	for _, conn := range conns {
		_, err := io.ReadAll(conn)
		require.NoError(t, err)
	}
}
