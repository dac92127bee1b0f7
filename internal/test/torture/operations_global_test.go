package torture

import (
	"crypto/rand"
	"fmt"
)

func account(id, column string, value any) effect {
	return effect{table: accounts, row: row{"id": id, column: fmt.Sprint(value)}}
}

func (c *client) updateAccount(matches func(person) bool, writes writing, input vars, column string, value any) *operation {
	return c.about(c.seen.Accounts, matches, func(a person) *operation {
		return c.mutation(writes, "($u:ID!,$in:UpdateUserInput!){updateUser(id:$u,input:$in){id}}", vars{"u": a.User, "in": input}, account(a.User, column, value))
	})
}

func (c *client) rename() *operation {
	name := rand.Text()
	return c.updateAccount(anyone, always, vars{"fullName": name}, "full_name", name)
}

func (c *client) changePassword() *operation {
	unique := rand.Text()
	return c.updateAccount(anyone, always, vars{"password": unique, "fullName": unique}, "full_name", unique)
}

func (c *client) setAccountStatus() *operation {
	active := c.random.IntN(4) > 0
	return c.updateAccount(func(a person) bool { return a.Active != active }, ifNeeded, vars{"isActive": active}, "is_active", active)
}

// changeEmail takes an email that was free a moment ago. A few are for it alone, since the others are soon taken.
func (c *client) changeEmail() *operation {
	for _, i := range c.random.Perm(peopleCount + 3) {
		email := emailOf(i)
		if _, taken := c.find(c.seen.Accounts, func(a person) bool { return a.Email == email }); !taken {
			return c.updateAccount(anyone, ifNeeded, vars{"email": email}, "email", email)
		}
	}
	return nil
}

func (c *client) deleteAccount() *operation {
	return c.about(c.seen.Accounts, anyone, func(a person) *operation {
		return c.mutation(always, "($u:ID!){deleteUser(id:$u)}", vars{"u": a.User}, effect{table: accounts, row: row{"id": a.User}, absent: true})
	})
}

func (c *client) updateTenant(field, column string, value any) *operation {
	return c.mutation(ifNeeded, "($in:UpdateTenantInput!){updateTenant(id:$tenant,input:$in){id}}",
		vars{"in": vars{field: value}}, effect{table: tenants, row: row{"id": c.tenant.id, column: asText(value)}})
}

func (c *client) setTenantStatus() *operation {
	return c.updateTenant("isActive", "is_active", c.random.IntN(8) > 0)
}

func (c *client) overrideSeats() *operation {
	return c.updateTenant("maxUsersOverride", "max_users_override", pick(c, []any{nil, nil, nil, 0, 3, 5, 7, 9}))
}

// takeSeatsAway is for a run that still lacks a refusal. The rarest need a tenant that is full and has an invitation.
func (c *client) takeSeatsAway() *operation {
	if _, invited := c.find(c.seen.Invitations, anyone); invited {
		return c.updateTenant("maxUsersOverride", "max_users_override", 0)
	}
	return c.updateTenant("maxUsersOverride", "max_users_override", 9)
}

func (c *client) setPlanSeats() *operation {
	seats := planSeats - 2 + c.random.IntN(5)
	return c.mutation(ifNeeded, "($p:ID!,$n:Int){updatePlan(id:$p,input:{maxUsers:$n}){id}}",
		vars{"p": c.plan, "n": seats}, effect{table: plans, row: row{"id": c.plan, "max_users": asText(seats)}})
}

func (c *client) renameRole() *operation {
	n := c.random.IntN(2)
	return c.mutation(always, "($from:String!,$to:String){updateRole(tenantId:$tenant,name:$from,input:{name:$to}){name}}",
		vars{"from": roleNames[2+n], "to": roleNames[3-n]}, c.event("role.updated", ""))
}
