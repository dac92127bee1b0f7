package acceptance

import (
	"crypto/rand"
	"maps"
	"strings"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/base/pointer"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

// modelAction draws a mutation's arguments, predicts its answer, and applies it to the model.
type modelAction struct {
	weight int
	run    func(*model)
}

var modelActions = map[string]modelAction{
	"createPlan": {2, (*model).createPlan}, "updatePlan": {2, (*model).updatePlan}, "deletePlan": {1, (*model).deletePlan},
	"createTenant": {4, (*model).createTenant}, "updateTenant": {5, (*model).updateTenant}, "deleteTenant": {2, (*model).deleteTenant},
	"adoptTenant": {1, (*model).adoptTenant}, "repairTenant": {1, (*model).repairTenant},
	"createRole": {2, (*model).createRole}, "updateRole": {5, (*model).updateRole}, "deleteRole": {2, (*model).deleteRole},
	"assignUser": {16, (*model).assignUser}, "updateTenantUser": {8, (*model).updateTenantUser},
	"removeTenantUser": {4, (*model).removeTenantUser}, "importTenantUsers": {4, (*model).importTenantUsers},
	"inviteUser": {18, (*model).inviteUser}, "resendInvitation": {7, (*model).resendInvitation},
	"revokeInvitation": {5, (*model).revokeInvitation}, "acceptInvitation": {7, (*model).acceptInvitation},
	"finishSingleSignOn": {4, (*model).finishSingleSignOn}, "exchangeSingleSignOnCode": {3, (*model).exchangeSingleSignOnCode},
	"updateTenantUsers": {4, (*model).updateTenantUsers}, "removeTenantUsers": {2, (*model).removeTenantUsers},
	"createUser": {2, (*model).createUser},
	"updateUser": {5, (*model).updateUser}, "deleteUser": {2, (*model).deleteUser}, "signOutUser": {1, (*model).signOutUser},
	"requestPasswordReset": {1, (*model).requestPasswordReset}, "resetPassword": {2, (*model).resetPassword},
	"login": {6, (*model).login}, "logout": {1, (*model).logout}, "changePassword": {2, (*model).changePassword},
	"issueTenantToken": {4, (*model).issueTenantToken},
	"createApiKey":     {1, (*model).createAPIKey}, "revokeApiKey": {1, (*model).revokeAPIKey},
}

var (
	modelPlanNames = []string{"Basic", "Pro", "Max"}
	modelSlugs     = []string{"north", "south", "east", "west"}
	modelRoles     = []string{apitest.Cajero, apitest.Cajero, apitest.Administrador, apitest.Bodeguero, "GERENTE"}
	modelSeats     = []int{0, 1, 2, 2, 3, 3, 4, 4}
)

func (m *model) planNamed(name string) string {
	return keyWhere(m.plans, func(p *modelPlan) bool { return p.name == name })
}

func (m *model) tenantWith(slug string) string {
	return keyWhere(m.tenants, func(t *modelTenant) bool { return t.slug == slug })
}

// someTenant returns a blank tenant for a missing id, so that later rules can be written without a check.
func (m *model) someTenant() (id string, tenant *modelTenant, missing rule) {
	if id = someID(m, "tenant", m.tenants); id == missingID {
		return id, &modelTenant{}, rule{true, fault.TenantNotFound}
	}
	return id, m.tenants[id], rule{}
}

func (t *modelTenant) lacks(role *string) rule {
	return rule{role != nil && t.roles[*role] == "", fault.RoleNotFound}
}

func (m *model) createPlan() {
	plan := modelPlan{evenly(m.rt, "name", modelPlanNames...), evenly(m.rt, "seats", modelSeats...)}
	if created, ok := accepts(m, m.env.Admin.CreatePlan(gql.CreatePlanInput{Name: plan.name, MaxUsers: plan.seats}),
		rule{m.planNamed(plan.name) != "", fault.AlreadyExists}); ok {
		m.plans[created.Id] = &plan
	}
}

func (m *model) updatePlan() {
	id := someID(m, "plan", m.plans)
	in := gql.UpdatePlanInput{Name: sometimes(m, "name", modelPlanNames...), MaxUsers: sometimes(m, "seats", modelSeats...)}
	if _, ok := accepts(m, m.env.Admin.UpdatePlan(id, in),
		rule{id == missingID, fault.PlanNotFound},
		rule{in.Name != nil && isOther(m.planNamed(*in.Name), id), fault.AlreadyExists}); ok {
		setIfGiven(&m.plans[id].name, in.Name)
		setIfGiven(&m.plans[id].seats, in.MaxUsers)
	}
}

func isOther(found, id string) bool { return found != "" && found != id }

func (m *model) deletePlan() {
	id := someID(m, "plan", m.plans)
	if _, ok := accepts(m, m.env.Admin.DeletePlan(id),
		rule{id == missingID, fault.PlanNotFound},
		rule{keyWhere(m.tenants, func(t *modelTenant) bool { return t.plan == id }) != "", fault.InUse}); ok {
		delete(m.plans, id)
	}
}

func (m *model) createTenant() {
	tenant := &modelTenant{
		slug: evenly(m.rt, "slug", modelSlugs...), override: sometimes(m, "override", modelSeats...), active: true,
		roles:   map[string]string{apitest.Administrador: "all", apitest.Cajero: "cash", apitest.Bodeguero: "inventory"},
		members: map[string]modelMember{},
	}
	in := gql.CreateTenantInput{Name: "Shop", Slug: &tenant.slug, MaxUsersOverride: tenant.override, PlanId: sometimes(m, "plan", someID(m, "plan", m.plans))}
	setIfGiven(&tenant.plan, in.PlanId)
	if created, ok := accepts(m, m.env.Admin.CreateTenant(in),
		rule{m.tenantWith(tenant.slug) != "", fault.AlreadyExists},
		rule{tenant.plan == missingID, fault.PlanNotFound}); ok {
		m.tenants[created.Id] = tenant
	}
}

// leaveNoSeat sets each tenant's limit to the number of its active members.
func (m *model) leaveNoSeat() {
	m.events = 0
	for id, tenant := range m.tenants {
		if used := tenant.usedSeats(); tenant.override == nil || *tenant.override != used {
			m.env.Admin.UpdateTenant(id, gql.UpdateTenantInput{MaxUsersOverride: &used}).OK(m.t)
			tenant.override, m.events = &used, m.events+1
		}
	}
}

func (m *model) updateTenant() {
	id, tenant, missing := m.someTenant()
	next, in := *tenant, apitest.Vars{}
	if slug := sometimes(m, "slug", modelSlugs...); slug != nil {
		in["slug"], next.slug = *slug, *slug
	}
	if active := sometimes(m, "active", true, false); active != nil {
		in["isActive"], next.active = *active, *active
	}
	if plan := sometimes(m, "plan", nil, new(someID(m, "plan", m.plans))); plan != nil {
		in["planId"], next.plan = *plan, ""
		setIfGiven(&next.plan, *plan)
	}
	if override := sometimes(m, "override", nil, new(evenly(m.rt, "seats", modelSeats...))); override != nil {
		in["maxUsersOverride"], next.override = *override, *override
	}
	if hasDomain := sometimes(m, "domain", true, true, false); hasDomain != nil {
		in["domains"], next.hasDomain = map[bool][]string{true: {modelDomain}, false: {}}[*hasDomain], *hasDomain
	}
	var defaultRole *string
	if given := sometimes(m, "default role", nil, new(evenly(m.rt, "role", modelRoles...)), new(apitest.Cajero)); given != nil {
		in["defaultRoleName"], defaultRole, next.defaultRole = *given, *given, pointer.Value(*given)
	}
	if _, ok := accepts(m, m.env.Admin.Query(`mutation ($in: UpdateTenantInput!) { updateTenant(id: `+id+`, input: $in) { id } }`, apitest.Vars{"in": in}),
		missing, tenant.lacks(defaultRole), rule{isOther(m.tenantWith(next.slug), id), fault.AlreadyExists}, rule{next.plan == missingID, fault.PlanNotFound}); ok {
		*tenant = next
	}
}

func (m *model) deleteTenant() {
	id, tenant, missing := m.someTenant()
	for _, slug := range modelSlugs { // Few tenants are suspended, so favour one that is.
		if other := m.tenantWith(slug); tenant.active && other != "" && !m.tenants[other].active {
			id, tenant = other, m.tenants[other]
		}
	}
	slug := evenly(m.rt, "slug", tenant.slug, tenant.slug, "wrong")
	if _, ok := accepts(m, m.env.Admin.DeleteTenant(id, slug, sometimes(m, "drop", true)),
		missing, rule{slug != tenant.slug, fault.InvalidInput}, rule{tenant.active, fault.InUse}); ok {
		delete(m.tenants, id)
		m.eventsSeen++ // Its limited key is revoked.
		maps.DeleteFunc(m.invitations, func(_ string, i *modelInvitation) bool { return i.tenant == id })
	}
}

// adoptTenant brings in a schema with one user, who has an account already.
func (m *model) adoptTenant() {
	schema, slug := "legacy_"+strings.ToLower(rand.Text()), evenly(m.rt, "slug", modelSlugs...)
	m.env.Exec(m.t, strings.ReplaceAll(`CREATE SCHEMA {schema};
		CREATE TABLE {schema}.roles (id serial PRIMARY KEY, name text, permissions jsonb);
		CREATE TABLE {schema}.users (id serial PRIMARY KEY, email text, password_hash text, role_id int);
		INSERT INTO {schema}.roles (name, permissions) VALUES ('CAJERO', '{"cash": true}')`, "{schema}", schema))
	if m.hasJoinTable {
		m.env.Exec(m.t, strings.ReplaceAll(`CREATE TABLE {schema}.user_roles (holder_type text, holder_id bigint, role_id bigint);
			ALTER TABLE {schema}.roles ADD description text;
			ALTER TABLE {schema}.users ADD full_name text, ADD is_active boolean DEFAULT true`, "{schema}", schema))
	}
	tenant := &modelTenant{slug: slug, active: true, roles: map[string]string{apitest.Cajero: "cash"}, members: map[string]modelMember{}}
	if user := someID(m, "account", m.accounts); user != missingID {
		m.env.Exec(m.t, "INSERT INTO "+schema+".users (email, password_hash, role_id) VALUES ($1, $2, 1)",
			m.accounts[user].email, storedHash(m.t, m.env, firstSuperuser))
		if m.hasJoinTable {
			m.env.Exec(m.t, "INSERT INTO "+schema+".user_roles VALUES ('user', 1, 1)")
		}
		tenant.members[user] = modelMember{role: apitest.Cajero, active: true}
	}
	if _, ok := accepts(m, m.env.Admin.Query(`mutation ($slug: String, $schema: String!) {
		adoptTenant(input: {name: "Shop", slug: $slug}, schemaName: $schema) { report { applied } } }`, apitest.Vars{"slug": slug, "schema": schema}),
		rule{m.tenantWith(slug) != "", fault.AlreadyExists}); ok {
		m.tenants[apitest.Value[string](m.t, m.env, "SELECT id::text FROM tenants WHERE slug = $1", slug)] = tenant
		m.events = 1 + len(tenant.members)
	}
}

func (m *model) repairTenant() {
	id, _, missing := m.someTenant()
	if data, ok := accepts(m, m.env.Admin.Query(`mutation { repairTenant(tenantId: `+id+`) { detail } }`, nil), missing); ok {
		require.JSONEq(m.rt, `{"repairTenant": []}`, data)
	}
}
