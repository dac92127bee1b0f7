package signin

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"net/netip"

	"entgo.io/ent/dialect/sql"
	"github.com/jackc/pgx/v5"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/signincounter"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/db/postgres"
	"example.com/tenantd/internal/rules/store"
)

// Failed attempts allowed in a window of 15 minutes. The last two do not apply at an address from
// which the account has signed in lately, so strangers elsewhere cannot lock its owner out.
const (
	perAccountAndAddress = 10
	perAccount           = 50
	perAddress           = 100
)

// attempt names the counters of one try at a password. They are in the database, so replicas share
// them, and they hold digests, so they store no email or address.
type attempt struct{ pair, account, address, familiar string }

func newAttempt(email string, from netip.Addr) attempt {
	network := from.Unmap().String()
	if prefix, err := from.Prefix(64); err == nil && from.Unmap().Is6() {
		network = prefix.String() // One IPv6 host has a whole /64.
	}
	account, address := digest(email), digest(network)
	return attempt{
		pair:     account + "/" + address,
		account:  account + "/",
		address:  "/" + address,
		familiar: "familiar/" + account + "/" + address,
	}
}

func digest(value string) string {
	sum := sha256.Sum256([]byte(value))
	return hex.EncodeToString(sum[:16])
}

// charge counts the attempt as failed before it is checked, so simultaneous guesses cannot outrun
// the count. An attempt that it refuses is rolled back, and so does not prolong anything.
func (a attempt) charge(ctx context.Context, store *store.Store) error {
	type counter struct {
		ID                    string
		Attempts, SecondsLeft int
		Familiar              bool
	}
	limits := map[string]int{a.pair: perAccountAndAddress, a.account: perAccount, a.address: perAddress}
	return store.InTx(ctx, func(tx *ent.Tx) error {
		counters, err := postgres.Select(ctx, tx.SQL(), pgx.RowToStructByPos[counter], `
			INSERT INTO sign_in_counters AS c (id, attempts, expires_at)
			SELECT unnest($1::text[]), 1, now() + interval '15 minutes'
			ON CONFLICT (id) DO UPDATE SET
				attempts = CASE WHEN c.expires_at > now() THEN c.attempts + 1 ELSE 1 END,
				expires_at = CASE WHEN c.expires_at > now() THEN c.expires_at ELSE excluded.expires_at END
			RETURNING id, attempts, ceil(extract(epoch FROM expires_at - now()))::int,
				EXISTS (SELECT FROM sign_in_counters WHERE id = $2 AND expires_at > now())`,
			[]string{a.address, a.account, a.pair}, a.familiar)
		wait := 0
		for _, c := range counters {
			if c.Attempts > limits[c.ID] && (c.ID == a.pair || !c.Familiar) {
				wait = max(wait, c.SecondsLeft)
			}
		}
		if wait > 0 {
			return fault.New(fault.RateLimited, "Too many sign-ins have failed. Try again in %d min.", (wait+59)/60).With("retryAfter", wait)
		}
		deleteExpired(ctx, tx, signincounter.Table)
		return err
	})
}

// refund takes back the charge for a right password, and remembers the address as the owner's. It
// locks the counters in the order that charge does.
func (a attempt) refund(ctx context.Context, store *store.Store) error {
	return store.InTx(ctx, func(tx *ent.Tx) error {
		for _, id := range []string{a.address, a.account} {
			tx.SQL().Queue(ctx, "UPDATE sign_in_counters SET attempts = greatest(attempts - 1, 0) WHERE id = $1", id)
		}
		tx.SQL().Queue(ctx, "DELETE FROM sign_in_counters WHERE id = $1", a.pair)
		tx.SQL().Queue(ctx, `
			INSERT INTO sign_in_counters (id, attempts, expires_at) VALUES ($1, 0, now() + interval '90 days')
			ON CONFLICT (id) DO UPDATE SET expires_at = excluded.expires_at`, a.familiar)
		return nil
	})
}

// Unlock forgets the failed attempts at an account, from all addresses.
func (s *Service) Unlock(ctx context.Context, account *ent.SaasUser) error {
	_, err := s.Store.SignInCounter.Delete().Where(func(q *sql.Selector) {
		q.Where(sql.HasPrefix(signincounter.FieldID, digest(account.Email)+"/"))
	}).Exec(ctx)
	return err
}
