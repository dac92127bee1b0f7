package roster

import (
	"context"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/db/tenantschema"
	"example.com/tenantd/internal/rules/seats"
)

// batchSize is the rows of one statement. Fewer would repeat the hooks' counts and joins more often;
// many more would pass the 65,535 arguments that a statement can have.
const batchSize = 5000

// step is one entry beside what is stored about its person.
type step struct {
	*Entry
	accountID int // 0 until the account exists
	name      string
	was       *memberState // nil for someone who is not assigned
	will      memberState
	rename    bool
}

// memberState is an assignment's role and status.
type memberState struct {
	role   string
	active bool
}

func (s *step) takesSeat() bool { return s.will.active && (s.was == nil || !s.was.active) }

func (s *step) freesSeat() bool { return !s.will.active && s.was != nil && s.was.active }

// plan is what a list asks of a tenant. It stays true until the transaction ends, because the tenant
// and the accounts are locked.
type plan struct {
	tenant   *ent.Tenant
	steps    []step
	problems Problems
}

// newPlan compares entries with a tenant that the caller has locked.
func newPlan(ctx context.Context, tx *ent.Tx, tenant *ent.Tenant, entries []Entry) (*plan, error) {
	p := &plan{tenant: tenant, steps: make([]step, len(entries))}
	for i := range entries {
		p.steps[i].Entry = &entries[i]
	}
	if err := p.load(ctx, tx); err != nil {
		return nil, err
	}
	roles, err := tenantschema.Of(tx, tenant).Roles(ctx)
	if err != nil {
		return nil, err
	}
	for i := range p.steps {
		p.decide(&p.steps[i], roles)
	}
	return p, nil
}

// decide compares as a cell would be read, so that an exported list asks for no change, even where it
// names a role that the application has since dropped.
func (p *plan) decide(s *step, roles tenantschema.Roles) {
	s.rename = s.accountID != 0 && s.FullName != "" && s.FullName != tidy(s.name)
	s.will = memberState{active: true}
	if s.was != nil {
		s.will = *s.was
	}
	if s.IsActive != nil {
		s.will.active = *s.IsActive
	}
	switch role := roles.Find(s.RoleName); {
	case s.RoleName == "" && s.was == nil && s.Email != "":
		p.problems.Addf(s.Line, ColumnRoleName, fault.InvalidInput, "%s is new to this tenant. Give a role_name.", s.Email)
	case s.RoleName == "", s.was != nil && s.RoleName == tidy(s.was.role):
	case role == nil:
		p.problems.add(s.Line, ColumnRoleName, roles.NotFound(ColumnRoleName, s.RoleName))
	default:
		s.will.role = role.Name
	}
}

// checkSeats judges the end result. If it is over the limit, it returns USER_LIMIT_EXCEEDED and the
// line of the first person who would find no seat.
func (p *plan) checkSeats(ctx context.Context, tx *ent.Tx) (line int, err error) {
	counts, err := seats.Count(ctx, tx.SQL(), p.tenant.ID)
	if err != nil {
		return 0, err
	}
	count := counts[p.tenant.ID]
	count.Used -= len(p.where((*step).freesSeat))
	takers := p.where(func(s *step) bool { return s.Email != "" && s.takesSeat() })
	if err := count.Admit(len(takers)); err != nil {
		return takers[count.Available()].Line, err
	}
	return 0, nil
}

func (p *plan) where(keep func(*step) bool) []*step {
	var kept []*step
	for i := range p.steps {
		if keep(&p.steps[i]) {
			kept = append(kept, &p.steps[i])
		}
	}
	return kept
}

// report counts the rows that have no problem.
func (p *plan) report() *Report {
	p.problems.sort()
	report := &Report{Problems: append([]Problem{}, p.problems...)}
	faulty := map[int]bool{}
	for _, problem := range p.problems {
		faulty[problem.line()] = true
	}
	for _, s := range p.steps {
		switch {
		case faulty[s.Line]:
		case s.was == nil:
			report.Assigned++
		case s.rename || *s.was != s.will:
			report.Updated++
		default:
			report.Unchanged++
		}
	}
	return report
}
