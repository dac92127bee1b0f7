package torture

import (
	"crypto/rand"
	"fmt"
	"strconv"
	"sync"
	"sync/atomic"
	"testing"

	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

// Few tenants, few seats and few people, so that most operations collide.
const (
	tenantCount = 4
	peopleCount = 12
)

// The third role keeps being renamed to the fourth, and back.
var roleNames = []string{apitest.Administrador, apitest.Cajero, apitest.Bodeguero, "AUDITOR"}

// workload is the rows that the clients work on, and the record of their calls.
type workload struct {
	plan    int
	tenants [tenantCount]int
	people  [peopleCount]atomic.Int64 // the latest account seen with each email

	pause    sync.RWMutex
	answered atomic.Int64
	mu       sync.Mutex
	calls    []call
}

func populate(t *testing.T, d *deployment) *workload {
	t.Helper()
	w, plan := &workload{}, d.env.Admin.CreatePlan(gql.CreatePlanInput{Name: "Small", MaxUsers: 4}).OK(t)
	w.plan, _ = strconv.Atoi(plan.Id)
	for i := range w.tenants {
		tenant := d.env.Admin.CreateTenant(gql.CreateTenantInput{Name: "Shop", PlanId: &plan.Id}).OK(t)
		w.tenants[i], _ = strconv.Atoi(tenant.Id)
	}
	if d.distributed {
		requireDistribution(t, d.env, strconv.Itoa(w.tenants[0]))
	}
	return w
}

// operation is a request, and what must be true of the global tables if it succeeds.
type operation struct {
	name    string
	send    func(*apitest.Client) apitest.Result[string]
	effects []effect
	person  int
}

// effect says that a table has, or no longer has, a row with these values.
type effect struct {
	table string
	row   row
	gone  bool
}

type vars = apitest.Vars

func mutation(name, parameters, field string, variables vars, effects ...effect) operation {
	return operation{name: fmt.Sprint(name, variables), effects: effects, send: func(api *apitest.Client) apitest.Result[string] {
		return api.Query("mutation("+parameters+"){"+name+field+"}", variables)
	}}
}

func email(person int) string { return fmt.Sprintf("person%d@example.com", person) }

func (c *client) choose() operation {
	tenant, person := c.tenants[c.random.IntN(tenantCount)], c.random.IntN(peopleCount)
	user, role, unique := max(c.people[person].Load(), 2), roleNames[c.random.IntN(len(roleNames))], rand.Text()

	member := func(values row) effect {
		values["tenant_id"], values["user_id"] = tenant, user
		return effect{table: "tenant_users", row: values}
	}
	account := func(column string, value any) effect {
		return effect{table: "saas_users", row: row{"id": user, column: value}}
	}
	assign := func(name any, more ...effect) operation {
		assigned := effect{table: "tenant_users", row: row{"tenant_id": tenant, "role_name": role, "is_active": true}}
		op := mutation("assignUser", "$t:ID!,$in:AssignUserInput!", "(tenantId:$t,input:$in){userId}",
			vars{"t": tenant, "in": vars{"email": email(person), "password": apitest.Password, "roleName": role, "fullName": name}},
			append([]effect{assigned}, more...)...)
		op.person = person
		return op
	}
	updateMember := func(input vars, effects ...effect) operation {
		return mutation("updateTenantUser", "$t:ID!,$u:ID!,$in:UpdateTenantUserInput!", "(tenantId:$t,userId:$u,input:$in){id}",
			vars{"t": tenant, "u": user, "in": input}, effects...)
	}
	updateUser := func(input vars, effects ...effect) operation {
		return mutation("updateUser", "$u:ID!,$in:UpdateUserInput!", "(id:$u,input:$in){id}", vars{"u": user, "in": input}, effects...)
	}
	updateTenant := func(field, column string, value any) operation {
		return mutation("updateTenant", "$t:ID!,$in:UpdateTenantInput!", "(id:$t,input:$in){id}",
			vars{"t": tenant, "in": vars{field: value}}, effect{table: "tenants", row: row{"id": tenant, column: value}})
	}

	switch n := c.random.IntN(200); {
	case n < 50:
		return assign(nil)
	case n < 60:
		return assign(unique, effect{table: "saas_users", row: row{"email": email(person), "full_name": unique}})
	case n < 90:
		active := n%3 > 0
		return updateMember(vars{"isActive": active}, member(row{"is_active": active}))
	case n < 105:
		return updateMember(vars{"roleName": role, "fullName": unique}, member(row{"role_name": role}), account("full_name", unique))
	case n < 130:
		removed := member(row{})
		removed.gone = true
		return mutation("removeTenantUser", "$t:ID!,$u:ID!", "(tenantId:$t,userId:$u)", vars{"t": tenant, "u": user}, removed)
	case n < 155:
		return updateUser(vars{"fullName": unique}, account("full_name", unique))
	case n < 162:
		return updateUser(vars{"isActive": n%3 > 0}, account("is_active", n%3 > 0))
	case n < 165:
		other := email(c.random.IntN(peopleCount))
		return updateUser(vars{"email": other}, account("email", other))
	case n < 166:
		return updateUser(vars{"password": unique, "fullName": unique}, account("full_name", unique))
	case n < 167:
		return mutation("deleteUser", "$u:ID!", "(id:$u)", vars{"u": user}, effect{"saas_users", row{"id": user}, true})
	case n < 175:
		return updateTenant("isActive", "is_active", n > 167)
	case n < 181:
		return updateTenant("maxUsersOverride", "max_users_override", []any{nil, nil, 0, 3, 5, 7}[n-175])
	case n < 184:
		seats := 3 + c.random.IntN(4)
		return mutation("updatePlan", "$p:ID!,$n:Int", "(id:$p,input:{maxUsers:$n}){id}",
			vars{"p": c.plan, "n": seats}, effect{table: "plans", row: row{"id": c.plan, "max_users": seats}})
	case n < 188:
		from, to := roleNames[2+n%2], roleNames[3-n%2]
		return mutation("updateRole", "$t:ID!,$from:String!,$to:String", "(tenantId:$t,name:$from,input:{name:$to}){name}",
			vars{"t": tenant, "from": from, "to": to}, effect{table: "audit_events", row: row{"action": "role.updated", "tenant_id": tenant}})
	default:
		return operation{name: "tenantUsers", send: func(api *apitest.Client) apitest.Result[string] {
			return api.Query("query($t:ID!){tenantUsers(tenantId:$t){role{name} user{email} tenant{seats{used}}}}", vars{"t": tenant})
		}}
	}
}
