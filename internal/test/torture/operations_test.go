package torture

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
)

// operation is a request, and what must be true of the global tables if it succeeds.
type operation struct {
	send    func(*apitest.Client) (outcome string, err error)
	effects []effect
	writes  writing
}

// writing is how an operation's effects relate to what it stores.
type writing int

const (
	// ifNeeded stores nothing if the effects already hold.
	ifNeeded writing = iota
	// always is refused if they do.
	always
	// besides may then still change something else, as a deactivation by SCIM revokes an invitation.
	besides
	// inSteps is besides, reads without a lock, and may be refused at a step after the one that stored.
	inSteps
)

// effect says that a table has a row with these values, or has none.
type effect struct {
	table  string
	row    row
	absent bool
}

// kind is a way to draw an operation, which returns nil if it sees nothing to work on.
type kind struct {
	name      string
	weight    int
	forAdmins bool
	draw      func(*client) *operation
}

var kinds = []kind{
	{"assign", 14, false, (*client).assign},
	{"deactivate", 7, true, (*client).deactivate},
	{"reactivate", 9, true, (*client).reactivate},
	{"change role", 5, true, (*client).changeRole},
	{"promote", 9, true, (*client).promote},
	{"demote", 7, true, (*client).demote},
	{"remove", 6, true, (*client).remove},
	{"update several", 7, true, (*client).updateSeveral},
	{"remove several", 5, true, (*client).removeSeveral},
	{"import", 5, false, (*client).importMembers},

	{"invite", 20, true, (*client).invite},
	{"invite by import", 2, false, (*client).importInvitee},
	{"resend", 7, true, (*client).resend},
	{"revoke", 7, true, (*client).revoke},
	{"expire", 4, false, (*client).expire},
	{"accept", 12, false, (*client).accept},

	{"SCIM create", 7, false, (*client).provision},
	{"SCIM deactivate", 4, false, (*client).deprovision},
	{"SCIM reactivate", 5, false, (*client).reprovision},
	{"SCIM delete", 4, false, (*client).deleteFromDirectory},
	{"join at sign-in", 6, false, (*client).join},

	{"rename account", 8, false, (*client).rename},
	{"rename through tenant", 3, false, (*client).renameMember},
	{"account status", 3, false, (*client).setAccountStatus},
	{"change email", 2, false, (*client).changeEmail},
	{"change password", 1, false, (*client).changePassword},
	{"delete account", 1, false, (*client).deleteAccount},
	{"tenant status", 4, false, (*client).setTenantStatus},
	{"override seats", 3, false, (*client).overrideSeats},
	{"plan seats", 2, false, (*client).setPlanSeats},
	{"rename role", 2, false, (*client).renameRole},
	{listing, 4, false, (*client).list},
}

const (
	listing        = "list"
	adminSignIn    = "admin's sign-in"
	byAdmin        = ", by admin"
	byLimitedKey   = ", by limited key"
	refusedSeat    = ", refused a seat"
	limitedKeyName = "limited to "
)

var weightedKinds = func() (weighted []kind) {
	for _, k := range kinds {
		for range k.weight {
			weighted = append(weighted, k)
		}
	}
	return weighted
}()

// choose draws the next call, and reports whether there is anything for it to work on.
func (c *client) choose() bool {
	k, by := pick(c, weightedKinds), pick(c, []string{"", "", byLimitedKey, byAdmin})
	if unproven := c.unproven.Load(); unproven != nil && c.random.IntN(3) == 0 {
		wanted := pick(c, *unproven)
		name, _, _ := strings.Cut(wanted, ",")
		if i := slices.IndexFunc(kinds, func(k kind) bool { return k.name == name }); i >= 0 {
			k, by = kinds[i], wanted[len(name):]
		}
	}
	c.seen, c.call = c.view.Load(), &call{kind: k.name, caller: c.key, tenant: pick(c, c.tenants)}
	switch {
	case by == refusedSeat && c.random.IntN(8) == 0:
		c.kind, k.draw = "override seats", (*client).takeSeatsAway
	case k.forAdmins && by == byLimitedKey:
		c.kind, c.caller = k.name+byLimitedKey, c.tenant.key
	case k.forAdmins && by == byAdmin:
		admin, found := c.find(c.seen.Members, func(m person) bool { return m.Admin && m.Active })
		if !found {
			return false
		}
		if session, signedIn := c.tenant.sessions.Load(admin.Email); signedIn {
			c.kind, c.caller = k.name+byAdmin, session.(credential)
		} else {
			c.kind, k.draw = adminSignIn, func(c *client) *operation { return c.signIn(admin.Email) }
		}
	}
	op := k.draw(c)
	if op != nil {
		c.operation = *op
	}
	return op != nil
}

func pick[T any](c *client, values []T) T { return values[c.random.IntN(len(values))] }

// find picks one of the rows that match, among those of the call's tenant or of none.
func (c *client) find(rows []person, matches func(person) bool) (person, bool) {
	var found []person
	for _, p := range rows {
		if (p.Tenant == "" || p.Tenant == c.tenant.id) && matches(p) {
			found = append(found, p)
		}
	}
	if found == nil {
		return person{}, false
	}
	return pick(c, found), true
}

// about draws an operation on one of the rows that match, if there is any.
func (c *client) about(rows []person, matches func(person) bool, draw func(person) *operation) *operation {
	if p, found := c.find(rows, matches); found {
		return draw(p)
	}
	return nil
}

func anyone(person) bool       { return true }
func isActive(p person) bool   { return p.Active }
func isInactive(p person) bool { return !p.Active }

func emailOf(i int) string { return fmt.Sprintf("person%d@%s", i, domain) }

func (c *client) someEmail() string { return emailOf(c.random.IntN(peopleCount)) }

type vars = apitest.Vars

// mutation sends a document, with the tenant's id in place of $tenant.
func (c *client) mutation(writes writing, document string, variables vars, effects ...effect) *operation {
	document = "mutation" + strings.ReplaceAll(document, "$tenant", c.tenant.id)
	return &operation{effects: effects, writes: writes, send: func(api *apitest.Client) (string, error) {
		return c.outcomeFor(api.Query(document, variables).Err)
	}}
}

// outcomeFor accepts that anyone but a superuser may have lost their rights, or be stopped at the last admin.
func (c *client) outcomeFor(err error) (string, error) {
	if c.caller == c.key {
		return outcomeOf(err)
	}
	outcome, err := outcomeOf(err, fault.Forbidden, fault.Unauthenticated, fault.LastAdmin)
	if outcome == string(fault.Unauthenticated) {
		c.tenant.sessions.Range(func(email, _ any) bool { return !c.tenant.sessions.CompareAndDelete(email, c.caller) })
	}
	return outcome, err
}

// decode reads an answer's data, which is whole if there was no error.
func decode[T any](result apitest.Result[string]) (data T) {
	_ = json.Unmarshal([]byte(result.Value), &data)
	return data
}
