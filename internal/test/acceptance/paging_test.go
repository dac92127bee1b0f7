package acceptance

import (
	"cmp"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

// connection is a paged field, with the path that leads to it.
type connection struct {
	// query has %s where the field's arguments go, and names the field "page".
	query string
	env   *apitest.Env
}

type connectionPage struct {
	Edges []struct {
		Cursor string
		Node   struct{ ID string }
	}
	PageInfo gql.Page
}

const pageFields = ` { edges { cursor node { id } } pageInfo { hasNextPage hasPreviousPage startCursor endCursor } }`

func rootConnection(env *apitest.Env, field string) connection {
	return connection{"{ page: " + field + "(%s)" + pageFields + " }", env}
}

func memberConnection(env *apitest.Env, tenant *gql.Tenant) connection {
	return connection{"{ tenant(id: " + tenant.Id + ") { page: members(%s)" + pageFields + " } }", env}
}

func (c connection) send(arguments string) apitest.Result[string] {
	return c.env.Admin.Query(fmt.Sprintf(c.query, arguments), nil)
}

func (c connection) page(t *testing.T, arguments string) connectionPage {
	t.Helper()
	var data struct {
		Page   *connectionPage
		Tenant struct{ Page *connectionPage }
	}
	require.NoError(t, json.Unmarshal([]byte(c.send(arguments).OK(t)), &data))
	return *cmp.Or(data.Page, data.Tenant.Page)
}

// walk returns the ids on all pages, and calls between after each page.
func (c connection) walk(t *testing.T, size int, arguments string, between ...func(ids []string)) []string {
	t.Helper()
	ids, after := []string{}, ""
	for range 200 {
		page := c.page(t, fmt.Sprintf("first: %d %s %s", size, arguments, after))
		require.Equal(t, after != "", page.PageInfo.HasPreviousPage)
		for _, edge := range page.Edges {
			ids = append(ids, edge.Node.ID)
		}
		if !page.PageInfo.HasNextPage {
			require.True(t, after == "" || len(page.Edges) > 0, "the page before promised more")
			return ids
		}
		require.Len(t, page.Edges, size)
		require.Equal(t, page.Edges[0].Cursor, *page.PageInfo.StartCursor)
		require.Equal(t, page.Edges[size-1].Cursor, *page.PageInfo.EndCursor)
		after = fmt.Sprintf("after: %q", *page.PageInfo.EndCursor)
		for _, act := range between {
			act(ids)
		}
	}
	require.Fail(t, "the pages never end")
	return nil
}

// requireOrders walks the connection in both directions and at several page sizes.
func (c connection) requireOrders(t *testing.T, ascending map[string][]string) {
	t.Helper()
	for field, want := range ascending {
		backward := slices.Clone(want)
		slices.Reverse(backward)
		for _, size := range []int{1, 2, 3, 500} {
			require.Equal(t, want, c.walk(t, size, "orderBy: {field: "+field+"}"), "%s by %d", field, size)
			require.Equal(t, backward, c.walk(t, size, "orderBy: {field: "+field+", direction: DESC}"), "%s DESC by %d", field, size)
		}
	}
}

func pick(ids []string, positions ...int) []string {
	return pluck(positions, func(i int) string { return ids[i] })
}

// tieCreationTimes leaves two creation times, a microsecond apart, with even ids the earlier.
func tieCreationTimes(t *testing.T, env *apitest.Env, table string) (ascending []string) {
	t.Helper()
	env.Exec(t, "UPDATE "+table+" SET created_at = '2020-02-02 02:02:02.000001Z'::timestamptz + id % 2 * interval '1 microsecond'")
	return apitest.Column[string](t, env, "SELECT t.id::text FROM "+table+" t ORDER BY t.id % 2, t.id")
}

func TestCursorsReturnEachAccountAndMemberOnceUnderEveryOrder(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 20)
	var users, members []string
	for i, name := range []*string{new("Zoe"), nil, new("álvaro"), new("Berta"), nil, new("Alvaro"), new("Berta"), nil, new("berta")} {
		input := apitest.Newcomer(fmt.Sprintf("p%d@example.com", 9-i))
		input.FullName = name
		member := env.Admin.AssignUser(tenant.Id, input).OK(t)
		users, members = append(users, member.UserId), append(members, member.Id)
	}
	byName, byEmail := []int{1, 4, 7, 2, 5, 3, 6, 8, 0}, []int{8, 7, 6, 5, 4, 3, 2, 1, 0}

	memberConnection(env, tenant).requireOrders(t, map[string][]string{
		"FULL_NAME": pick(members, byName...), "EMAIL": pick(members, byEmail...), "CREATED_AT": tieCreationTimes(t, env, "tenant_users"),
	})
	require.Equal(t, members, memberConnection(env, tenant).walk(t, 2, ""))

	admin := env.Admin.Me().OK(t).Id
	ordinary := rootConnection(env, "users")
	ordinary.query = strings.Replace(ordinary.query, "%s", "filter: {isSuperuser: false} %s", 1)
	ordinary.requireOrders(t, map[string][]string{
		"FULL_NAME": pick(users, byName...), "EMAIL": pick(users, byEmail...),
		"CREATED_AT": slices.DeleteFunc(tieCreationTimes(t, env, "saas_users"), func(id string) bool { return id == admin }),
	})
	require.Equal(t, append([]string{admin}, users...), rootConnection(env, "users").walk(t, 4, ""))
}

