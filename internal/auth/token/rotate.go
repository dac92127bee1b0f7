package token

import (
	"context"
	"errors"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/signingkey"
	"example.com/tenantd/internal/rules/audit"
	"example.com/tenantd/internal/rules/locks"
)

// An old key goes once a successor has signed for longer than a tenant token lives, and its own
// sessions have expired.
const deleteSpent = `
	DELETE FROM signing_keys k
	WHERE private_key IS NULL
		AND EXISTS (SELECT FROM signing_keys WHERE created_at > k.created_at AND created_at < now() - interval '1 hour')
		AND NOT EXISTS (SELECT FROM sign_in_sessions WHERE key_id = k.id AND expires_at > now())`

// Rotate signs with a new key from now on, and returns its id. The old key's private half is
// deleted; its public half stays for as long as its tokens do, so nobody is signed out.
func (k *Keys) Rotate(ctx context.Context) (id string, err error) {
	if k.file != nil {
		return "", errors.New("the signing key is given as a file; to rotate it, replace the file and restart")
	}
	err = k.store.InTx(ctx, func(tx *ent.Tx) error {
		locks.Name(ctx, tx, signingkey.Table)
		old, err := tx.SigningKey.Query().Where(signingkey.PrivateKeyNotNil()).OnlyID(ctx)
		if err != nil {
			return err
		}
		tx.SQL().Queue(ctx, deleteSpent)
		if err := tx.SigningKey.UpdateOneID(old).ClearPrivateKey().Exec(ctx); err != nil {
			return err
		}
		signer, err := k.add(ctx, tx)
		if err != nil {
			return err
		}
		id = signer.KeyID
		audit.Record(tx, audit.Event{Action: "signing_key.rotated", Changes: audit.Changes{{Field: "keyId", From: old, To: id}}})
		return nil
	})
	return id, err
}

// RevokeOld deletes every key but the one that signs now, which ends all their tokens, and returns
// their ids. It is for a key that has leaked.
func (k *Keys) RevokeOld(ctx context.Context) (ids []string, err error) {
	err = k.store.InTx(ctx, func(tx *ent.Tx) error {
		locks.Name(ctx, tx, signingkey.Table)
		signer, err := k.current(ctx, tx.Client())
		if err != nil || signer == nil {
			return err
		}
		if ids, err = tx.SigningKey.Query().Where(signingkey.IDNEQ(signer.KeyID)).IDs(ctx); len(ids) == 0 {
			return err
		}
		audit.Record(tx, audit.Event{Action: "signing_key.revoked", Changes: audit.Changes{{Field: "keyIds", From: ids}}})
		_, err = tx.SigningKey.Delete().Where(signingkey.IDIn(ids...)).Exec(ctx)
		return err
	})
	return ids, err
}
