package token

import (
	"context"
	"errors"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/signingkey"
	"example.com/tenantd/internal/rules/audit"
	"example.com/tenantd/internal/rules/locks"
)

var errRotateFile = errors.New("the signing key is given as a file; to rotate it, replace the file and restart")

// Rotate signs with a new key from now on, and returns its id. The old key's private half is
// deleted; its public half stays for as long as its tokens do, so nobody is signed out. It only
// ever replaces a stored private key, and never adds the first.
func (k *Keys) Rotate(ctx context.Context) (id string, err error) {
	if k.file != nil {
		return "", errRotateFile
	}
	err = k.store.InTx(ctx, func(tx *ent.Tx) error {
		old, err := k.lockCurrent(ctx, tx)
		if errors.Is(err, errFileMissing) {
			return errRotateFile
		} else if err != nil {
			return err
		}
		tx.SQL().Queue(ctx, "UPDATE signing_keys SET private_key = NULL, retired_at = now() WHERE id = $1", old.KeyID)
		signer, err := k.generate(ctx, tx)
		if err != nil {
			return err
		}
		id = signer.KeyID
		recordRotation(tx, old.KeyID, id)
		return nil
	})
	return id, err
}

// RevokeOld deletes every key but the one that signs now, which ends all their tokens, and returns
// their ids. It is for a key that has leaked.
func (k *Keys) RevokeOld(ctx context.Context) (ids []string, err error) {
	err = k.store.InTx(ctx, func(tx *ent.Tx) error {
		signer, err := k.lockCurrent(ctx, tx)
		if err != nil {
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

// lockCurrent returns the key that the server signs with. It refuses if this process has other
// settings than the server, and so would take another key for it.
func (k *Keys) lockCurrent(ctx context.Context, tx *ent.Tx) (*Signer, error) {
	locks.Name(ctx, tx, signingkey.Table)
	asFile, err := tx.SigningKey.Query().Where(inUseAsFile).Exist(ctx)
	if err != nil {
		return nil, err
	}
	signer, err := k.current(ctx, tx.Client())
	switch {
	case err != nil:
		return nil, err
	case k.file == nil && asFile:
		return nil, errFileMissing
	case signer != nil:
		return signer, nil
	case k.file != nil:
		return nil, errors.New("no server signs with the key in TENANTD_SIGNING_KEY_FILE; set it as for the server, or restart the server with this file first")
	}
	return nil, errors.New("there is no signing key yet; the server makes one at the first sign-in")
}

// DeleteSpent deletes the keys whose sessions have expired, and that have been retired for well over
// the life of a tenant token.
func (k *Keys) DeleteSpent(ctx context.Context) error {
	return k.store.InTx(ctx, func(tx *ent.Tx) error {
		locks.Name(ctx, tx, signingkey.Table)
		tx.SQL().Queue(ctx, `
			DELETE FROM signing_keys k WHERE retired_at < now() - interval '1 hour'
				AND NOT EXISTS (SELECT FROM sign_in_sessions WHERE key_id = k.id AND expires_at > now())`)
		return nil
	})
}

func recordRotation(tx *ent.Tx, from, to string) {
	audit.Record(tx, audit.Event{Action: "signing_key.rotated", Changes: audit.Changes{{Field: "keyId", From: from, To: to}}})
}