func TestCursorsReturnEachTenantOnceUnderEveryOrder(t *testing.T) {
	env := start(t)
	ids := pluck([]string{"Zeta", "ñandú", "Acme", "acme", "Ñandu", "Acme", "beta"}, func(name string) string {
		return env.Admin.CreateTenant(gql.CreateTenantInput{Name: name}).OK(t).Id
	})
	tenants := rootConnection(env, "tenants")
	tenants.requireOrders(t, map[string][]string{"NAME": pick(ids, 2, 3, 5, 6, 1, 4, 0), "CREATED_AT": tieCreationTimes(t, env, "tenants")})
	require.Equal(t, ids, tenants.walk(t, 3, ""))

	events := rootConnection(env, "auditEvents")
	require.Equal(t, apitest.Column[string](t, env, "SELECT e.id::text FROM audit_events e ORDER BY e.id DESC"), events.walk(t, 3, ""))
}

func TestCursorOutlivesItsRowAndIgnoresRowsAddedBehindIt(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 20)
	members := env.Fill(t, tenant, 6)
	walked := memberConnection(env, tenant).walk(t, 2, "orderBy: {field: EMAIL}", func(ids []string) {
		env.Admin.DeleteUser(members[len(ids)-1].UserId).OK(t)
		env.Assign(t, tenant, fmt.Sprintf("aaa%d@example.com", len(ids)))
	})
	require.Equal(t, pluck(members, func(m *gql.Member) string { return m.Id }), walked)
}

func TestPageHasFiftyRowsUnlessAskedAndAtMostFiveHundred(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 60)
	env.Fill(t, tenant, 51)
	for _, c := range []connection{memberConnection(env, tenant), rootConnection(env, "users"), rootConnection(env, "auditEvents")} {
		require.Len(t, c.page(t, "after: null").Edges, 50)
		require.Equal(t, connectionPage{Edges: c.page(t, "first: 1").Edges[:0], PageInfo: gql.Page{HasNextPage: true}}, c.page(t, "first: 0"))
		require.Contains(t, c.send("first: 501").Err.Error(), "500")
		c.send("first: -1").Invalid(t, "first")
		c.send(`after: "not a cursor"`).Invalid(t, "after")
	}
}

func TestCursorOfAnotherOrderIsRefused(t *testing.T) {
	env := start(t)
	users := rootConnection(env, "users")
	cursor := *users.page(t, "orderBy: {field: EMAIL}").PageInfo.EndCursor
	for _, order := range []string{"", "orderBy: {field: CREATED_AT}", "orderBy: {field: FULL_NAME}"} {
		users.send(fmt.Sprintf("after: %q %s", cursor, order)).Invalid(t, "after")
	}
}
