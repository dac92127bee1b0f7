package torture

import (
	"fmt"
	"time"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

// guest never gets an account, so an import always invites them.
const guest = "guest@elsewhere.example"

func (c *client) invitation(values row) effect {
	values["tenant_id"] = c.tenant.id
	return effect{table: invitations, row: values}
}

// event is the effect that the call's own transaction has this audit event.
func (c *client) event(action, subject string) effect {
	return effect{table: events, row: row{"tenant_id": c.tenant.id, "action": action, "subject": subject}}
}

// sending keeps the token for a later acceptance. Only a superuser is given one.
func (c *client) sending(email string, send func(*apitest.Client) apitest.Result[*gql.NewInvitation], effects ...effect) *operation {
	return &operation{effects: effects, writes: always, send: func(api *apitest.Client) (string, error) {
		sent := send(api)
		if sent.Err == nil && sent.Value.Token != nil && email != guest {
			c.tenant.invitations.Store(email, *sent.Value.Token)
		} else if sent.Err == nil {
			c.tenant.invitations.Delete(email)
		}
		return c.outcomeFor(sent.Err)
	}}
}

func (c *client) invite() *operation {
	input := gql.InviteUserInput{Email: c.someEmail(), RoleName: pick(c, roleNames[:3]), IsAdmin: new(c.random.IntN(4) == 0)}
	// An expired invitation with the same values may be replaced, so the event is what tells.
	created := effect{table: events, row: row{"tenant_id": c.tenant.id, "action": "invitation.created"}}
	return c.sending(input.Email, func(api *apitest.Client) apitest.Result[*gql.NewInvitation] {
		return api.InviteUser(c.tenant.id, input)
	},
		created, c.invitation(row{"email": input.Email, "role_name": input.RoleName, "is_admin": fmt.Sprint(*input.IsAdmin)}))
}

func (c *client) importInvitee() *operation {
	role := pick(c, roleNames[:2])
	op := c.importRows("INVITE", guest+","+role+",true\n", c.invitation(row{"email": guest, "role_name": role}))
	op.writes = besides
	return op
}

func (c *client) resend() *operation {
	expired := c.random.IntN(2) == 0 // Only that one needs a seat.
	return c.about(c.seen.Invitations, func(i person) bool { return !expired || !i.Active }, func(i person) *operation {
		return c.sending(i.Email, func(api *apitest.Client) apitest.Result[*gql.NewInvitation] { return api.ResendInvitation(i.ID) },
			c.event("invitation.resent", i.ID))
	})
}

func (c *client) revoke() *operation {
	return c.about(c.seen.Invitations, anyone, func(i person) *operation {
		return c.mutation(always, "($i:ID!){revokeInvitation(id:$i)}", vars{"i": i.ID}, none(c.invitation(row{"id": i.ID})))
	})
}

// expire has an invitation run out within the next moments, while other calls are waiting for its tenant.
// It locks the tenant, so that the history orders it among the transactions that count seats.
func (c *client) expire() *operation {
	return c.about(c.seen.Invitations, isActive, func(i person) *operation {
		c.caller = credential{actor: testApplication}
		left := time.Duration(c.random.IntN(100)) * time.Millisecond
		return &operation{effects: []effect{c.invitation(row{"id": i.ID, "expires_soon": "true"})}, writes: always, send: func(*apitest.Client) (string, error) {
			done, err := c.env.DB.Exec(c.ctx, `UPDATE tenantd_invitations SET expires_at = clock_timestamp() + $3
				WHERE id::text = $1 AND expires_at > now() + interval '1 day'
					AND tenant_id = (SELECT id FROM tenants WHERE id::text = $2 FOR NO KEY UPDATE)`, i.ID, c.tenant.id, left)
			if err == nil && done.RowsAffected() == 0 {
				return string(fault.InvitationNotFound), nil
			}
			return outcomeOf(err)
		}}
	})
}

func (c *client) accept() *operation {
	lately := c.random.IntN(4) == 0 // It may have expired.
	return c.about(c.seen.Invitations, func(i person) bool { return i.Active || lately }, func(i person) *operation {
		token, known := c.tenant.invitations.Load(i.Email)
		if !known {
			return nil
		}
		c.caller = credential{actor: invitee}
		effects := []effect{c.member(row{"email": i.Email, "is_active": "true"}), none(c.invitation(row{"email": i.Email}))}
		return &operation{effects: effects, writes: always, send: func(api *apitest.Client) (string, error) {
			return outcomeOf(api.AcceptInvitation(token.(string), new(apitest.Password), nil).Err, fault.Forbidden)
		}}
	})
}
