package torture

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"time"

	"example.com/tenantd/internal/base/fault"
)

// Each check here judges one transaction by its changes, and by the state that it left.

// checkSeats requires that a tenant in which a seat was taken or reserved is within its limit. Someone who
// had a pending invitation needs only to fit among the members, since the limit may have dropped since.
//
// Seats were counted at some moment between the transaction's first and last write. An invitation that
// expired in between is judged in its favour.
func (r *replay) checkSeats(tx *transaction, changes []change) {
	pendingAt := func(invitation row, at time.Time) bool { return invitation.time("expires_at").After(at) }
	for _, c := range changes {
		tenantID := c.row()["tenant_id"]
		var invited bool
		switch {
		case c.table == members && c.after.is("is_active") && !c.before.is("is_active"):
			invited = slices.ContainsFunc(changes, func(ended change) bool {
				return ended.table == invitations && ended.after == nil && pendingAt(ended.before, tx.first) &&
					ended.before.has(row{"tenant_id": tenantID, "email": c.after["email"]})
			})
		case c.table == invitations && pendingAt(c.after, tx.last) && !pendingAt(c.before, tx.first):
		default:
			continue
		}
		used := count(r.state.of(members, tenantID), func(m row) bool { return m.is("is_active") })
		reserved := count(r.state.of(invitations, tenantID), func(i row) bool { return !invited && pendingAt(i, tx.last) })
		tenant := r.state[tenants][tenantID]
		limit, _ := strconv.Atoi(cmp.Or(tenant["max_users_override"], r.state[plans][tenant["plan_id"]]["max_users"]))
		if used+reserved > limit {
			r.report("a seat beyond the limit: %d used and %d reserved of %d, after %v", used, reserved, limit, c)
		} else if !invited && used+len(r.state.of(invitations, tenantID)) > limit {
			r.freedByExpiry++
		}
	}
}

// checkAcceptance requires that an invitation which was accepted had not expired when the call began.
func (r *replay) checkAcceptance(tx *transaction, changes []change, causes []*call) {
	for _, c := range changes {
		accepted := c.table == invitations && tx.hasEvent(row{"action": "invitation.accepted", "subject": c.row()["id"]})
		if accepted && !beganBefore(causes, c.before.time("expires_at")) {
			r.report("an expired invitation was accepted: %v", c)
		}
	}
}

func beganBefore(calls []*call, moment time.Time) bool {
	return slices.ContainsFunc(calls, func(c *call) bool { return c.start.Before(moment) })
}

// checkRefusedSignIn allows INVALID_CREDENTIALS only for a call during which its account was deleted.
func (r *replay) checkRefusedSignIn(c *call) {
	overlaps := func(d deletion) bool {
		return slices.Contains(d.emails, c.email) && d.from.Before(c.end) && d.to.After(c.start)
	}
	if c.outcome == string(fault.InvalidCredentials) && !slices.ContainsFunc(r.deletions, overlaps) {
		r.report("a sign-in was refused though its account was not deleted: %s at %s", c.email, c.end.Format(time.StampMicro))
	}
}

func isAdmin(member row) bool { return member.is("is_active") && member.is("is_admin") }

// checkAdmin requires of a transaction by a tenant's admin, or by a key that is limited to a tenant, that they
// still had that right, and that they did not take the tenant's last admin away.
func (r *replay) checkAdmin(tx *transaction, changes []change, causes []*call) {
	actor, _ := tx.origin()
	tenantID := tx.events[0]["tenant_id"]
	userID, isPerson := strings.CutPrefix(actor, accountActor)
	if !isPerson && !strings.HasPrefix(actor, limitedKeyName) {
		return
	}
	var lost bool
	now := r.state.of(members, tenantID)
	before := slices.Clone(now)
	for _, c := range changes {
		if c.table == members {
			before = append(slices.DeleteFunc(before, func(m row) bool { return m["id"] == c.row()["id"] }), c.before)
			lost = lost || isAdmin(c.before) && !isAdmin(c.after) && r.state[accounts][c.before["user_id"]].is("is_active")
		}
	}
	// Deactivating or deleting an account does not wait for its tenants, so it may overtake a call that still saw it.
	account, overtaken := r.state[accounts][userID], beganBefore(causes, r.endingAccount[userID])
	wasAdmin := slices.ContainsFunc(before, func(m row) bool { return m["user_id"] == userID && isAdmin(m) })
	entitled := actor == limitedKeyName+tenantID || wasAdmin && account.is("is_active") || overtaken && (wasAdmin || account == nil)
	if !entitled || !r.state[tenants][tenantID].is("is_active") {
		r.report("a change by someone who may not make it: %s, %v", actor, changes)
	}
	if lost && !slices.ContainsFunc(now, isAdmin) && tx.first.After(r.erasingAdmin[tenantID]) {
		r.report("the last admin was taken away: by %s, %v", actor, changes)
	}
}

// checkEvents requires exactly one audit event for each changed row, and none about a row that did not change.
func (r *replay) checkEvents(tx *transaction, changes []change) {
	for _, c := range changes {
		if n := count(tx.events, func(event row) bool { return tells(event, c) }); c.table != events && n != 1 {
			r.report("a change has not one audit event: %d for %v in %v", n, c, tx.events)
		}
	}
	for _, event := range tx.events {
		subject, _, _ := strings.Cut(event["action"], ".")
		if slices.Contains([]string{"plan", "tenant", "user", "tenant_user", "invitation"}, subject) &&
			!slices.ContainsFunc(changes, func(c change) bool { return tells(event, c) }) {
			r.report("an audit event tells of no change: %v", event)
		}
	}
}

func tells(event row, c change) bool {
	r, action := c.row(), event["action"]
	subject, _, _ := strings.Cut(action, ".")
	renamed := action == "role.updated" && event["tenant_id"] == r["tenant_id"]
	switch c.table {
	case plans:
		return subject == "plan" && event["subject"] == r["id"]
	case tenants:
		return subject == "tenant" && event["tenant_id"] == r["id"]
	case accounts:
		return (subject == "user" || subject == "tenant_user") && event["user_id"] == r["id"]
	case members:
		return renamed || event["user_id"] == r["user_id"] && (action == "user.deleted" || subject == "tenant_user" && event["tenant_id"] == r["tenant_id"])
	case invitations:
		return renamed || subject == "invitation" && event["subject"] == r["id"]
	}
	return false
}

func count(rows []row, matches func(row) bool) (n int) {
	for _, r := range rows {
		if matches(r) {
			n++
		}
	}
	return n
}
