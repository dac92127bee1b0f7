package roster

import (
	"context"
	"errors"
	"slices"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/rules/locks"
	"example.com/tenantd/internal/rules/store"
)

// errUnhashed ends a try that has found whose passwords are needed, so that they are hashed with no
// lock held, and only once the file is known to be good.
var errUnhashed = errors.New("roster: passwords are yet to be hashed")

// preferIndexes lasts for the transaction. PostgreSQL prices a batch's look-ups as seeks on a disk, and would
// read all accounts or assignments for each batch instead, though the rows it needs have mostly just been written.
const preferIndexes = "SELECT pg_catalog.set_config('random_page_cost', pg_catalog.current_setting('seq_page_cost'), true)"

type importRun struct {
	Service
	Options
	tenantID int
	list     *List

	unhashed []*step
	report   *Report
}

func (r *importRun) try(ctx context.Context, tx *ent.Tx) error {
	tx.SQL().Queue(ctx, preferIndexes)
	tenant, err := locks.Tenant(ctx, tx, r.tenantID)
	if err != nil {
		return err
	}
	p, err := newPlan(ctx, tx, tenant, r.list, r.Options)
	if err != nil {
		return err
	}
	if !tenant.IsActive && slices.ContainsFunc(p.steps, func(s step) bool { return s.was == nil && s.Email != "" }) {
		return fault.Suspended()
	}
	p.checkNames()
	r.checkPasswords(p)
	if line, err := p.checkSeats(ctx, tx); fault.Is(err, fault.UserLimitExceeded) {
		p.problems.add(line, "", err)
	} else if err != nil {
		return err
	}

	switch r.report = p.report(); {
	case len(p.problems) > 0:
		return store.ErrRollBack
	case r.Fingerprint != nil && *r.Fingerprint != *r.report.Fingerprint:
		(*Problems)(&r.report.Problems).Addf(0, "fingerprint", fault.InvalidInput,
			"The changes are no longer those of the preview: the tenant, an account or the file has changed since. Review them again.")
		return store.ErrRollBack
	case len(r.unhashed) > 0:
		return errUnhashed
	}
	if err := p.apply(ctx, tx, r.Progress); err != nil || !r.DryRun {
		return err
	}
	return store.ErrRollBack
}

// checkPasswords judges only those of new accounts: the password of any other is never used.
func (r *importRun) checkPasswords(p *plan) {
	r.unhashed = nil
	withoutPassword := 0
	for _, s := range p.where(func(s *step) bool { return s.Email != "" }) {
		switch {
		case s.accountID != 0:
			if s.hasCredentials() && !s.hasThisHash {
				p.warnings.add(s.Line, ColumnPassword, "The password is ignored: the account exists, and an import never changes its password.")
			}
		case s.PasswordHash != "":
		case s.Password != "":
			p.problems.add(s.Line, ColumnPassword, r.Hasher.Check(ColumnPassword, s.Password))
			r.unhashed = append(r.unhashed, s)
		case s.invite:
		case r.WithoutPassword == CreateWithoutPassword, r.WithoutPassword == InviteWithoutPassword: // Nobody is invited to be inactive.
			withoutPassword++
		default:
			p.problems.Addf(s.Line, ColumnPassword, fault.PasswordRequired,
				"%s has no account yet. Give a password or a password_hash, or choose to create accounts without one or to invite.", s.Email)
		}
	}
	if withoutPassword > 0 {
		p.warnings.addTotal(ColumnPassword, "Accounts that are created without a password cannot sign in with one until it is set", withoutPassword)
	}
}

// hash fills in the missing hashes. A dry run stores none, so one of the right form serves for all.
func (r *importRun) hash(ctx context.Context) error {
	if r.DryRun {
		hash, err := r.Hasher.Hash(ctx, ColumnPassword, r.unhashed[0].Password)
		for _, s := range r.unhashed {
			s.PasswordHash = hash
		}
		return err
	}
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(r.Hasher.Parallelism())
	var done atomic.Int64
	for _, s := range r.unhashed {
		group.Go(func() (err error) {
			s.PasswordHash, err = r.Hasher.Hash(ctx, ColumnPassword, s.Password)
			r.Progress.tell("Hashing passwords", int(done.Add(1)), len(r.unhashed))
			return err
		})
	}
	return group.Wait()
}
