package signin

import (
	"context"
	"log/slog"
	"time"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/base/password"
	"example.com/tenantd/internal/rules/hooks"
)

// rehashWait is the longest that a sign-in waits for a lock in order to replace a hash.
const rehashWait = 50 * time.Millisecond

// rehash replaces a hash that is not in the configured form. If a tenant's table is locked or refuses
// the new one, the old one stays everywhere, and the next sign-in tries again.
func (s *Service) rehash(ctx context.Context, account *ent.SaasUser, match *password.Match) {
	hash, err := s.Hasher.Rehash(ctx, match)
	if err == nil && hash != "" {
		err = s.Store.TryOnce(ctx, rehashWait, func(tx *ent.Tx) error { return hooks.Rehash(ctx, tx, account, hash) })
	}
	if err != nil {
		slog.InfoContext(ctx, "a password hash keeps its old form", "account", account.ID, "error", err)
	}
}
