package adoption

import (
	"context"
	"errors"
	"strings"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/tenant"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/base/text"
	"example.com/tenantd/internal/db/layout"
	"example.com/tenantd/internal/directory/tenants"
	"example.com/tenantd/internal/rules/seats"
	"example.com/tenantd/internal/rules/store"
)

// AllOptions say how to move a whole installation in.
type AllOptions struct {
	Options
	// MaxUsers is the seat limit of the tenants whose old records give them none.
	MaxUsers *int
	// ResetConflicts gives one account with no password to an email that has different ones.
	ResetConflicts bool
	// Tell, if set, gets each part of the report as soon as it is final: first the notes on the
	// global records, with a nil tenant, and then each tenant's.
	Tell func(tenant *TenantOutcome, notes Notes)
}

// Move is the outcome of [Service.All]. The counts are of what this run made, or would make.
type Move struct {
	DryRun      bool   `json:"dryRun"`
	Layout      string `json:"layout"`
	Plans       int    `json:"plans"`
	Accounts    int    `json:"accounts"`
	Assignments int    `json:"assignments"`
	// AlreadyAdopted counts the tenants that an earlier run had moved in.
	AlreadyAdopted int `json:"alreadyAdopted"`
	// Conflicts, unless they are to be reset, keep anything from being adopted.
	Conflicts []Conflict       `json:"conflicts"`
	Refused   bool             `json:"refused"`
	Notes     Notes            `json:"notes"`
	Tenants   []*TenantOutcome `json:"tenants"`
	// Interrupted says that tenants remain, for another run.
	Interrupted bool `json:"interrupted"`
}

// TenantOutcome is what became of one schema.
type TenantOutcome struct {
	SchemaName string `json:"schemaName"`
	// ID and Slug are empty after a dry run or a failure.
	ID      int    `json:"id,string,omitempty"`
	Slug    string `json:"slug,omitempty"`
	Members int    `json:"members"`
	Notes   Notes  `json:"notes"`
	// Error is why the schema stays as it was.
	Error string `json:"error,omitempty"`
}

// move is a run over all schemas.
type move struct {
	*run
	options AllOptions
	layout  *layout.Layout
	old     oldRecords
	// pending are the tenants that no earlier run has moved in.
	pending []*oldTenant
	ids     struct{ plans, tenants, accounts, assignments idSpace }
	// newAccounts are the old accounts that no earlier run has moved in.
	newAccounts []*oldAccount
	report      *Move
}

// All adopts every tenant that the layout's old records name, or else every schema with its tables.
//
// It first reads everything and looks for conflicts. Then it stores the layout, the plans and the old
// accounts in one transaction, and each tenant in one more. So it can be killed and run again, and
// one tenant's failure does not stop the rest. A dry run alters each schema's tables and rolls that
// back, but writes no row, since a row would use up an id.
func (s Service) All(ctx context.Context, options AllOptions) (*Move, error) {
	m := &move{run: s.newRun(options.Options), options: options}
	if err := m.chooseLayout(ctx); err != nil {
		return nil, err
	}
	m.report = &Move{DryRun: options.DryRun, Layout: m.layout.Name, Conflicts: []Conflict{}, Notes: Notes{}, Tenants: []*TenantOutcome{}}
	withLayout := store.WithLayout(ctx, m.layout)
	if err := m.prepare(withLayout); err != nil {
		return nil, err
	}
	if m.report.Refused = len(m.report.Conflicts) > 0 && !options.ResetConflicts; m.report.Refused {
		m.report.Plans, m.report.Accounts, m.report.Notes = 0, 0, Notes{}
		return m.report, nil
	}
	if !options.DryRun {
		if err := s.Store.InBulkTx(ctx, 0, func(tx *ent.Tx) error { return m.writeGlobals(ctx, tx) }); err != nil {
			return nil, err
		}
	}
	m.keepAccounts()
	m.tell(nil, m.report.Notes)

	for i, old := range m.pending {
		m.progress("Adopting tenants", i, len(m.pending))
		outcome := m.adoptTenant(withLayout, old)
		if m.report.Interrupted = ctx.Err() != nil && outcome.Error != ""; m.report.Interrupted {
			break
		}
		m.report.Tenants = append(m.report.Tenants, outcome)
		m.tell(outcome, outcome.Notes)
	}
	return m.report, nil
}

