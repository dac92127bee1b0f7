package torture

import (
	"crypto/rand"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strings"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/oidctest"
)

// scim sends a request as the tenant's directory, and accepts these statuses as refusals.
func (c *client) scim(want effect, send func(apitest.Directory) apitest.SCIMAnswer, refusals ...int) *operation {
	c.caller = c.tenant.directory
	return &operation{effects: []effect{want}, writes: besides, send: func(api *apitest.Client) (string, error) {
		answer := send(apitest.Directory{Client: api})
		switch status := answer.Status; {
		case answer.Err != nil:
			return unknown, answer.Err
		case status < http.StatusMultipleChoices:
			if status == http.StatusCreated {
				want.row["scim_id"] = decode[apitest.SCIMResource](apitest.Result[string]{Value: answer.Body}).ID
			}
			return acknowledged, nil
		case status == http.StatusServiceUnavailable:
			return whyUnavailable(answer.Body), errors.New(answer.Body)
		case slices.Contains(refusals, status) && strings.Contains(answer.Body, " seats"):
			return string(fault.UserLimitExceeded), nil
		case slices.Contains(refusals, status):
			return fmt.Sprint("SCIM ", status), nil
		}
		return unacceptable, errors.New(answer.Body)
	}}
}

var notAdded = []int{http.StatusBadRequest, http.StatusNotFound, http.StatusConflict, fault.TenantInactive.Status()}

func (c *client) provision() *operation {
	email := c.someEmail()
	return c.scim(c.member(row{"is_active": "true"}), func(d apitest.Directory) apitest.SCIMAnswer { return d.Post(email) }, notAdded...)
}

// scimID is that of the directory's record of a member, or else that of their assignment.
func (c *client) scimID(member person) string {
	if record, managed := c.find(c.seen.Directory, func(r person) bool { return r.User == member.User }); managed {
		return record.ID
	}
	return member.ID
}

// deprovision may be refused only for someone who is no longer there.
func (c *client) deprovision() *operation {
	return c.about(c.seen.Members, isActive, func(m person) *operation {
		id := c.scimID(m)
		return c.scim(none(c.member(row{"scim_id": id, "is_active": "true"})),
			func(d apitest.Directory) apitest.SCIMAnswer { return d.SetActive(id, false) }, http.StatusNotFound)
	})
}

// reprovision also brings back those who were removed by hand.
func (c *client) reprovision() *operation {
	return c.about(c.seen.Directory, func(r person) bool {
		_, seated := c.find(c.seen.Members, func(m person) bool { return m.User == r.User && m.Active })
		return !seated
	}, func(r person) *operation {
		return c.scim(c.member(row{"scim_id": r.ID, "is_active": "true"}),
			func(d apitest.Directory) apitest.SCIMAnswer { return d.SetActive(r.ID, true) }, notAdded...)
	})
}

func (c *client) deleteFromDirectory() *operation {
	return c.about(c.seen.Members, anyone, func(m person) *operation {
		id := c.scimID(m)
		return c.scim(none(c.member(row{"scim_id": id})),
			func(d apitest.Directory) apitest.SCIMAnswer { return d.Send(http.MethodDelete, "/Users/"+id, "") }, http.StatusNotFound)
	})
}

// join favours those who are invited, since whoever was removed cannot join otherwise.
func (c *client) join() *operation {
	if invited, found := c.find(c.seen.Invitations, isActive); found && c.random.IntN(2) == 0 {
		return c.signIn(invited.Email)
	}
	return c.signIn(c.someEmail())
}

// signIn goes through the tenant's identity provider, and keeps the session.
func (c *client) signIn(email string) *operation {
	subject := rand.Text()
	if identity, linked := c.find(c.seen.Identities, func(i person) bool { return i.Email == email }); linked {
		subject = identity.ID
	}
	c.caller, c.email = credential{actor: singleSignOn}, email
	joined := c.member(row{"is_active": "true"})
	return &operation{effects: []effect{joined}, writes: inSteps, send: func(api *apitest.Client) (string, error) {
		step := api.StartSingleSignOn(c.tenant.slug, "", "")
		if step.Err == nil {
			step.Value.URL = c.provider.Authorize(c.t, step.Value.URL, oidctest.Person(subject, email))
			step = api.Return(step.Value)
		}
		if step.Err != nil {
			return outcomeOf(step.Err, fault.InvalidInput) // The tenant is suspended.
		} else if reason := step.Value.Error; reason == "rejected" || reason == "denied" {
			return unacceptable, errors.New(reason)
		} else if reason != "" { // A lost database gives "server_error".
			return unknown, errors.New(reason)
		}
		result := api.Query("mutation($c:String!,$v:String!){s:finishSingleSignOn(code:$c,verifier:$v){accessToken user{id}}}",
			vars{"c": step.Value.Code, "v": step.Value.Verifier})
		if result.Err == nil {
			session := decode[map[string]struct {
				AccessToken string
				User        struct{ ID string }
			}](result)["s"]
			joined.row["user_id"] = session.User.ID
			c.tenant.sessions.Store(email, credential{session.AccessToken, accountActor + session.User.ID})
		}
		return outcomeOf(result.Err, fault.Forbidden, fault.InvalidCredentials) // The account may have just been deleted.
	}}
}
