package acceptance

import (
	"fmt"
	"strings"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

var (
	modelEmails    = []string{"ana@example.com", "luis@example.com", "eva@example.com", "omar@example.com"}
	modelNames     = []string{"Ana", "Muñoz", "李雷"}
	modelPasswords = []string{apitest.Password, newPassword}
)

func (m *model) accountWith(email string) string {
	return keyWhere(m.accounts, func(a *modelAccount) bool { return a.email == email })
}

func (m *model) assignUser() {
	id, tenant, missing := m.someTenant()
	email, role := evenly(m.rt, "email", modelEmails...), evenly(m.rt, "role", modelRoles...)
	password, name := evenly(m.rt, "password", apitest.Password, apitest.Password, newPassword, "short", ""), sometimes(m, "name", modelNames...)
	user, admin := m.accountWith(email), evenly(m.rt, "admin", true, true, false)
	_, assigned := tenant.members[user]
	member, ok := accepts(m,
		m.env.Admin.AssignUser(id, gql.AssignUserInput{Email: " " + strings.ToUpper(email), Password: &password, FullName: name, RoleName: strings.ToLower(role), IsAdmin: &admin}),
		missing, rule{!tenant.active, fault.TenantInactive}, rule{assigned, fault.UserAlreadyAssigned}, tenant.lacks(&role),
		m.noSeatFor(tenant, email),
		rule{user == "" && password == "", fault.PasswordRequired}, rule{user == "" && password == "short", fault.InvalidInput})
	if !ok {
		return
	}
	if user == "" {
		user, m.accounts[member.UserId] = member.UserId, &modelAccount{email: email, password: password, active: true}
	}
	setIfGiven(&m.accounts[user].name, name)
	tenant.members[user] = modelMember{role, true, admin}
	m.endInvitation(m.invitationOf(tenant, email))
}

func (m *model) updateTenantUser() {
	id, tenant, missing := m.someTenant()
	caller, user := m.someCaller(tenant), someID(m, "member", tenant.members)
	input, edit, noRole := m.someChange(tenant)
	var name, password *string
	if !caller.limited || evenly(m.rt, "overreaches", false, false, false, true) {
		name, password = sometimes(m, "name", modelNames...), sometimes(m, "password", modelPasswords...)
	}
	giveIfDrawn(input, "fullName", name)
	giveIfDrawn(input, "password", password)
	was := tenant.members[user]
	member := edit(was)
	if _, ok := accepts(m, caller.Query(`mutation ($in: UpdateTenantUserInput!) { updateTenantUser(tenantId: `+id+`, userId: `+user+`, input: $in) { id } }`, apitest.Vars{"in": input}),
		caller.forbidden, rule{caller.limited && (name != nil || password != nil), fault.Forbidden},
		missing, rule{user == missingID, fault.TenantUserNotFound}, noRole,
		rule{member.active && !was.active && m.freeSeats(tenant) < 1, fault.UserLimitExceeded},
		m.losesLastAdmin(caller, tenant, map[string]modelMember{user: member})); ok {
		setIfGiven(&m.accounts[user].name, name)
		m.setPassword(user, password)
		tenant.members[user] = member
	}
}

func (m *model) removeTenantUser() {
	id, tenant, missing := m.someTenant()
	caller, user := m.someCaller(tenant), someID(m, "member", tenant.members)
	if _, ok := accepts(m, caller.RemoveTenantUser(id, user), caller.forbidden, missing, rule{user == missingID, fault.TenantUserNotFound},
		m.losesLastAdmin(caller, tenant, map[string]modelMember{user: {}})); ok {
		tenant.removeMember(user)
	}
}

// importTenantUsers sends two rows, so that one may free the seat that the other takes.
func (m *model) importTenantUsers() {
	id, tenant, missing := m.someTenant()
	file, rows := "email,role_name,is_active,password\n", map[string]modelMember{}
	taken, converted, freed, released, changed, newcomer, roleMissing := 0, 0, 0, 0, 0, false, false
	for _, email := range []string{evenly(m.rt, "email", modelEmails[:2]...), evenly(m.rt, "email", modelEmails[2:]...)} {
		was, assigned := tenant.members[m.accountWith(email)]
		row := modelMember{evenly(m.rt, "role", modelRoles...), evenly(m.rt, "active", true, false), was.admin}
		rows[email], file = row, file+fmt.Sprintf("%s,%s,%t,%s\n", email, row.role, row.active, newPassword)
		newcomer, roleMissing = newcomer || !assigned, roleMissing || tenant.lacks(&row.role).applies
		if row != was {
			changed++
		}
		switch invited := m.isInvited(tenant, email); {
		case invited && row.active:
			converted++
		case invited:
			released++
		case row.active && !was.active:
			taken++
		case was.active && !row.active:
			freed++
		}
	}
	data, ok := accepts(m, m.env.Admin.Upload(`mutation ($file: Upload!) { importTenantUsers(tenantId: `+id+`, file: $file) { applied } }`, nil, "staff.csv", []byte(file)),
		missing, rule{!tenant.active && newcomer, fault.TenantInactive})
	if !ok {
		return
	}
	free := m.freeSeats(tenant) + freed
	applies := !roleMissing && (taken == 0 || taken <= free+released) && (converted == 0 || converted <= free+m.reservedSeats(tenant))
	require.JSONEq(m.rt, fmt.Sprintf(`{"importTenantUsers": {"applied": %t}}`, applies), data, file)
	if m.noteNoSeat(!applies && !roleMissing); !applies {
		return
	}
	m.events = changed
	for email, row := range rows {
		if m.accountWith(email) == "" {
			m.accounts[m.env.Admin.UserByEmail(email).OK(m.t).Id] = &modelAccount{email: email, password: newPassword, active: true}
		}
		tenant.members[m.accountWith(email)] = row
		m.endInvitation(m.invitationOf(tenant, email))
	}
}

func (m *model) createUser() {
	account := modelAccount{
		email: evenly(m.rt, "email", modelEmails...), password: evenly(m.rt, "password", modelPasswords...),
		active: true, superuser: evenly(m.rt, "superuser", true, false),
	}
	if created, ok := accepts(m, m.env.Admin.CreateUser(gql.CreateUserInput{Email: account.email, Password: &account.password, IsSuperuser: &account.superuser}),
		rule{m.accountWith(account.email) != "", fault.AlreadyExists}); ok {
		m.accounts[created.Id] = &account
	}
}

func (m *model) updateUser() {
	id := someID(m, "account", m.accounts)
	in := gql.UpdateUserInput{
		Email: sometimes(m, "email", modelEmails...), FullName: sometimes(m, "name", modelNames...), Password: sometimes(m, "password", modelPasswords...),
		IsActive: sometimes(m, "active", true, true, false), IsSuperuser: sometimes(m, "superuser", true, false),
		IsLocked: sometimes(m, "locked", true, false, false),
	}
	if _, ok := accepts(m, m.env.Admin.UpdateUser(id, in),
		rule{id == missingID, fault.UserNotFound}, rule{in.Email != nil && isOther(m.accountWith(*in.Email), id), fault.AlreadyExists}); ok {
		account := m.accounts[id]
		if in.Email != nil {
			m.changeEmail(id, *in.Email)
		}
		setIfGiven(&account.name, in.FullName)
		setIfGiven(&account.active, in.IsActive)
		setIfGiven(&account.superuser, in.IsSuperuser)
		setIfGiven(&account.locked, in.IsLocked)
		require.Equal(m.rt, account.locked, isLocked(m.t, m.env, id))
		if m.setPassword(id, in.Password); !account.active || account.locked {
			m.endSessions(id)
		}
	}
}

func (m *model) deleteUser() {
	id := someID(m, "account", m.accounts)
	if keyWhere(m.accounts, func(a *modelAccount) bool { return a.active && a.superuser && !a.locked }) == "" {
		id = evenly(m.rt, "account", id, id, firstSuperuser)
	}
	if _, ok := accepts(m, m.env.Admin.DeleteUser(id), rule{id == missingID, fault.UserNotFound}, rule{id == firstSuperuser, fault.LastSuperuser}); ok {
		m.eraseInvitations(id)
		delete(m.accounts, id)
		m.endSessions(id)
		for _, tenant := range m.tenants {
			delete(tenant.members, id)
			delete(tenant.records, id)
			delete(tenant.subjects, id)
		}
	}
}
