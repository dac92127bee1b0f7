package torture

import (
	"context"
	"crypto/rand"
	"encoding/json"
	"errors"
	mathrand "math/rand/v2"
	"strings"
	"time"

	"github.com/vektah/gqlparser/v2/gqlerror"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
)

// The outcomes of a call, other than a refusal's code.
const (
	acknowledged = "acknowledged"
	unknown      = "unknown"
	timedOut     = "lock timeout"
	unacceptable = "unacceptable"
)

// call is an operation as its client saw it. Its key and its span of time identify its audit event.
type call struct {
	operation

	key        string
	start, end time.Time
	outcome    string
	err        error
}

// client makes one call at a time, with an API key of its own.
type client struct {
	*workload

	deployment   *deployment
	random       *mathrand.Rand
	key, keyName string
}

func (c *client) run(ctx context.Context) {
	for ctx.Err() == nil {
		c.pause.RLock()
		answered := c.step(context.WithoutCancel(ctx))
		c.pause.RUnlock()
		if answered {
			c.answered.Add(1)
		} else {
			time.Sleep(20 * time.Millisecond)
		}
	}
}

func (c *client) step(ctx context.Context) (answered bool) {
	timeout := stepTimeout
	if c.random.IntN(100) == 0 { // disconnect during the request
		timeout = time.Duration(c.random.IntN(20_000)) * time.Microsecond
	}
	ctx, cancel := context.WithTimeout(ctx, timeout)
	defer cancel()
	api := apitest.NewClient(ctx, c.deployment.servers[c.random.IntN(2)].Load().URL)
	if c.key == "" {
		c.keyName = rand.Text()
		created := api.WithToken(c.deployment.env.Admin.Token).CreateAPIKey(c.keyName, nil)
		if created.Err != nil {
			return false
		}
		c.key = created.Value.Secret
	}

	made := call{operation: c.choose(), key: c.keyName, start: time.Now()}
	result := made.send(api.WithToken(c.key))
	made.end, made.outcome, made.err = time.Now(), outcomeOf(result), result.Err
	if result.Err != nil && ctx.Err() != nil {
		// The server may still commit, so no later call uses this key: its event could be taken for theirs.
		made.end, c.key = made.end.Add(24*time.Hour), ""
		if timeout == stepTimeout {
			made.outcome = unacceptable
		}
	}
	var data struct{ AssignUser struct{ UserID json.Number } }
	if json.Unmarshal([]byte(result.Value), &data) == nil && data.AssignUser.UserID != "" {
		id, _ := data.AssignUser.UserID.Int64()
		c.people[made.person].Store(id)
		made.effects[0].row["user_id"] = id
	}
	made.send = nil

	c.mu.Lock()
	defer c.mu.Unlock()
	c.calls = append(c.calls, made)
	return made.outcome != unknown
}

func outcomeOf(result apitest.Result[string]) string {
	if result.Err == nil {
		return acknowledged
	}
	if _, answered := errors.AsType[gqlerror.List](result.Err); !answered {
		return unknown
	}
	switch code := result.Code(); code {
	case fault.Unavailable:
		if message := result.Err.Error(); strings.Contains(message, "deadlock") {
			return unacceptable
		} else if strings.Contains(message, " lock") {
			return timedOut
		}
		return unknown
	case fault.UserLimitExceeded, fault.UserAlreadyAssigned, fault.RoleNotFound, fault.TenantInactive,
		fault.TenantUserNotFound, fault.UserNotFound, fault.AlreadyExists:
		return string(code)
	default:
		return unacceptable
	}
}
