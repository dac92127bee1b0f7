package roster

import (
	"context"
	"errors"
	"io"
	"slices"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/base/password"
	"example.com/tenantd/internal/rules/locks"
	"example.com/tenantd/internal/rules/store"
)

// MaxTries bounds how often a list is begun again because others created or deleted its accounts.
const MaxTries = 6

// LostRace reports whether a list failed only because someone else had just created one of its
// accounts, which the next try will find.
func LostRace(err error) bool {
	refusal, ok := errors.AsType[*fault.Error](err)
	return ok && refusal.Code == fault.AlreadyExists && refusal.Details["field"] == "email"
}

// Service imports and exports lists.
type Service struct {
	Store  *store.Store
	Hasher *password.Hasher
}

// Progress is told how far a stage of the work has come, possibly by several goroutines. It may be nil.
type Progress func(stage string, done, total int)

func (p Progress) tell(stage string, done, total int) {
	if p != nil {
		p(stage, done, total)
	}
}

// Options say how a list is applied.
type Options struct {
	// DryRun makes every write and then rolls back, so it meets whatever a real run would.
	DryRun   bool
	Progress Progress
}

// Import applies all of a file's rows to a tenant, or none. What is wrong with the file comes back in
// the report; the error is for what is wrong elsewhere, or for a file past a limit.
func (s Service) Import(ctx context.Context, tenantID int, file io.Reader, options Options) (*Report, error) {
	entries, problems, err := Parse(file)
	if err != nil {
		return nil, err
	}
	run := &importRun{Service: s, Options: options, tenantID: tenantID, entries: entries, problems: problems}
	for range MaxTries {
		err := s.Store.InBulkTx(ctx, tenantID, func(tx *ent.Tx) error { return run.try(ctx, tx) })
		switch {
		case errors.Is(err, errUnhashed):
			if err := run.hash(ctx); err != nil {
				return nil, err
			}
		case LostRace(err):
		case err == nil || errors.Is(err, store.ErrRollBack):
			run.report.Applied = err == nil
			return run.report, nil
		default:
			return nil, err
		}
	}
	return nil, fault.New(fault.Unavailable, "Accounts in the file kept changing during the import. Nothing was changed; try again.")
}

// errUnhashed ends a try that has found whose passwords are needed, so that they are hashed with no
// lock held, and only once the file is known to be good.
var errUnhashed = errors.New("roster: passwords are yet to be hashed")

type importRun struct {
	Service
	Options
	tenantID int
	entries  []Entry
	problems Problems // of the file alone

	unhashed []*step
	report   *Report
}

func (r *importRun) try(ctx context.Context, tx *ent.Tx) error {
	tenant, err := locks.Tenant(ctx, tx, r.tenantID)
	if err != nil {
		return err
	}
	p, err := newPlan(ctx, tx, tenant, r.entries)
	if err != nil {
		return err
	}
	if !tenant.IsActive && slices.ContainsFunc(p.steps, func(s step) bool { return s.was == nil && s.Email != "" }) {
		return fault.Suspended()
	}
	p.problems = append(slices.Clone(r.problems), p.problems...)
	r.checkPasswords(p)
	if line, err := p.checkSeats(ctx, tx); fault.Is(err, fault.UserLimitExceeded) {
		p.problems.add(line, "", err)
	} else if err != nil {
		return err
	}

	switch r.report = p.report(); {
	case len(p.problems) > 0:
		return store.ErrRollBack
	case len(r.unhashed) > 0:
		return errUnhashed
	}
	if err := p.apply(ctx, tx, r.Progress); err != nil || !r.DryRun {
		return err
	}
	return store.ErrRollBack
}

// checkPasswords looks only at new accounts: the password of any other is never used.
func (r *importRun) checkPasswords(p *plan) {
	r.unhashed = p.where(func(s *step) bool { return s.accountID == 0 && s.Email != "" && s.PasswordHash == "" })
	for _, s := range r.unhashed {
		if s.Password == "" {
			p.problems.Addf(s.Line, ColumnPassword, fault.PasswordRequired, "%s has no account yet. Give a password or a password_hash.", s.Email)
		} else {
			p.problems.add(s.Line, ColumnPassword, r.Hasher.Check(ColumnPassword, s.Password))
		}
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
