package adoption

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/mirrorleftover"
	"example.com/tenantd/ent/tenant"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/base/pointer"
	"example.com/tenantd/internal/base/text"
	"example.com/tenantd/internal/rules/seats"
)

// prepare reads the old records and decides what each is to become. It writes nothing.
func (m *move) prepare(ctx context.Context) error {
	if err := m.Store.InBulkTx(ctx, 0, func(tx *ent.Tx) (err error) {
		m.old, err = readOldRecords(ctx, tx)
		return err
	}); err != nil {
		return err
	}
	adopted, err := m.loadAdopted(ctx)
	if err != nil {
		return err
	}
	if err := m.preparePlans(ctx, adopted); err != nil {
		return err
	}
	m.prepareTenants(adopted)
	if len(m.pending)+m.report.AlreadyAdopted == 0 {
		return fault.Invalid("layout", "No tenant was found under the layout %s. Check DATABASE_URL, and give the application's layout as --layout.", m.layout.Name)
	}
	if m.layout.OldRecords.Accounts == "" {
		return m.compareRowPasswords(ctx)
	}
	if err := m.prepareAccounts(ctx, adopted); err != nil {
		return err
	}
	m.prepareAssignments()
	return nil
}

// loadAdopted returns what earlier runs have made of the old records, and finds the ids that are taken.
func (m *move) loadAdopted(ctx context.Context) (map[string]int, error) {
	m.ids.plans, m.ids.assignments = idSpace{table: "plans"}, idSpace{table: "tenant_users"}
	m.ids.tenants, m.ids.accounts = idSpace{table: "tenants", auditColumn: "tenant_id"}, idSpace{table: "saas_users", auditColumn: "user_id"}
	for space, wanted := range map[*idSpace][]int{
		&m.ids.plans:       pluck(m.old.plans, func(p *oldPlan) int { return p.ID.number() }),
		&m.ids.tenants:     pluck(m.old.tenants, func(t *oldTenant) int { return t.ID.number() }),
		&m.ids.accounts:    pluck(m.old.accounts, func(a *oldAccount) int { return a.ID.number() }),
		&m.ids.assignments: pluck(m.old.assignments, func(a *oldAssignment) int { return a.ID.number() }),
	} {
		if space.taken = map[int]bool{}; !m.NotInstalled {
			if err := space.load(ctx, m.Store.SQL(), wanted); err != nil {
				return nil, err
			}
		}
	}
	adopted := map[string]int{}
	if m.NotInstalled {
		return adopted, nil
	}
	records, err := m.Store.AdoptedRecord.Query().All(ctx)
	if err != nil {
		return nil, err
	}
	for _, record := range records {
		adopted[record.ID] = record.NewID
	}
	present, err := m.Store.Tenant.Query().Select(tenant.FieldSchemaName).All(ctx)
	for _, t := range present {
		adopted[schemaKey(t.SchemaName)] = t.ID
	}
	if err != nil {
		return nil, err
	}
	// The kept schema of a deleted tenant comes back only when it is adopted by name.
	kept, err := m.Store.MirrorLeftover.Query().Unique(true).Select(mirrorleftover.FieldSchemaName).Strings(ctx)
	for _, name := range kept {
		adopted[schemaKey(name)] = 0
	}
	return adopted, err
}

func (m *move) preparePlans(ctx context.Context, adopted map[string]int) (err error) {
	var plans []*ent.Plan
	if !m.NotInstalled {
		if plans, err = m.Store.Plan.Query().All(ctx); err != nil {
			return err
		}
	}
	find := func(match func(*ent.Plan) bool) *ent.Plan {
		if i := slices.IndexFunc(plans, match); i >= 0 {
			return plans[i]
		}
		return nil
	}
	notes := &m.report.Notes
	for _, old := range m.old.plans {
		if id, done := adopted[planKey(old.ID)]; done {
			old.plan = find(func(p *ent.Plan) bool { return p.ID == id })
			continue
		}
		base, limit := cmp.Or(tidyName(old.Name), "Plan "+string(old.ID)), seats.Of(nil, old.MaxUsers, 0).Limit
		if limit = max(limit, 0); old.MaxUsers == nil || limit != *old.MaxUsers {
			notes.add(RecordChanged, "", "The old plan %s (%s) has no usable seat limit, and gets %d.", old.ID, base, limit)
		}
		name := base
		for n := 2; find(func(p *ent.Plan) bool { return p.Name == name }) != nil; n++ {
			name = fmt.Sprintf("%.190s (%d)", base, n)
		}
		if name != old.Name {
			notes.add(RecordChanged, "", "The old plan %s is named %q, as its own name is taken or cannot be used.", old.ID, name)
		}
		description, err := text.Description(old.Description)
		if err != nil {
			notes.add(RecordChanged, "", "The description of the plan %q is left out. %s", name, err)
		}
		old.plan, old.isNew = &ent.Plan{ID: m.keepID(&m.ids.plans, old.ID, notes, "the plan "+name), Name: name, Description: &description, MaxUsers: limit}, true
		plans = append(plans, old.plan)
		m.report.Plans++
	}
	return nil
}

