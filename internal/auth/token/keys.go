package token

import (
	"context"
	"crypto/ecdsa"
	"fmt"
	"regexp"
	"sync"
	"time"

	"github.com/golang-jwt/jwt/v5"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/signingkey"
	"example.com/tenantd/internal/base/text"
	"example.com/tenantd/internal/rules/locks"
	"example.com/tenantd/internal/rules/store"
)

// Keys are the signing keys, which replicas share through the database. A key that is given as a
// file has only its public half there, so its tokens stay valid after the file is replaced.
type Keys struct {
	store  *store.Store
	issuer string
	file   *Signer
	// public remembers keys by id. It cannot accept a revoked token, since deleting a key deletes
	// its sessions, and those are read on each request.
	public   sync.Map
	verified verified
}

// Open loads the key in keyFile, unless that is empty. It writes nothing, so a command that is run
// with other settings than the server's cannot add a trusted key.
func Open(store *store.Store, issuer, keyFile string) (*Keys, error) {
	k := &Keys{store: store, issuer: issuer}
	if keyFile != "" {
		content, err := text.ReadFile(keyFile)
		if err == nil {
			k.file, err = k.parseSigner(content)
		}
		if err != nil {
			return nil, fmt.Errorf("cannot use the signing key file %s: %w", keyFile, err)
		}
	}
	return k, nil
}

// Signer returns the key to sign with now. It asks the database, so a rotation reaches every
// replica at once. Only this stores an installation's first private key.
func (k *Keys) Signer(ctx context.Context) (signer *Signer, err error) {
	if signer, err = k.current(ctx, k.store.Client); signer != nil || err != nil {
		return signer, err
	}
	err = k.store.InTx(ctx, func(tx *ent.Tx) error {
		locks.Name(ctx, tx, signingkey.Table)
		if signer, err = k.current(ctx, tx.Client()); signer != nil || err != nil {
			return err
		}
		if signer = k.file; signer != nil {
			return k.publishFile(ctx, tx)
		}
		signer, err = k.storeFirst(ctx, tx)
		return err
	})
	return signer, err
}

// current returns nil if the database lacks the key, or has it as retired.
func (k *Keys) current(ctx context.Context, client *ent.Client) (*Signer, error) {
	if k.file != nil {
		if known, err := client.SigningKey.Query().Where(signingkey.ID(k.file.KeyID), signingkey.RetiredAtIsNil()).Exist(ctx); !known {
			return nil, err
		}
		return k.file, nil
	}
	key, err := client.SigningKey.Query().Where(signingkey.PrivateKeyNotNil()).Only(ctx)
	if err != nil {
		return nil, ent.MaskNotFound(err)
	}
	return k.parseSigner([]byte(*key.PrivateKey))
}

// storeFirst stores a private key where there is none. If the installation has signed with a file so far, that is a rotation,
// and the audit log shows it.
func (k *Keys) storeFirst(ctx context.Context, tx *ent.Tx) (*Signer, error) {
	files, err := tx.SigningKey.Query().Where(inUseAsFile).IDs(ctx)
	if err != nil {
		return nil, err
	}
	signer, err := k.generate(ctx, tx)
	if err != nil {
		return nil, err
	}
	for _, id := range files {
		recordRotation(tx, id, signer.KeyID)
	}
	return signer, tx.SigningKey.Update().Where(inUseAsFile).SetRetiredAt(time.Now()).Exec(ctx)
}

// generate stores a whole new key.
func (k *Keys) generate(ctx context.Context, tx *ent.Tx) (*Signer, error) {
	private, err := generatePEM()
	if err != nil {
		return nil, err
	}
	signer, err := k.parseSigner(private)
	if err != nil {
		return nil, err
	}
	public, err := signer.publicPEM()
	if err != nil {
		return nil, err
	}
	return signer, tx.SigningKey.Create().SetID(signer.KeyID).SetPublicKey(public).SetPrivateKey(string(private)).Exec(ctx)
}

var keyIDPattern = regexp.MustCompile(`^[\w-]{43}$`)

func (k *Keys) publicKey(ctx context.Context, id string) (*ecdsa.PublicKey, error) {
	if key, ok := k.public.Load(id); ok {
		return key.(*ecdsa.PublicKey), nil
	}
	if !keyIDPattern.MatchString(id) {
		return nil, ErrInvalid
	}
	row, err := k.store.SigningKey.Get(ctx, id)
	if ent.IsNotFound(err) {
		return nil, ErrInvalid
	} else if err != nil {
		return nil, err
	}
	key, err := jwt.ParseECPublicKeyFromPEM([]byte(row.PublicKey))
	if err == nil {
		k.public.Store(id, key)
	}
	return key, err
}
