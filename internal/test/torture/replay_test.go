package torture

import (
	"fmt"
	"slices"
	"time"
)

// replay goes through the history, checks each transaction, and matches it to the call that caused it.
type replay struct {
	state state
	since time.Time // When the state began.
	// replaced is each assignment as it was before its last change, by tenant and account. A call that takes no
	// lock sees that until the change has committed.
	replaced map[[2]string]row
	// erasingAdmin is until when, by tenant, the deletion of an admin's account may not have committed.
	erasingAdmin map[string]time.Time
	// endingAccount is until when, by account, its deactivation or deletion may not have committed.
	endingAccount map[string]time.Time
	// emails are all that each account has had, since a client may know it by an earlier one.
	emails map[string][]string
	// deletions are those of accounts, in the part that is being judged.
	deletions []deletion
	// freedByExpiry counts the seats that were free only because an invitation had expired.
	freedByExpiry int
	// abandoned are the earlier calls whose clients hung up, and which may yet commit.
	abandoned []*call
	problems  []string
}

// deletion committed between two times.
type deletion struct {
	emails   []string
	from, to time.Time
}

func newReplay() *replay {
	return &replay{
		state: state{}, replaced: map[[2]string]row{}, emails: map[string][]string{},
		erasingAdmin: map[string]time.Time{}, endingAccount: map[string]time.Time{},
	}
}

func (r *replay) report(format string, args ...any) {
	r.problems = append(r.problems, fmt.Sprintf(format, args...))
}

// judge continues the replay with the next part of the history and the calls of that time, and lists what is wrong.
//
// Several calls can be under way for one actor, so a transaction may have several possible causes. Each must get a
// call of its own that was not refused, and each acknowledged call that had to write a transaction of its own.
// If both can be done apart, they can be done at once (the Mendelsohn-Dulmage theorem).
func (r *replay) judge(history []*transaction, calls []*call) []string {
	byActor := map[string][]*call{}
	for _, c := range slices.Concat(r.abandoned, calls) {
		byActor[c.caller.actor] = append(byActor[c.caller.actor], c)
	}
	// An acknowledged call leaves this list once it is seen to have had nothing to do.
	mustWrite := slices.DeleteFunc(slices.Clone(calls), func(c *call) bool { return c.outcome != acknowledged })
	causes, caused := map[*transaction][]*call{}, map[*call][]*transaction{}
	var needCause []*transaction
	for _, tx := range history {
		mustWrite = r.dropSatisfied(mustWrite, tx.last)
		changes := r.state.apply(tx)
		if !tx.byTest {
			r.checkEvents(tx, changes)
		}
		if len(tx.events) == 0 && !tx.byTest {
			continue
		}
		actor, at := tx.origin()
		if actor == setUp {
			continue
		}
		needCause = append(needCause, tx)
		for _, c := range byActor[actor] {
			if !at.Before(c.start) && !at.After(c.end) && r.mayHaveCaused(c, changes) {
				causes[tx], caused[c] = append(causes[tx], c), append(caused[c], tx)
			}
		}
		r.remember(tx, changes, causes[tx])
		if r.checkSeats(tx, changes); !tx.byTest {
			r.checkAdmin(tx, changes, causes[tx])
			r.checkAcceptance(tx, changes, causes[tx])
		}
	}
	mustWrite = r.dropSatisfied(mustWrite, time.Now())

	for _, tx := range unmatched(needCause, causes) {
		r.report("a transaction matches no call but a refused one, or one that has another: %v %v", tx.events, tx.writes)
	}
	for _, c := range unmatched(mustWrite, caused) {
		r.report("an acknowledged change is not stored: %s at %s, %v", c.kind, c.end.Format(time.StampMicro), c.effects)
	}
	for _, c := range calls {
		if c.outcome == unacceptable {
			r.report("a call failed: %s, %v", c.kind, c.err)
		}
		r.checkRefusedSignIn(c)
	}
	r.deletions = nil
	now := time.Now()
	r.abandoned = slices.DeleteFunc(slices.Concat(r.abandoned, calls), func(c *call) bool { return c.end.Before(now) })
	return r.problems
}

// dropSatisfied removes the calls whose effects hold in the present state, which lasted until the given time.
func (r *replay) dropSatisfied(calls []*call, until time.Time) []*call {
	since := r.since
	r.since = until
	return slices.DeleteFunc(calls, func(c *call) bool {
		if c.writes == always || c.start.After(until) || c.end.Before(since) {
			return false
		}
		if c.writes == inSteps {
			if want := c.effects[0].row; r.replaced[[2]string{want["tenant_id"], want["user_id"]}].has(want) {
				return true
			}
		}
		return r.state.holdAll(c.effects, nil)
	})
}

func (r *replay) mayHaveCaused(c *call, changes []change) bool {
	mayStore := c.outcome == acknowledged || c.outcome == unknown || c.outcome == unacceptable ||
		c.writes == inSteps && c.outcome != "USER_LIMIT_EXCEEDED"
	made := slices.ContainsFunc(c.effects, func(e effect) bool { return e.madeBy(changes) })
	switch {
	case !mayStore:
		return false
	case made:
		holds := r.state.holdAll(c.effects, changes)
		c.stored = c.stored || holds
		return holds
	case c.writes == inSteps: // It linked an identity, and held no lock on the assignment.
		return len(changes) == 1 && changes[0].after.has(row{"action": "identity.linked", "tenant_id": c.tenant.id})
	}
	return c.writes == besides && r.state.holdAll(c.effects, changes)
}

func (r *replay) remember(tx *transaction, changes []change, causes []*call) {
	for _, c := range changes {
		if c.table == accounts && c.before.is("is_active") && !c.after.is("is_active") {
			r.endingAccount[c.before["id"]] = committedBy(causes)
		}
		if id := c.row()["id"]; c.table == accounts && c.after == nil {
			r.deletions = append(r.deletions, deletion{r.emails[id], tx.first, committedBy(causes)})
			delete(r.emails, id)
		} else if c.table == accounts && c.after["email"] != c.before["email"] {
			r.emails[id] = append(r.emails[id], c.after["email"])
		}
		if c.table != members {
			continue
		}
		tenantID := c.row()["tenant_id"]
		r.replaced[[2]string{tenantID, c.row()["user_id"]}] = c.before
		for _, cause := range causes {
			if isAdmin(c.before) && tx.hasEvent(row{"action": "user.deleted"}) && cause.end.After(r.erasingAdmin[tenantID]) {
				r.erasingAdmin[tenantID] = cause.end
			}
		}
	}
}

// committedBy returns a time by which the transaction of any of these calls had committed.
func committedBy(calls []*call) (latest time.Time) {
	for _, c := range calls {
		end := c.end
		if c.outcome == unknown {
			end = end.Add(stepTimeout)
		}
		if end.After(latest) {
			latest = end
		}
	}
	return latest
}

// unmatched gives as many as possible a partner of their own among their candidates, and returns the rest.
func unmatched[A, B comparable](all []A, candidates map[A][]B) []A {
	partners := map[B]A{}
	var place func(a A, tried map[B]bool) bool
	place = func(a A, tried map[B]bool) bool {
		for _, b := range candidates[a] {
			if tried[b] {
				continue
			}
			tried[b] = true
			if other, taken := partners[b]; !taken || place(other, tried) {
				partners[b] = a
				return true
			}
		}
		return false
	}
	return slices.DeleteFunc(all, func(a A) bool { return place(a, map[B]bool{}) })
}
