package signin

import (
	"context"
	"errors"
	"net/netip"
	"time"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/saasuser"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/base/text"
)

var (
	errWrongLogin    = fault.New(fault.InvalidCredentials, "The email or password is wrong. Check both and try again.")
	errWrongPassword = fault.New(fault.InvalidCredentials, "The current password is wrong. Check it and try again.").
				With("field", "currentPassword")
)

// verify returns the active account with this email and password. An unknown email takes the same
// steps as a known one.
func (s *Service) verify(ctx context.Context, email, password string, from netip.Addr) (*ent.SaasUser, error) {
	release, err := s.waitToCheck(ctx)
	if err != nil {
		return nil, err
	}
	refusal := time.NewTimer(s.RefusalTime)
	defer refusal.Stop()
	account, err := s.check(ctx, email, password, from)
	release()
	if errors.Is(err, errWrongLogin) {
		select {
		case <-refusal.C:
		case <-ctx.Done():
		}
	}
	return account, err
}

func (s *Service) check(ctx context.Context, input, password string, from netip.Addr) (*ent.SaasUser, error) {
	email, _ := text.Email(input) // A malformed one becomes "", which no account has.
	attempt := newAttempt(email, from)
	if err := attempt.charge(ctx, s.Store); err != nil {
		return nil, err
	}
	account, err := s.Store.SaasUser.Query().Where(saasuser.Email(email)).Only(ctx)
	if ent.IsNotFound(err) {
		account = &ent.SaasUser{}
	} else if err != nil {
		return nil, err
	}
	match, err := s.Hasher.Verify(ctx, account.PasswordHash, password)
	if err != nil {
		return nil, err
	}
	if match == nil || !account.IsActive {
		return nil, errWrongLogin
	}
	return account, attempt.refund(ctx, s.Store)
}

const (
	// maxRunning is well below the throttle's limits, so that a burst of right passwords, each counted
	// as a failure until it is checked, does not trip them.
	maxRunning = 3
	maxWaiting = 128
)

// waitToCheck lets a few sign-ins be checked at a time and a few more wait, and refuses the rest at once.
func (s *Service) waitToCheck(ctx context.Context) (release func(), err error) {
	s.setLimits.Do(func() { s.signInLimiter.Running, s.signInLimiter.Waiting = maxRunning, maxWaiting })
	if release, err = s.signInLimiter.Acquire(ctx, struct{}{}); err != nil {
		return nil, fault.New(fault.RateLimited,
			"More than %d sign-ins are waiting. Try again in a few seconds.", maxWaiting).With("retryAfter", 5)
	}
	return release, nil
}
