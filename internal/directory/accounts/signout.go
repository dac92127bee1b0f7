package accounts

import (
	"context"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/rules/audit"
	"example.com/tenantd/internal/rules/credentials"
)

// SignOut ends an account's sessions and revokes its API keys.
func (s Service) SignOut(ctx context.Context, id int) error {
	return s.Store.InTx(ctx, func(tx *ent.Tx) error {
		if err := requireAccount(ctx, tx, id); err != nil {
			return err
		}
		if err := credentials.EndSessions(ctx, tx, id); err != nil {
			return err
		}
		_, err := credentials.RevokeKeysOf(ctx, tx, id, "owner signed out")
		audit.Record(tx, audit.Event{Action: "user.signed_out", UserID: id})
		return err
	})
}
