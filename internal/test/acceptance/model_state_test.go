package acceptance

import (
	"encoding/json"
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/oidctest"
)

// model is what tenantd should hold, by id. It knows nothing of locks, hooks or SQL.
type model struct {
	plans    map[string]*modelPlan
	tenants  map[string]*modelTenant
	accounts map[string]*modelAccount
	sessions []modelSession
	keys     map[string]string // to the secret

	invitations map[string]*modelInvitation
	// endedTokens are yet to be tried again.
	endedTokens []string

	*modelRun

	rt *rapid.T
	// caller is "" for a superuser.
	mutation, caller string
	// before is the facts as the mutation found them.
	before []string
	// events is how many audit events the last mutation is due, or -1 for one if any fact changed.
	events, eventsSeen int
}

// modelRun is what the sequences on one server share.
type modelRun struct {
	t            *testing.T
	env          *apitest.Env
	provider     *oidctest.Provider
	hasJoinTable bool
	// outcomes counts successes by action, and refusals by code. changes counts, by action and caller, the successes that changed anything.
	outcomes, changes map[string]int
}

type modelPlan struct {
	name  string
	seats int
}

type modelTenant struct {
	slug, plan string
	override   *int
	active     bool
	roles      map[string]string // to its permission
	members    map[string]modelMember
	removed    []string

	hasDomain   bool
	defaultRole string
	key         *apitest.Client
	directory   apitest.Directory
	// These are by account.
	records  map[string]*modelRecord
	subjects map[string]string
}

type modelMember struct {
	role          string
	active, admin bool
}

type modelAccount struct {
	email, name, password     string
	active, superuser, locked bool
	earlierEmails             []string
}

type modelSession struct {
	client  *apitest.Client
	account string // "" once it has ended
}

const firstSuperuser = "1"

func newModel(run *modelRun, rt *rapid.T) *model {
	run.env.Exec(run.t, `DELETE FROM tenantd_invitations; DELETE FROM tenant_users; DELETE FROM tenants; DELETE FROM plans; DELETE FROM api_keys;
		DELETE FROM mirror_leftovers; DELETE FROM saas_users WHERE id <> 1; DELETE FROM audit_events;
		DELETE FROM tenantd_account_locks`)
	return &model{
		plans: map[string]*modelPlan{}, tenants: map[string]*modelTenant{}, accounts: map[string]*modelAccount{},
		keys: map[string]string{}, invitations: map[string]*modelInvitation{},
		modelRun: run, rt: rt,
	}
}

func (m *model) freeSeats(tenant *modelTenant) int {
	free := 1
	if tenant.override != nil {
		free = *tenant.override
	} else if tenant.plan != "" {
		free = m.plans[tenant.plan].seats
	}
	return free - tenant.usedSeats() - m.reservedSeats(tenant)
}

func (tenant *modelTenant) usedSeats() (used int) {
	for _, member := range tenant.members {
		if member.active {
			used++
		}
	}
	return used
}

// facts is the model in the form that storedFacts reads from the database.
func (m *model) facts() (facts []string) {
	add := func(values ...any) { facts = append(facts, fmt.Sprintln(values...)) }
	for id, plan := range m.plans {
		add("plan", id, plan.name, plan.seats)
	}
	for id, account := range m.accounts {
		add("account", id, account.email, account.name, account.active, account.superuser, account.locked)
	}
	for id := range m.keys {
		add("key", id)
	}
	for id, invitation := range m.invitations {
		add("invitation", id, invitation.tenant, invitation.email, invitation.role, invitation.admin, invitation.expired)
	}
	for id, tenant := range m.tenants {
		override, _ := json.Marshal(tenant.override) //nolint:errchkjson // A number or null.
		add("tenant", id, tenant.slug, tenant.plan, string(override), tenant.active, tenant.hasDomain, tenant.defaultRole)
		for name, permission := range tenant.roles {
			add("role", id, name, permission)
		}
		for account, member := range tenant.members {
			add("member", id, account, member.role, member.active, member.admin)
		}
	}
	slices.Sort(facts)
	return facts
}

func (m *model) storedFacts() []string {
	facts := apitest.Column[string](m.t, m.env, `
		SELECT format(E'plan %s %s %s\n', id, name, max_users) FROM plans
		UNION ALL SELECT format(E'account %s %s %s %s %s %s\n', id, email, full_name, is_active::text, is_superuser::text,
			(id IN (TABLE tenantd_account_locks))::text) FROM saas_users WHERE id <> 1
		UNION ALL SELECT format(E'invitation %s %s %s %s %s %s\n', id, tenant_id, email, role_name, is_admin::text, (expires_at < now())::text)
			FROM tenantd_invitations
		UNION ALL SELECT format(E'key %s\n', id) FROM api_keys WHERE tenant_id IS NULL
		UNION ALL SELECT format(E'tenant %s %s %s %s %s %s %s\n', id, slug, plan_id, coalesce(max_users_override::text, 'null'), is_active::text,
			(domains <> '[]')::text, default_role_name) FROM tenants
		UNION ALL SELECT format(E'member %s %s %s %s %s\n', tenant_id, user_id, role_name, is_active::text, is_admin::text) FROM tenant_users`)
	for id := range m.tenants {
		schema := apitest.Value[string](m.t, m.env, "SELECT schema_name FROM tenants WHERE id = "+id)
		facts = append(facts, apitest.Column[string](m.t, m.env,
			`SELECT format(E'role `+id+` %s %s\n', name, (SELECT min(key) FROM jsonb_each(permissions))) FROM `+schema+".roles")...)
	}
	slices.Sort(facts)
	return facts
}

func (m *model) check() {
	facts := m.facts()
	require.ElementsMatch(m.rt, facts, m.storedFacts(), "after %s", m.mutation)
	require.Empty(m.rt, m.env.Disagreements(m.t), "after %s", m.mutation)
	if m.events < 0 && !slices.Equal(m.before, facts) {
		m.events = 1
	}
	if m.events > 0 || !slices.Equal(m.before, facts) {
		m.changes[m.mutation+m.caller]++
	}
	m.eventsSeen += max(m.events, 0)
	require.Equal(m.rt, m.eventsSeen, apitest.Value[int](m.t, m.env, "SELECT count(*) FROM audit_events"), "audit events after %s", m.mutation)
}
