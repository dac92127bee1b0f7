package acceptance

import (
	"cmp"
	"flag"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"github.com/vektah/gqlparser/v2/ast"
	"pgregory.net/rapid"

	"example.com/tenantd/internal/app"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/oidctest"
)

// The same sequences run every time, unless -rapid.seed and -rapid.checks ask for others.
func init() {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "10", "rapid.steps": "100", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
}

// outsideTheModel are the mutations that change no seat, member or mirrored field.
var outsideTheModel = []string{
	"startTotp", "confirmTotp", "removeTotp", "renewRecoveryCodes", "clearSecondFactors", "endSession", "updateSignInPolicy",
	"createWebhook", "updateWebhook", "deleteWebhook", "rotateWebhookSecret", "testWebhook", "replayWebhookDelivery", "replayWebhookFailures",
	"createScimToken", "revokeScimToken",
	"startPasskeyLogin", "loginWithPasskey", "startPasskeyRegistration", "addPasskey", "removePasskey",
	"setPlatformIdentityProvider", "setTenantIdentityProvider", "deleteIdentityProvider", "unlinkIdentity", "startSingleSignOn",
}

// otherActions take or free a seat without a mutation of their own.
var otherActions = map[string]modelAction{
	"no seat left": {0, (*model).leaveNoSeat},
	"expiry":       {6, (*model).expireInvitation}, "invitation by import": {3, (*model).importInvitee},
	"SCIM create": {7, inDirectory((*model).scimCreate)}, "SCIM deactivate": {4, inDirectory((*model).scimDeactivate)},
	"SCIM reactivate": {5, inDirectory((*model).scimReactivate)}, "SCIM delete": {2, inDirectory((*model).scimDelete)},
}

// Each of these must have changed something in a run, and those of the second list also as a tenant's admin and as a limited key.
var (
	superusersWays = []string{"assignUser", "importTenantUsers", "acceptInvitation", "finishSingleSignOn", "exchangeSingleSignOnCode", "deleteUser"}
	adminsWays     = []string{
		"updateTenantUser", "updateTenantUsers", "removeTenantUser", "removeTenantUsers", "inviteUser", "resendInvitation", "revokeInvitation",
	}
)

// refusedIn has the refusals that a run must meet, each with an action that leads to it.
var refusedIn = map[fault.Code]string{fault.LastAdmin: "removeTenantUser", fault.Forbidden: "inviteUser"}

// takingSeats are the actions that must meet a full tenant in a run.
var takingSeats = []string{
	"assignUser", "updateTenantUser", "updateTenantUsers", "importTenantUsers", "inviteUser", "invitation by import", "resendInvitation", "acceptInvitation",
	"SCIM create", "SCIM reactivate", "finishSingleSignOn",
}

const withNoSeat = " by one who gets no seat"

// TestEveryMutationDoesWhatTheModelDoes sends random sequences of all mutations and of SCIM's requests. After each
// one the answer, the global tables, the roles, the mirrors and the number of audit events must be the model's.
func TestEveryMutationDoesWhatTheModelDoes(t *testing.T) {
	t.Parallel()
	mutations := pluck(ownFields(servedSchema().Mutation), func(f *ast.FieldDefinition) string { return f.Name })
	require.ElementsMatch(t, mutations, slices.AppendSeq(slices.Clone(outsideTheModel), maps.Keys(modelActions)))

	for layout, hasJoinTable := range map[string]bool{"default": false, "join-table": true} {
		t.Run(layout, func(t *testing.T) {
			env := start(t, apitest.AllowLoopback, func(config *app.Config) {
				if hasJoinTable {
					config.Layout, config.TenantMigrationsDir = apitest.JoinTable(t)
				}
			})
			run := &modelRun{t: t, env: env, provider: oidctest.New(t), hasJoinTable: hasJoinTable, outcomes: map[string]int{}, changes: map[string]int{}}
			// Further rounds favour what has not happened yet, so that a new mutation cannot crowd a rare one out.
			rapid.Check(t, run.sequences(0, nil))
			for round := 1; round <= 8 && len(run.unproven()) > 0; round++ {
				rapid.Check(t, run.sequences(round, run.unproven()))
			}
			t.Log("outcomes:", run.outcomes, "\nchanges:", run.changes)
			require.Empty(t, run.unproven(), "these never happened")
		})
	}
}

// sequences are short ones if any actions are favoured.
func (run *modelRun) sequences(round int, favoured []string) func(*rapid.T) {
	actions := maps.Clone(modelActions)
	maps.Copy(actions, otherActions)
	var weighted []string
	for _, name := range slices.Sorted(maps.Keys(actions)) {
		weight := actions[name].weight
		if slices.ContainsFunc(favoured, func(f string) bool {
			return cmp.Or(refusedIn[fault.Code(f)], strings.Split(f, " by ")[0]) == name || f == name
		}) {
			weight += 30
		}
		weighted = append(weighted, slices.Repeat([]string{name}, weight)...)
	}
	// One seed serves every round and both layouts, so each passes over some of its choices first.
	skipped := 2*round + map[bool]int{true: 1}[run.hasJoinTable]

	return func(rt *rapid.T) {
		rapid.SliceOfN(rapid.Bool(), skipped, skipped).Draw(rt, "skipped")
		m := newModel(run, rt)
		act := func(rt *rapid.T, name string) {
			m.rt, m.mutation, m.caller, m.events, m.before = rt, name, "", -1, m.facts()
			actions[name].run(m)
			m.check()
			m.equipNewTenants()
		}
		for _, name := range []string{"createPlan", "createTenant", "createTenant", "assignUser", "assignUser", "inviteUser"} {
			act(rt, name)
		}
		step := func(rt *rapid.T) { act(rt, evenly(rt, "action", weighted...)) }
		if favoured == nil {
			rt.Repeat(map[string]func(*rapid.T){"act": step})
		}
		for range min(20*len(favoured), 40) {
			step(rt)
		}
		// Chance seldom brings these to a tenant that is exactly full.
		for _, name := range []string{"no seat left", "acceptInvitation", "expiry", "resendInvitation", "updateTenantUser", "updateTenantUsers", "SCIM reactivate"} {
			act(rt, name)
		}
	}
}

func (run *modelRun) unproven() []string {
	outcomes := slices.Collect(maps.Keys(modelActions))
	for code := range refusedIn {
		outcomes = append(outcomes, string(code))
	}
	for _, name := range takingSeats {
		outcomes = append(outcomes, name+withNoSeat)
	}
	changes := slices.AppendSeq(slices.Clone(superusersWays), maps.Keys(otherActions))
	for _, name := range adminsWays {
		changes = append(changes, name, name+byAdmin, name+byLimitedKey)
	}
	return slices.Concat(
		slices.DeleteFunc(outcomes, func(name string) bool { return run.outcomes[name] > 0 }),
		slices.DeleteFunc(changes, func(name string) bool { return run.changes[name] > 0 }))
}
