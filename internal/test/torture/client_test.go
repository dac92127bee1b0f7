package torture

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/vektah/gqlparser/v2/gqlerror"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
)

// The outcomes of a call, other than a refusal.
const (
	acknowledged = "acknowledged"
	unknown      = "unknown"
	timedOut     = "lock timeout"
	unacceptable = "unacceptable"
)

// refusals are the codes that the operations' collisions explain.
var refusals = []fault.Code{
	fault.UserLimitExceeded, fault.UserAlreadyAssigned, fault.RoleNotFound, fault.TenantInactive, fault.TenantUserNotFound,
	fault.UserNotFound, fault.AlreadyExists, fault.AlreadyInvited, fault.InvitationNotFound, fault.InvalidToken, fault.RateLimited,
}

// call is an operation as its client saw it.
type call struct {
	operation

	kind       string
	caller     credential
	tenant     *tenant
	email      string // Of whoever signs in.
	start, end time.Time
	outcome    string
	err        error
	// stored says that a transaction of this call has been found to make one of its effects true.
	stored bool
}

// client makes one call at a time.
type client struct {
	*workload

	t      *testing.T
	key    credential
	random *rand.Rand

	// These are of the call that is being made.
	*call
	ctx  context.Context
	seen *view
}

func (c *client) run(ctx context.Context) {
	for ctx.Err() == nil {
		c.pause.RLock()
		answered := c.step(context.WithoutCancel(ctx))
		c.pause.RUnlock()
		if !answered {
			time.Sleep(100 * time.Millisecond)
		} else if c.answered.Add(1)%16 == 0 {
			_ = c.look(context.WithoutCancel(ctx)) // During a fault, the last view will do.
		}
	}
}

func (c *client) step(ctx context.Context) (answered bool) {
	for chosen := false; !chosen; {
		chosen = c.choose()
	}
	timeout := stepTimeout
	if c.random.IntN(100) == 0 { // disconnect during the request
		timeout = time.Duration(c.random.IntN(20_000)) * time.Microsecond
	}
	var cancel context.CancelFunc
	c.ctx, cancel = context.WithTimeout(ctx, timeout)
	defer cancel()

	c.start = time.Now()
	c.outcome, c.err = c.send(apitest.NewClient(c.ctx, c.servers[c.random.IntN(2)].Load().URL).WithToken(c.caller.token))
	c.end, c.send = time.Now(), nil
	if c.outcome == unknown && c.ctx.Err() != nil {
		c.end = c.end.Add(stepTimeout) // The server may still commit.
		if timeout == stepTimeout {
			c.outcome = unacceptable
		}
	}

	c.mu.Lock()
	defer c.mu.Unlock()
	c.calls = append(c.calls, c.call)
	return c.outcome != unknown
}

// outcomeOf accepts the usual refusals, and those that are given.
func outcomeOf(err error, also ...fault.Code) (string, error) {
	if err == nil {
		return acknowledged, nil
	}
	if _, answered := errors.AsType[gqlerror.List](err); !answered {
		return unknown, err
	}
	switch code := (apitest.Result[any]{Err: err}).Code(); {
	case code == fault.Unavailable:
		return whyUnavailable(err.Error()), err
	case slices.Contains(refusals, code), slices.Contains(also, code):
		return string(code), nil
	}
	return unacceptable, err
}

func whyUnavailable(message string) string {
	switch {
	case strings.Contains(message, "deadlock"), strings.Contains(message, "own tables"):
		return unacceptable
	case strings.Contains(message, " lock"):
		return timedOut
	}
	return unknown
}
