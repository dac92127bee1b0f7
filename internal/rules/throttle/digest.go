package throttle

import (
	"context"
	"crypto/sha256"
	"encoding/hex"

	"example.com/tenantd/internal/db/postgres"
)

// salt is random for each installation, so a counter's id cannot be looked up in a table of digests,
// or matched with another installation's.
type salt string

func loadSalt(ctx context.Context, q postgres.Querier) (salt, error) {
	var value string
	err := postgres.Get(ctx, q, "SELECT value FROM tenantd_settings WHERE id = 'sign_in_salt'", nil, &value)
	return salt(value), err
}

// digest stands for an email or an address. It hashes twice, because that let a migration salt the
// digests that were already stored.
func (s salt) digest(value string) string { return unsalted(string(s) + unsalted(value)) }

func unsalted(value string) string {
	sum := sha256.Sum256([]byte(value))
	return hex.EncodeToString(sum[:16])
}
