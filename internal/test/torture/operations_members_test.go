package torture

import (
	"crypto/rand"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
)

// member is the effect that the call's tenant has an assignment with these values.
func (c *client) member(values row) effect {
	values["tenant_id"] = c.tenant.id
	return effect{table: members, row: values}
}

func none(e effect) effect {
	e.absent = true
	return e
}

func (c *client) assign() *operation {
	email, role := c.someEmail(), pick(c, roleNames)
	input := vars{"email": email, "password": apitest.Password, "roleName": role}
	effects := []effect{c.member(row{"email": email, "role_name": role, "is_active": "true"})}
	if name := rand.Text(); c.random.IntN(4) == 0 {
		input["fullName"], effects = name, append(effects, effect{table: accounts, row: row{"email": email, "full_name": name}})
	}
	return c.mutation(always, "($in:AssignUserInput!){assignUser(tenantId:$tenant,input:$in){id}}", vars{"in": input}, effects...)
}

func (c *client) updateMember(matches func(person) bool, field, column string, value any) *operation {
	return c.about(c.seen.Members, matches, func(m person) *operation {
		return c.mutation(ifNeeded, "($u:ID!,$in:UpdateTenantUserInput!){updateTenantUser(tenantId:$tenant,userId:$u,input:$in){id}}",
			vars{"u": m.User, "in": vars{field: value}}, c.member(row{"user_id": m.User, column: fmt.Sprint(value)}))
	})
}

func (c *client) deactivate() *operation {
	return c.updateMember(isActive, "isActive", "is_active", false)
}

func (c *client) reactivate() *operation {
	return c.updateMember(isInactive, "isActive", "is_active", true)
}

func (c *client) changeRole() *operation {
	return c.updateMember(anyone, "roleName", "role_name", pick(c, roleNames))
}

func (c *client) promote() *operation {
	return c.updateMember(func(m person) bool { return m.Active && !m.Admin }, "isAdmin", "is_admin", true)
}

func (c *client) demote() *operation {
	return c.updateMember(func(m person) bool { return m.Admin }, "isAdmin", "is_admin", false)
}

func (c *client) renameMember() *operation {
	return c.about(c.seen.Members, anyone, func(m person) *operation {
		name, role := rand.Text(), pick(c, roleNames)
		return c.mutation(always, "($u:ID!,$in:UpdateTenantUserInput!){updateTenantUser(tenantId:$tenant,userId:$u,input:$in){id}}",
			vars{"u": m.User, "in": vars{"roleName": role, "fullName": name}},
			c.member(row{"user_id": m.User, "role_name": role}), account(m.User, "full_name", name))
	})
}

func (c *client) remove() *operation {
	return c.about(c.seen.Members, anyone, func(m person) *operation {
		return c.mutation(always, "($u:ID!){removeTenantUser(tenantId:$tenant,userId:$u)}", vars{"u": m.User}, none(c.member(row{"user_id": m.User})))
	})
}

// several draws two members that match, and the effect on each.
func (c *client) several(matches func(person) bool, each func(userID string) effect) (userIDs []string, effects []effect) {
	for range 2 {
		m, found := c.find(c.seen.Members, func(m person) bool { return matches(m) && !slices.Contains(userIDs, m.User) })
		if !found {
			return nil, nil
		}
		userIDs, effects = append(userIDs, m.User), append(effects, each(m.User))
	}
	return userIDs, effects
}

func (c *client) updateSeveral() *operation {
	active, admin := c.random.IntN(2) == 0, c.random.IntN(2) == 0
	userIDs, effects := c.several(func(m person) bool { return m.Active != active || m.Admin != admin }, func(userID string) effect {
		return c.member(row{"user_id": userID, "is_active": asText(active), "is_admin": asText(admin)})
	})
	if userIDs == nil {
		return nil
	}
	return c.mutation(ifNeeded, "($u:[ID!]!,$in:UpdateTenantUsersInput!){updateTenantUsers(tenantId:$tenant,userIds:$u,input:$in){id}}",
		vars{"u": userIDs, "in": vars{"isActive": active, "isAdmin": admin}}, effects...)
}

func (c *client) removeSeveral() *operation {
	userIDs, effects := c.several(anyone, func(userID string) effect { return none(c.member(row{"user_id": userID})) })
	if userIDs == nil {
		return nil
	}
	return c.mutation(always, "($u:[ID!]!){removeTenantUsers(tenantId:$tenant,userIds:$u)}", vars{"u": userIDs}, effects...)
}

// importMembers sends two rows, so that one may free the seat that the other takes.
func (c *client) importMembers() *operation {
	var rows string
	var effects []effect
	for _, i := range c.random.Perm(peopleCount)[:2] {
		email, role, active := emailOf(i), pick(c, roleNames[:3]), strconv.FormatBool(c.random.IntN(2) == 0)
		rows += email + "," + role + "," + active + "\n"
		effects = append(effects, c.member(row{"email": email, "role_name": role, "is_active": active}))
	}
	return c.importRows("CREATE", rows, effects...)
}

func (c *client) importRows(withoutPassword, rows string, effects ...effect) *operation {
	return &operation{effects: effects, send: func(api *apitest.Client) (string, error) {
		result := api.Upload("mutation($t:ID!,$file:Upload!,$w:WithoutPassword){importTenantUsers(tenantId:$t,file:$file,withoutPassword:$w){applied problems{code}}}",
			vars{"t": c.tenant.id, "w": withoutPassword}, "staff.csv", []byte("email,role_name,is_active\n"+rows))
		if result.Err == nil && !decode[struct{ ImportTenantUsers struct{ Applied bool } }](result).ImportTenantUsers.Applied {
			if strings.Contains(result.Value, string(fault.UserLimitExceeded)) {
				return string(fault.UserLimitExceeded), nil
			}
			return "import not applied", nil
		}
		return outcomeOf(result.Err)
	}}
}

func (c *client) list() *operation {
	return &operation{send: func(api *apitest.Client) (string, error) {
		return outcomeOf(api.Query("query($t:ID!){tenantUsers(tenantId:$t){role{name} user{email} tenant{seats{used}}}}", vars{"t": c.tenant.id}).Err)
	}}
}
