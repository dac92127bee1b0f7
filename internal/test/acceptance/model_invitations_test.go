package acceptance

import (
	"fmt"
	"slices"
	"strings"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

type modelInvitation struct {
	tenant, email, role, token, sender string
	admin, expired                     bool
}

func (m *model) invitationOf(tenant *modelTenant, email string) string {
	return keyWhere(m.invitations, func(i *modelInvitation) bool { return m.tenants[i.tenant] == tenant && i.email == email })
}

func (m *model) isInvited(tenant *modelTenant, email string) bool {
	id := m.invitationOf(tenant, email)
	return id != "" && !m.invitations[id].expired
}

func (m *model) reservedSeats(tenant *modelTenant) (reserved int) {
	for _, invitation := range m.invitations {
		if m.tenants[invitation.tenant] == tenant && !invitation.expired {
			reserved++
		}
	}
	return reserved
}

// noSeatFor applies if the tenant has no seat for an email, whether reserved for it or free.
func (m *model) noSeatFor(tenant *modelTenant, email string) rule {
	free := m.freeSeats(tenant)
	if m.isInvited(tenant, email) {
		free += m.reservedSeats(tenant)
	}
	return rule{free < 1, fault.UserLimitExceeded}
}

// endInvitation expects an audit event of its own, beyond those of the mutation.
func (m *model) endInvitation(id string) {
	if id != "" {
		m.endedTokens = append(m.endedTokens, m.invitations[id].token)
		delete(m.invitations, id)
		m.eventsSeen++
	}
}

// someInvitation returns a blank one for a missing id. The model has no limits on mail, so it clears the counters.
func (m *model) someInvitation() (id string, invitation *modelInvitation, tenant *modelTenant) {
	m.env.Exec(m.t, "DELETE FROM tenantd_mail_counters")
	if id = someID(m, "invitation", m.invitations); id == missingID {
		return id, &modelInvitation{}, &modelTenant{}
	}
	return id, m.invitations[id], m.tenants[m.invitations[id].tenant]
}

func (m *model) inviteUser() {
	m.env.Exec(m.t, "DELETE FROM tenantd_mail_counters")
	id, tenant, missing := m.someTenant()
	email, role, admin := evenly(m.rt, "email", modelEmails...), evenly(m.rt, "role", modelRoles...), evenly(m.rt, "admin", true, false)
	_, assigned := tenant.members[m.accountWith(email)]
	caller := m.someCaller(tenant)
	if sent, ok := accepts(m, caller.InviteUser(id, gql.InviteUserInput{Email: strings.ToUpper(email), RoleName: strings.ToLower(role), IsAdmin: &admin}),
		caller.forbidden, missing, rule{!tenant.active, fault.TenantInactive}, rule{assigned, fault.UserAlreadyAssigned},
		rule{m.isInvited(tenant, email), fault.AlreadyInvited}, tenant.lacks(&role), m.noSeatFor(tenant, email)); ok {
		m.endInvitation(m.invitationOf(tenant, email))
		m.invitations[sent.Invitation.Id] = &modelInvitation{tenant: id, email: email, role: role, token: m.tokenOf(sent, caller), sender: caller.account, admin: admin}
	}
}

// tokenOf is in the answer to a superuser, and otherwise only in the mail.
func (m *model) tokenOf(sent *gql.NewInvitation, caller modelCaller) string {
	if require.Equal(m.rt, caller.limited, sent.Token == nil); !caller.limited {
		return *sent.Token
	}
	return m.latestMail()
}

// latestMail returns the token of the last message that was queued, and drops those before it.
func (m *model) latestMail() string {
	m.env.Exec(m.t, "DELETE FROM tenantd_outbox WHERE id < (SELECT max(id) FROM tenantd_outbox)")
	return m.env.OneMail(m.t).Token
}

// importInvitee imports someone who has no account and is given no password.
func (m *model) importInvitee() {
	m.env.Exec(m.t, "DELETE FROM tenantd_mail_counters")
	id, tenant, missing := m.someTenant()
	email, role := evenly(m.rt, "email", modelEmails...), evenly(m.rt, "role", modelRoles...)
	if m.accountWith(email) != "" {
		email = "guest@" + modelDomain
	}
	if m.accountWith(email) != "" {
		return
	}
	pending := m.isInvited(tenant, email)
	data, ok := accepts(m, m.env.Admin.Upload(`mutation ($file: Upload!) { importTenantUsers(tenantId: `+id+`, file: $file, withoutPassword: INVITE) { applied } }`,
		nil, "staff.csv", []byte("email,role_name\n"+email+","+role+"\n")), missing, rule{!tenant.active && !pending, fault.TenantInactive})
	if !ok {
		return
	}
	applies := !tenant.lacks(&role).applies && (pending || m.freeSeats(tenant) > 0)
	require.JSONEq(m.rt, fmt.Sprintf(`{"importTenantUsers": {"applied": %t}}`, applies), data)
	m.noteNoSeat(!applies && !tenant.lacks(&role).applies)
	if applies && pending {
		m.invitations[m.invitationOf(tenant, email)].role = role
	} else if applies {
		m.endInvitation(m.invitationOf(tenant, email))
		created := apitest.Value[string](m.t, m.env, "SELECT max(id)::text FROM tenantd_invitations")
		m.invitations[created] = &modelInvitation{tenant: id, email: email, role: role, token: m.latestMail()}
	}
}

func (m *model) resendInvitation() {
	id, invitation, tenant := m.someInvitation()
	caller := m.someCaller(tenant)
	if sent, ok := accepts(m, caller.ResendInvitation(id),
		caller.forbidden, rule{id == missingID, fault.InvitationNotFound}, rule{!tenant.active, fault.TenantInactive}, tenant.lacks(&invitation.role),
		rule{invitation.expired && m.freeSeats(tenant) < 1, fault.UserLimitExceeded}); ok {
		m.endedTokens = append(m.endedTokens, invitation.token)
		invitation.token, invitation.sender, invitation.expired, m.events = m.tokenOf(sent, caller), caller.account, false, 1
	}
}

func (m *model) revokeInvitation() {
	id, _, tenant := m.someInvitation()
	caller := m.someCaller(tenant)
	if _, ok := accepts(m, caller.RevokeInvitation(id), caller.forbidden, rule{id == missingID, fault.InvitationNotFound}); ok {
		m.endInvitation(id)
		m.events = 0
	}
}

// expireInvitation is no mutation, but the passing of time.
func (m *model) expireInvitation() {
	id, invitation, _ := m.someInvitation()
	m.env.ExpireInvitation(m.t, id, "-1 second")
	invitation.expired, m.events = true, 0
}

func (m *model) acceptInvitation() {
	for _, token := range m.endedTokens {
		accepts(m, accept(m.env, token), rule{true, fault.InvalidToken})
	}
	m.endedTokens = nil
	id, invitation, tenant := m.someInvitation()
	password, name := evenly(m.rt, "password", apitest.Password, newPassword, newPassword, "short", ""), sometimes(m, "name", modelNames...)
	user := m.accountWith(invitation.email)
	account := m.accounts[user]
	if account == nil {
		account = &modelAccount{email: invitation.email, active: true}
		setIfGiven(&account.name, name)
	}
	needsPassword, dead := account.password == "" && !account.superuser, id == missingID || invitation.expired
	require.Equal(m.rt, dead, m.env.Anonymous.InvitationByToken(invitation.token).OK(m.t) == nil)
	if _, ok := accepts(m, m.env.Anonymous.AcceptInvitation(invitation.token, &password, name),
		rule{dead, fault.InvalidToken}, rule{!tenant.active, fault.TenantInactive}, rule{!account.maySignIn() || m.senderLostAccess(invitation), fault.Forbidden},
		m.noSeatFor(tenant, invitation.email),
		rule{needsPassword && password == "", fault.PasswordRequired}, rule{needsPassword && password == "short", fault.InvalidInput}); !ok {
		return
	}
	user = m.env.Admin.UserByEmail(invitation.email).OK(m.t).Id
	if m.accounts[user] = account; needsPassword {
		m.setPassword(user, &password)
	}
	tenant.members[user] = modelMember{invitation.role, true, invitation.admin}
	m.endInvitation(id)
}

// changeEmail ends the new email's invitations to the account's own tenants.
func (m *model) changeEmail(id, email string) {
	account := m.accounts[id]
	account.earlierEmails, account.email = append(account.earlierEmails, account.email), email
	for _, tenant := range m.tenants {
		if _, assigned := tenant.members[id]; assigned {
			m.endInvitation(m.invitationOf(tenant, email))
		}
	}
}

// eraseInvitations ends those to any email that the account has had, unless another has it now.
func (m *model) eraseInvitations(id string) {
	account := m.accounts[id]
	for key, invitation := range m.invitations {
		owner := m.accountWith(invitation.email)
		if owner == id || owner == "" && slices.Contains(account.earlierEmails, invitation.email) {
			m.endInvitation(key)
		}
	}
}
