package adoption

import (
	"context"
	"slices"
	"strings"
	"time"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/predicate"
	"example.com/tenantd/ent/saasuser"
	"example.com/tenantd/internal/base/pointer"
	"example.com/tenantd/internal/db/postgres"
)

// batchSize keeps a bulk insert within the 65,535 arguments that a statement can have.
const batchSize = 4000

// account is an account as it is to be once its person has been adopted.
type account struct {
	id                   int // 0 until it exists, unless an old id is kept
	email, name, hash    string
	active, superuser    bool
	createdAt, updatedAt time.Time

	// stored is the account as it is now, or nil.
	stored *account
}

func accountOf(u *ent.SaasUser) *account {
	return account{id: u.ID, email: u.Email, name: pointer.Value(u.FullName), hash: u.PasswordHash, active: u.IsActive, superuser: u.IsSuperuser}.asStored()
}

// asStored returns the account as it is once it has been written.
func (a account) asStored() *account {
	a.stored = nil
	a.stored = new(a)
	return &a
}

// run is what one adoption, of one schema or of all, knows across its transactions.
type run struct {
	Service
	Options
	// accounts holds, by email, those that were there and those that the run has made. A dry run adds
	// the ones that it would have made.
	accounts map[string]*account
	// hashes holds the hash that each email's account is to have. Only a run over all schemas has it.
	hashes map[string]string
	// compared holds the hashes that it was decided from.
	compared passwords
}

func (s Service) newRun(options Options) *run {
	return &run{Service: s, Options: options, accounts: map[string]*account{}}
}

// loadAccounts reads the accounts that match, and returns them by id.
func (r *run) loadAccounts(ctx context.Context, client *ent.Client, match predicate.SaasUser) (map[int]*account, error) {
	if r.NotInstalled {
		return nil, nil
	}
	found, err := client.SaasUser.Query().Where(match).All(postgres.Unprepared(ctx))
	byID := make(map[int]*account, len(found))
	for _, u := range found {
		byID[u.ID] = accountOf(u)
		r.accounts[u.Email] = byID[u.ID]
	}
	return byID, err
}

func withEmails(emails []string) predicate.SaasUser {
	return postgres.AnyOf(saasuser.FieldEmail, emails)
}

// writeAccounts creates the accounts that are new, and gives the others their name and hash.
func writeAccounts(ctx context.Context, tx *ent.Tx, accounts []*account) error {
	var fresh []*account
	for _, a := range accounts {
		if a.stored == nil {
			fresh = append(fresh, a)
			continue
		} else if a.name == a.stored.name && a.hash == a.stored.hash {
			continue
		}
		update := tx.SaasUser.UpdateOneID(a.id)
		if a.name != a.stored.name {
			update.SetFullName(a.name)
		}
		if a.hash != a.stored.hash {
			update.SetPasswordHash(a.hash)
		}
		if err := update.Exec(ctx); err != nil {
			return err
		}
	}
	// Two adoptions that share new people then wait for each other instead of deadlocking.
	slices.SortFunc(fresh, func(a, b *account) int { return strings.Compare(a.email, b.email) })
	return inBatches(fresh, func(a *account) int { return a.id }, func(batch []*account) error {
		created, err := tx.SaasUser.MapCreateBulk(batch, func(create *ent.SaasUserCreate, i int) {
			a := batch[i]
			create.SetEmail(a.email).SetNillableFullName(pointer.OrNil(a.name)).SetPasswordHash(a.hash).SetIsActive(a.active).SetIsSuperuser(a.superuser).
				SetNillableCreatedAt(pointer.OrNil(a.createdAt)).SetNillableUpdatedAt(pointer.OrNil(a.updatedAt))
			if a.id != 0 {
				create.SetID(a.id)
			}
		}).Save(postgres.Unprepared(ctx))
		for i, u := range created {
			batch[i].id = u.ID
		}
		return err
	})
}

// inBatches keeps the rows that have an id apart from those that are to draw one, as Ent requires.
func inBatches[T any](rows []T, id func(T) int, write func([]T) error) error {
	for _, withID := range []bool{true, false} {
		for batch := range slices.Chunk(slices.DeleteFunc(slices.Clone(rows), func(row T) bool { return (id(row) != 0) != withID }), batchSize) {
			if err := write(batch); err != nil {
				return err
			}
		}
	}
	return nil
}
