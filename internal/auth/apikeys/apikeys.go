// Package apikeys manages the long-lived credentials with which scripts act as a superuser.
package apikeys

import (
	"context"
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"time"

	"github.com/jackc/pgx/v5"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/apikey"
	"example.com/tenantd/internal/auth/access"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/base/text"
	"example.com/tenantd/internal/db/postgres"
	"example.com/tenantd/internal/rules"
	"example.com/tenantd/internal/rules/credentials"
	"example.com/tenantd/internal/rules/locks"
	"example.com/tenantd/internal/rules/store"
)

// Prefix starts every secret. It tells a key from a JWT, and lets secret scanners find one.
const Prefix = "tenantd_"

// Service holds the use cases.
type Service struct{ Store *store.Store }

// All returns every key, by id.
func (s Service) All(ctx context.Context) ([]*ent.APIKey, error) {
	return s.Store.APIKey.Query().Order(apikey.ByID()).All(ctx)
}

// Create makes a key for the caller. Its secret is not stored, so this is the only time that it is
// known. If the caller is a key, the new one is its child and expires no later.
func (s Service) Create(ctx context.Context, caller *access.Caller, name string, expiresAt *time.Time) (key *ent.APIKey, secret string, err error) {
	if name, err = text.Name("name", name); err != nil {
		return nil, "", err
	}
	if expiresAt != nil && !expiresAt.After(time.Now()) {
		return nil, "", fault.Invalid("expiresAt", "Set expiresAt to a time in the future, or leave it out.")
	}
	secret = Prefix + rand.Text() + rand.Text()
	err = s.Store.InTx(ctx, func(tx *ent.Tx) error {
		parentExpiry, err := confirm(ctx, tx, caller)
		if err != nil {
			return err
		}
		create := tx.APIKey.Create().SetOwnerID(caller.AccountID).SetName(name).SetSecretHash(hash(secret)).SetNillableExpiresAt(expiresAt)
		if caller.KeyID != 0 {
			create.SetParentID(caller.KeyID)
		}
		if parentExpiry != nil && (expiresAt == nil || expiresAt.After(*parentExpiry)) {
			create.SetExpiresAt(*parentExpiry)
		}
		key, err = create.Save(ctx)
		return err
	})
	return key, secret, err
}

// confirm identifies the caller again under the lock that revoking takes, so that a request which was
// under way as they lost their access leaves no key behind. It returns the calling key's expiry, if any.
func confirm(ctx context.Context, tx *ent.Tx, caller *access.Caller) (expiresAt *time.Time, err error) {
	// The foreign key will need this lock, which must not be waited for while holding the next.
	tx.SQL().Queue(ctx, "SELECT FROM saas_users WHERE id = $1 FOR KEY SHARE", caller.AccountID)
	locks.Access(ctx, tx)
	var superuser bool
	err = postgres.Get(ctx, tx.SQL(), `
		SELECT u.is_superuser, k.expires_at FROM saas_users u
		LEFT JOIN api_keys k ON k.id = $2
		LEFT JOIN sign_in_sessions s ON s.id = $3 AND s.epoch = u.session_epoch
		WHERE u.id = $1 AND (k.id IS NOT NULL OR s.id IS NOT NULL) AND `+rules.MaySignIn,
		[]any{caller.AccountID, caller.KeyID, caller.SessionID}, &superuser, &expiresAt)
	if errors.Is(err, pgx.ErrNoRows) {
		return nil, access.ErrNotSignedIn
	} else if err != nil {
		return nil, err
	}
	now := *caller
	now.Superuser = superuser
	return expiresAt, access.Check(&now, "Mutation", "createApiKey")
}

// Revoke deletes a key and all that descend from it, and reports whether there was one.
func (s Service) Revoke(ctx context.Context, id int) (revoked bool, err error) {
	err = s.Store.InTx(ctx, func(tx *ent.Tx) error {
		revoked, err = credentials.RevokeKey(ctx, tx, id)
		return err
	})
	return revoked && err == nil, err
}

// Authenticate returns who a secret acts as. A key has its owner's present rights.
func (s Service) Authenticate(ctx context.Context, secret string) (*access.Caller, error) {
	var caller access.Caller
	var usedLately bool
	err := postgres.Get(ctx, s.Store.SQL(), `
		SELECT k.id, u.id, 'API key "' || k.name || '" of ' || u.email, u.is_superuser,
			coalesce(k.last_used_at > now() - interval '1 minute', false)
		FROM api_keys k JOIN saas_users u ON u.id = k.owner_id
		WHERE k.secret_hash = $1 AND (k.expires_at IS NULL OR k.expires_at > now()) AND `+rules.MaySignIn,
		[]any{hash(secret)}, &caller.KeyID, &caller.AccountID, &caller.Label, &caller.Superuser, &usedLately)
	if errors.Is(err, pgx.ErrNoRows) {
		return nil, access.ErrNotSignedIn
	}
	if err == nil && !usedLately {
		_, err = s.Store.SQL().Exec(ctx,
			"UPDATE api_keys SET last_used_at = now() WHERE id = (SELECT id FROM api_keys WHERE id = $1 FOR NO KEY UPDATE SKIP LOCKED)", caller.KeyID)
	}
	if err != nil {
		return nil, err
	}
	return &caller, nil
}

// hash can be a fast one: a secret is 260 random bits, not something a person chose.
func hash(secret string) string {
	sum := sha256.Sum256([]byte(secret))
	return hex.EncodeToString(sum[:])
}