// chooseLayout never falls back on the default one. Under that, an application's old records would be
// passed over, and with them who is suspended or deactivated.
func (m *move) chooseLayout(ctx context.Context) (err error) {
	switch m.layout = m.Layout; {
	case m.layout != nil && m.NotInstalled:
		return nil
	case m.layout != nil:
		return m.Store.InTx(ctx, func(tx *ent.Tx) error { return checkLayout(ctx, tx, m.layout) })
	case !m.NotInstalled:
		if m.layout, err = m.Store.StoredLayout(ctx); err != nil || m.layout != nil {
			return err
		}
	}
	return fault.Invalid("layout", "Say how the application keeps its people, with --layout and a file or one of: %s.", strings.Join(layout.Names(), ", "))
}

func (m *move) adoptTenant(ctx context.Context, old *oldTenant) *TenantOutcome {
	var job *tenantJob
	err := m.Store.InBulkTx(ctx, 0, func(tx *ent.Tx) (err error) {
		job = &tenantJob{run: m.run, schemaName: old.SchemaName, old: old, notes: append(Notes{}, old.notes...)}
		if err := job.plan(ctx, tx); err != nil {
			return err
		}
		if err := m.describeTenant(ctx, tx, job); err != nil {
			return err
		}
		if m.DryRun {
			return store.ErrRollBack
		}
		return job.write(ctx, tx)
	})
	outcome := &TenantOutcome{SchemaName: old.SchemaName, Notes: Notes{}}
	if err != nil && !errors.Is(err, store.ErrRollBack) {
		outcome.Error = err.Error()
		return outcome
	}
	if outcome.Members, outcome.Notes = len(job.members), job.notes; job.created != nil {
		outcome.ID, outcome.Slug = job.created.ID, job.created.Slug
	}
	m.report.Assignments += len(job.members)
	for _, member := range job.members {
		if member.account.stored == nil {
			m.report.Accounts++
		}
		m.accounts[member.account.email] = member.account.asStored()
	}
	return outcome
}

// describeTenant settles the new tenant's name, plan and seat limit.
func (m *move) describeTenant(ctx context.Context, tx *ent.Tx, job *tenantJob) error {
	old, used := job.old, job.seatsUsed()
	job.input = tenants.CreateInput{Name: old.Name, MaxUsersOverride: old.MaxUsersOverride}
	if slug, err := text.Slug(old.Slug); err == nil && !m.DryRun {
		if taken, err := tx.Tenant.Query().Where(tenant.Slug(slug)).Exist(ctx); err != nil {
			return err
		} else if !taken {
			job.input.Slug = &slug
		}
	}
	var planned *int
	if old.plan != nil && old.plan.plan != nil {
		job.input.PlanID, planned = &old.plan.plan.ID, &old.plan.plan.MaxUsers
	}

	switch hadLimit := planned != nil || old.MaxUsersOverride != nil; {
	case !hadLimit && m.options.MaxUsers != nil:
		job.input.MaxUsersOverride = m.options.MaxUsers
		if used > *m.options.MaxUsers {
			return fault.New(fault.UserLimitExceeded, "It has %d active members, and --max-users is %d. Run it again with a higher one.", used, *m.options.MaxUsers)
		}
	case !hadLimit && m.layout.OldRecords.Plans == "":
		job.input.MaxUsersOverride = new(max(used, 1))
		job.notes.add(SeatLimit, "", "Its seat limit is set to %d, to fit its members. Raise it before you add anyone, or adopt with --max-users.", max(used, 1))
	default:
		if limit := seats.Of(old.MaxUsersOverride, planned, used).Limit; used > limit {
			job.mayExceed = true
			job.notes.add(SeatLimit, "", "It has %d active members and a limit of %d. They stay, and nobody can be added until a seat is free.", used, limit)
		}
	}
	return nil
}

func (m *move) progress(stage string, done, total int) {
	if m.Progress != nil {
		m.Progress(stage, done, total)
	}
}

func (m *move) tell(tenant *TenantOutcome, notes Notes) {
	if m.options.Tell != nil {
		m.options.Tell(tenant, notes)
	}
}
