// Package signin turns passwords into sessions, and sessions into callers and tenant tokens.
package signin

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"net/netip"
	"strings"
	"sync"
	"time"

	"github.com/jackc/pgx/v5"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/saasuser"
	"example.com/tenantd/ent/signinsession"
	"example.com/tenantd/internal/auth/access"
	"example.com/tenantd/internal/auth/apikeys"
	"example.com/tenantd/internal/auth/token"
	"example.com/tenantd/internal/base/limit"
	"example.com/tenantd/internal/base/password"
	"example.com/tenantd/internal/db/postgres"
	"example.com/tenantd/internal/rules"
	"example.com/tenantd/internal/rules/locks"
	"example.com/tenantd/internal/rules/store"
)

// Service holds the use cases.
type Service struct {
	Store  *store.Store
	Hasher *password.Hasher
	Keys   *token.Keys
	// Lifetime is how long an access token lasts.
	Lifetime time.Duration
	// RefusalTime is the least time that refusing a password takes. It hides how long the account's
	// hash took to check, which differs for an imported one.
	RefusalTime time.Duration

	setLimits     sync.Once
	signInLimiter limit.Limiter[struct{}]
}

// Session is a new access token and whose it is.
type Session struct {
	token.Token
	Account *ent.SaasUser
}

// Login starts a session. Every wrong guess gets the same answer, after the same time.
func (s *Service) Login(ctx context.Context, email, password string, from netip.Addr) (*Session, error) {
	account, match, err := s.verify(ctx, email, password, from)
	if err != nil {
		return nil, err
	}
	session, err := s.start(ctx, func(*ent.Tx) (*ent.SaasUser, error) { return account, nil })
	if err == nil {
		s.rehash(ctx, account, match)
	}
	return session, err
}

// ChangePassword sets the caller's password, which ends all their sessions, and starts a new one.
func (s *Service) ChangePassword(ctx context.Context, accountID int, current, next string, from netip.Addr) (*Session, error) {
	if err := s.Hasher.Check("newPassword", next); err != nil {
		return nil, err
	}
	account, err := s.Store.SaasUser.Get(ctx, accountID)
	if ent.IsNotFound(err) {
		return nil, access.ErrNotSignedIn
	} else if err != nil {
		return nil, err
	}
	if account, _, err = s.verify(ctx, account.Email, current, from); errors.Is(err, errWrongLogin) {
		return nil, errWrongPassword
	} else if err != nil {
		return nil, err
	}
	hash, err := s.Hasher.Hash(ctx, "newPassword", next)
	if err != nil {
		return nil, err
	}
	return s.start(ctx, func(tx *ent.Tx) (*ent.SaasUser, error) {
		// The password that was checked must still be the account's. The epoch tells, as a rehash leaves it alone.
		locked, err := locks.Account(ctx, tx, saasuser.And(saasuser.ID(accountID), saasuser.SessionEpoch(account.SessionEpoch)))
		if err != nil {
			return nil, err
		}
		if locked == nil {
			return nil, errWrongPassword
		}
		changed, err := locked.Update().SetPasswordHash(hash).Save(ctx)
		if err != nil {
			return nil, err
		}
		// The account may have been locked while this waited for a tenant's table.
		if allowed, err := tx.SaasUser.Query().Where(saasuser.ID(accountID), maySignIn).Exist(ctx); !allowed {
			return nil, cmp.Or(err, error(access.ErrNotSignedIn))
		}
		return changed, nil
	})
}

// start stores a session for the account that prepare returns, in the same transaction.
func (s *Service) start(ctx context.Context, prepare func(*ent.Tx) (*ent.SaasUser, error)) (*Session, error) {
	signer, err := s.Keys.Signer(ctx)
	if err != nil {
		return nil, err
	}
	var session Session
	return &session, s.Store.InTx(ctx, func(tx *ent.Tx) (err error) {
		if session.Account, err = prepare(tx); err != nil {
			return err
		}
		id := rand.Text()
		if session.Token, err = signer.Access(session.Account.ID, id, s.Lifetime); err != nil {
			return err
		}
		deleteExpired(ctx, tx, signinsession.Table)
		return tx.SignInSession.Create().SetID(id).SetUserID(session.Account.ID).SetKeyID(signer.KeyID).
			SetEpoch(session.Account.SessionEpoch).SetExpiresAt(session.ExpiresAt).Exec(ctx)
	})
}

// Logout ends the caller's session, and reports whether they had one.
func (s *Service) Logout(ctx context.Context, caller *access.Caller) (bool, error) {
	_, err := s.Store.SignInSession.Delete().Where(signinsession.ID(caller.SessionID)).Exec(ctx)
	return caller.SessionID != "", err
}

// Authenticate returns who an Authorization header speaks for, or UNAUTHENTICATED. Nothing about
// the session or the account is cached, so a change counts from the next request on any replica.
func (s *Service) Authenticate(ctx context.Context, header string) (*access.Caller, error) {
	scheme, credential, _ := strings.Cut(header, " ")
	if credential = strings.TrimSpace(credential); !strings.EqualFold(scheme, "Bearer") {
		return nil, access.ErrNotSignedIn
	}
	if strings.HasPrefix(credential, apikeys.Prefix) {
		return apikeys.Service{Store: s.Store}.Authenticate(ctx, credential)
	}

	var caller access.Caller
	session, err := s.Keys.Verify(ctx, credential)
	if err == nil {
		caller.SessionID, caller.AccountID = session.ID, session.AccountID
		err = postgres.Get(ctx, s.Store.SQL(), `
			SELECT u.email, u.is_superuser FROM sign_in_sessions s JOIN saas_users u ON u.id = s.user_id
			WHERE s.id = $1 AND u.id = $2 AND s.epoch = u.session_epoch AND s.expires_at > now() AND `+rules.MaySignIn,
			[]any{session.ID, session.AccountID}, &caller.Label, &caller.Superuser)
	}
	switch {
	case errors.Is(err, token.ErrInvalid) || errors.Is(err, pgx.ErrNoRows):
		return nil, access.ErrNotSignedIn
	case err != nil:
		return nil, err
	}
	return &caller, nil
}

// deleteExpired deletes some of a table's expired rows. Whoever adds a row calls it, so no job is needed.
func deleteExpired(ctx context.Context, tx *ent.Tx, table string) {
	tx.SQL().Queue(ctx, "DELETE FROM "+table+" WHERE id IN (SELECT id FROM "+table+
		" WHERE expires_at < now() LIMIT 20 FOR UPDATE SKIP LOCKED)")
}
