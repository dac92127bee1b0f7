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

// Create makes a key. Its secret is not stored, so this is the only time that it is known.
func (s Service) Create(ctx context.Context, ownerID int, name string, expiresAt *time.Time) (key *ent.APIKey, secret string, err error) {
	if name, err = text.Name("name", name); err != nil {
		return nil, "", err
	}
	if expiresAt != nil && !expiresAt.After(time.Now()) {
		return nil, "", fault.Invalid("expiresAt", "Set expiresAt to a time in the future, or leave it out.")
	}
	secret = Prefix + rand.Text() + rand.Text()
	err = s.Store.InTx(ctx, func(tx *ent.Tx) error {
		key, err = tx.APIKey.Create().SetOwnerID(ownerID).SetName(name).SetSecretHash(hash(secret)).SetNillableExpiresAt(expiresAt).Save(ctx)
		return err
	})
	return key, secret, err
}

// Revoke deletes a key, and reports whether there was one.
func (s Service) Revoke(ctx context.Context, id int) (bool, error) {
	err := s.Store.InTx(ctx, func(tx *ent.Tx) error { return tx.APIKey.DeleteOneID(id).Exec(ctx) })
	return err == nil, ent.MaskNotFound(err)
}

// Authenticate returns who a secret acts as. A key has its owner's present rights.
func (s Service) Authenticate(ctx context.Context, secret string) (*access.Caller, error) {
	var caller access.Caller
	var id int
	var usedLately bool
	err := postgres.Get(ctx, s.Store.SQL(), `
		SELECT k.id, u.id, 'API key "' || k.name || '" of ' || u.email, u.is_superuser,
			coalesce(k.last_used_at > now() - interval '1 minute', false)
		FROM api_keys k JOIN saas_users u ON u.id = k.owner_id
		WHERE k.secret_hash = $1 AND u.is_active AND (k.expires_at IS NULL OR k.expires_at > now())`,
		[]any{hash(secret)}, &id, &caller.AccountID, &caller.Label, &caller.Superuser, &usedLately)
	if errors.Is(err, pgx.ErrNoRows) {
		return nil, access.ErrNotSignedIn
	}
	if err == nil && !usedLately {
		_, err = s.Store.SQL().Exec(ctx,
			"UPDATE api_keys SET last_used_at = now() WHERE id = (SELECT id FROM api_keys WHERE id = $1 FOR UPDATE SKIP LOCKED)", id)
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
