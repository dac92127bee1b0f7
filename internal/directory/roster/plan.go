package roster

import (
	"cmp"
	"context"
	"slices"
	"strings"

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
	// otherTenants is how many other tenants the account is in. It is counted only for a rename.
	otherTenants int
	// hasThisHash says that the account's hash is the entry's.
	hasThisHash bool
}

// memberState is an assignment's role and status.
type memberState struct {
	role   string
	active bool
}

func (s *step) hasCredentials() bool { return s.Password != "" || s.PasswordHash != "" }

func (s *step) takesSeat() bool { return s.will.active && (s.was == nil || !s.was.active) }

func (s *step) freesSeat() bool { return !s.will.active && s.was != nil && s.was.active }

// plan is what a list asks of a tenant. It stays true until the transaction ends, because the tenant
// and the accounts are locked.
type plan struct {
	tenant      *ent.Tenant
	list        *List
	roles       tenantschema.Roles
	defaultRole *tenantschema.Role // nil if there is none
	steps       []step
	problems    Problems
	warnings    rowWarnings
}

// newPlan compares a list with a tenant that the caller has locked. The default role may be "".
func newPlan(ctx context.Context, tx *ent.Tx, tenant *ent.Tenant, list *List, defaultRoleName string) (_ *plan, err error) {
	p := &plan{tenant: tenant, list: list, steps: make([]step, len(list.Entries)), problems: slices.Clone(list.Problems)}
	for i := range list.Entries {
		p.steps[i].Entry = &list.Entries[i]
	}
	if err := p.load(ctx, tx); err != nil {
		return nil, err
	}
	if p.roles, err = tenantschema.Of(tx, tenant).Roles(ctx); err != nil {
		return nil, err
	}
	if defaultRoleName != "" {
		if p.defaultRole = p.roles.Find(defaultRoleName); p.defaultRole == nil {
			return nil, p.roles.NotFound("defaultRoleName", defaultRoleName)
		}
	}
	for i := range p.steps {
		p.decide(&p.steps[i])
	}
	return p, p.countOtherTenants(ctx, tx)
}

// decide compares as a cell would be read, so that an exported list asks for no change, even where it
// names a role that the application has since dropped.
func (p *plan) decide(s *step) {
	s.rename = s.accountID != 0 && s.FullName != "" && s.FullName != tidy(s.name) && (!s.NameIsFallback || s.name == "")
	s.will = memberState{active: true}
	if s.was != nil {
		s.will = *s.was
	}
	if s.IsActive != nil {
		s.will.active = *s.IsActive
	}
	role := p.roles.Find(s.RoleName)
	switch isEmpty := s.RoleName == "" || (role == nil && isNoValue(s.RoleName)); {
	case s.was != nil && (isEmpty || s.RoleName == tidy(s.was.role)):
	case isEmpty && p.defaultRole != nil:
		s.will.role = p.defaultRole.Name
	case isEmpty && s.Email != "":
		p.problems.Addf(s.Line, ColumnRoleName, fault.InvalidInput, "%s is new to this tenant. Give a role_name, or a default role.", s.Email)
	case isEmpty:
	case role == nil:
		p.refuseRole(s)
	default:
		s.will.role = role.Name
	}
}

// refuseRole quotes the cell only if it cannot be a password, which lands here when a row leaves out its role.
func (p *plan) refuseRole(s *step) {
	if p.list.mayQuote(s.RoleName) {
		p.problems.add(s.Line, ColumnRoleName, p.roles.NotFound(ColumnRoleName, s.RoleName))
		return
	}
	names := make([]string, len(p.roles))
	for i, role := range p.roles {
		names[i] = role.Name
	}
	p.problems.Addf(s.Line, ColumnRoleName, fault.RoleNotFound, "The tenant has no role of this name. Its roles are: %s.", cmp.Or(strings.Join(names, ", "), "none"))
}

// checkNames refuses to store a name that is none.
func (p *plan) checkNames() {
	for _, s := range p.where(func(s *step) bool { return s.FullName != "" && (s.rename || s.accountID == 0) }) {
		if problem := nameProblem(s.FullName); problem != "" {
			p.problems.Addf(s.Line, ColumnFullName, fault.InvalidInput, "%s", problem)
		}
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
