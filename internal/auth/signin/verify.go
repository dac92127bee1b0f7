package signin

import (
	"context"
	"errors"
	"net/netip"
	"sync"
	"sync/atomic"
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
	leave, err := s.lobby.enter(ctx)
	if err != nil {
		return nil, err
	}
	refusal := time.NewTimer(s.RefusalTime)
	defer refusal.Stop()
	account, err := s.check(ctx, email, password, from)
	leave()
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
	matches, err := s.Hasher.Verify(ctx, account.PasswordHash, password)
	if err != nil {
		return nil, err
	}
	if !matches || !account.IsActive {
		return nil, errWrongLogin
	}
	return account, attempt.refund(ctx, s.Store)
}

const (
	// lobbyWidth is well below the throttle's limits, so that a burst of right passwords, each
	// charged until it is checked, does not trip them.
	lobbyWidth = 3
	lobbyQueue = 128
)

// lobby lets a few sign-ins be checked at a time and a few more wait, and turns the rest away at once.
type lobby struct {
	once    sync.Once
	inside  chan struct{}
	waiting atomic.Int32
}

func (l *lobby) enter(ctx context.Context) (leave func(), err error) {
	l.once.Do(func() { l.inside = make(chan struct{}, lobbyWidth) })
	defer l.waiting.Add(-1)
	if l.waiting.Add(1) <= lobbyQueue {
		select {
		case l.inside <- struct{}{}:
			return func() { <-l.inside }, nil
		case <-ctx.Done():
		}
	}
	return nil, fault.New(fault.RateLimited,
		"More than %d sign-ins are waiting. Try again in a few seconds.", lobbyQueue).With("retryAfter", 5)
}