func (m *move) prepareTenants(adopted map[string]int) {
	plans := make(map[oldID]*oldPlan, len(m.old.plans))
	for _, plan := range m.old.plans {
		plans[plan.ID] = plan
	}
	named := map[string]bool{}
	for _, old := range m.old.tenants {
		_, done := adopted[schemaKey(old.SchemaName)]
		switch {
		case old.SchemaName == "public" || old.SchemaName == "":
			m.report.Notes.add(RecordSkipped, "", "The old tenant %q is left out: it has no schema of its own.", old.Name)
		case named[old.SchemaName]:
			m.report.Notes.add(RecordSkipped, "", "The old tenant %q is left out with its assignments: an earlier one has its schema, %s.", old.Name, old.SchemaName)
		case done:
			m.report.AlreadyAdopted++
			old.wasAdopted = true
		default:
			m.prepareTenant(old, plans[old.PlanID])
			m.pending = append(m.pending, old)
		}
		named[old.SchemaName] = true
	}
	for _, name := range m.old.schemas {
		if _, done := adopted[schemaKey(name)]; !done && !named[name] {
			m.report.Notes.add(SchemaSkipped, "", "The schema %s has a table %s, but no old tenant names it. If it is a tenant's, adopt it by name.", name, m.layout.Users.Table)
		}
	}
}

func (m *move) prepareTenant(old *oldTenant, plan *oldPlan) {
	name := cmp.Or(tidyName(old.Name), old.SchemaName)
	if name != old.Name && old.Name != "" {
		old.notes.add(RecordChanged, "", "Its name is read as %q.", name)
	}
	old.Name, old.plan = name, plan
	old.active = old.IsActive.or(true, &old.notes, "", "Its is_active")
	old.keptID = m.keepID(&m.ids.tenants, old.ID, &old.notes, "the tenant")
	if old.PlanID != "" && (plan == nil || plan.plan == nil) {
		old.notes.add(RecordChanged, "", "Its plan, %s, does not exist, so it has none.", old.PlanID)
	}
	if pointer.Value(old.MaxUsersOverride) < 0 {
		old.notes.add(RecordChanged, "", "Its seat limit of %d is read as 0.", *old.MaxUsersOverride)
		old.MaxUsersOverride = new(0)
	}
}

func (m *move) prepareAssignments() {
	accounts, tenants := map[oldID]*oldAccount{}, map[oldID]*oldTenant{}
	for _, account := range m.old.accounts {
		accounts[account.ID] = account
	}
	for _, tenant := range m.old.tenants {
		tenants[tenant.ID] = tenant
	}
	for _, old := range m.old.assignments {
		old.owner = accounts[old.AccountID]
		switch tenant := tenants[old.TenantID]; {
		case tenant == nil || old.TenantID == "":
			m.report.Notes.add(RecordSkipped, "", "An old assignment of account %s is left out: there is no old tenant %q.", old.AccountID, old.TenantID)
		case !tenant.wasAdopted:
			old.keptID, tenant.assignments = m.ids.assignments.keep(old.ID), append(tenant.assignments, old)
		case old.owner != nil && old.owner.isNew:
			email := old.owner.account.email
			m.report.Notes.add(RecordSkipped, email, "The old assignment of %s to %s is not read, since that schema was adopted before. Check its members and its status.",
				email, tenant.SchemaName)
		}
	}
}

// keepID returns the old id if it is free, and otherwise notes that and returns 0.
func (m *move) keepID(space *idSpace, old oldID, notes *Notes, what string) int {
	id := space.keep(old)
	if id == 0 && old.number() != 0 {
		notes.add(RecordChanged, "", "The old id %s is taken in tenantd, so %s gets a new one.", old, what)
	}
	return id
}

// tidyName makes a valid name of any text, with spaces for control characters. It may be empty.
func tidyName(input string) string {
	if name, err := text.OptionalName("name", input); err == nil {
		return name
	}
	words := strings.FieldsFunc(input, func(r rune) bool { return !unicode.IsGraphic(r) || unicode.IsSpace(r) })
	name, _ := text.OptionalName("name", fmt.Sprintf("%.*s", text.MaxName, strings.Join(words, " ")))
	return name
}

func pluck[T, V any](items []T, field func(T) V) []V {
	values := make([]V, len(items))
	for i, item := range items {
		values[i] = field(item)
	}
	return values
}
