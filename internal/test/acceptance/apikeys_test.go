package acceptance

import (
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

func TestAPIKeyActsAsItsSuperuserAndIsStoredHashed(t *testing.T) {
	env := start(t)
	key := env.Admin.CreateAPIKey("nightly sync", nil).OK(t)
	require.Nil(t, key.ApiKey.LastUsedAt)
	script := env.Replica(t).Anonymous.WithToken(key.Secret)

	admin := env.Admin.Me().OK(t)
	require.Equal(t, admin, script.Me().OK(t))
	script.CreatePlan(gql.CreatePlanInput{Name: "Scripted", MaxUsers: 1}).OK(t)
	event := env.Events(t, gql.AuditFilter{})[0]
	require.Equal(t, admin.Id, *event.ActorId)
	require.Contains(t, event.Actor, "nightly sync")

	listed := env.Admin.APIKeys().OK(t)
	require.Len(t, listed, 1)
	require.WithinDuration(t, time.Now(), *listed[0].LastUsedAt, 10*time.Minute)
	tail := key.Secret[len(key.Secret)-16:]
	require.Empty(t, env.Snapshot(t).Find(tail))
	require.NotContains(t, env.Logs(), tail)
	script.WithToken(key.Secret[:len(key.Secret)-1]).Me().Fails(t, fault.Unauthenticated)

	require.False(t, *script.Logout().OK(t))
	script.Me().OK(t)
}

func TestRevokedOrExpiredAPIKeyEndsAtOnceOnEveryReplica(t *testing.T) {
	env := start(t)
	replica := env.Replica(t)
	env.Admin.CreateAPIKey("stale", new(time.Now().Add(-time.Minute))).Invalid(t, "expiresAt")
	tomorrow := time.Now().Add(24 * time.Hour).Truncate(time.Second).In(time.FixedZone("", -3*60*60))
	revoked, expiring := env.Admin.CreateAPIKey("revoked", nil).OK(t), env.Admin.CreateAPIKey("expiring", &tomorrow).OK(t)
	require.Equal(t, tomorrow.UTC(), *expiring.ApiKey.ExpiresAt)
	works := func(key *gql.NewAPIKey) fault.Code { return replica.Anonymous.WithToken(key.Secret).Plans().Code() }
	require.Equal(t, succeeded, works(revoked))

	require.Equal(t, revoked.ApiKey.Id, *env.Admin.RevokeAPIKey(revoked.ApiKey.Id).OK(t))
	require.Equal(t, fault.Unauthenticated, works(revoked))
	require.Nil(t, env.Admin.RevokeAPIKey(revoked.ApiKey.Id).OK(t))
	require.Equal(t, succeeded, works(expiring))

	env.Exec(t, "UPDATE api_keys SET expires_at = expires_at - interval '25 hours'")
	require.Equal(t, fault.Unauthenticated, works(expiring))
}

func TestRevokedAPIKeysDoNotComeBackWithTheirOwner(t *testing.T) {
	env := start(t)
	update := func(inputs ...gql.UpdateUserInput) func(string) {
		return func(id string) {
			for _, input := range inputs {
				env.Admin.UpdateUser(id, input).OK(t)
			}
		}
	}
	unaffected := env.Anonymous.WithToken(env.Admin.CreateAPIKey("another's", nil).OK(t).Secret)
	for reason, way := range map[string]struct{ end, restore func(id string) }{
		"owner demoted":     {update(gql.UpdateUserInput{IsSuperuser: new(false)}), update(gql.UpdateUserInput{IsSuperuser: new(true)})},
		"owner deactivated": {update(gql.UpdateUserInput{IsActive: new(false)}), update(gql.UpdateUserInput{IsActive: new(true)})},
		"owner locked":      {update(gql.UpdateUserInput{IsLocked: new(true)}), update(gql.UpdateUserInput{IsLocked: new(false)})},
		"owner signed out":  {func(id string) { env.Admin.SignOutUser(id).OK(t) }, update()},
		"owner was not an active superuser": {
			func(id string) { env.Exec(t, "UPDATE saas_users SET is_active = false WHERE id = "+id) }, update(gql.UpdateUserInput{IsActive: new(true)}),
		},
	} {
		owner, id := newSuperuser(t, env, strings.ReplaceAll(reason, " ", ".")+"@example.com")
		script := env.Anonymous.WithToken(owner.CreateAPIKey("script", nil).OK(t).Secret)
		env.Admin.UpdateUser(id, gql.UpdateUserInput{FullName: new("Ana"), IsActive: new(true), IsSuperuser: new(true), IsLocked: new(false)}).OK(t)
		script.Plans().OK(t)

		way.end(id)
		require.Equal(t, fault.Unauthenticated, script.Plans().Code(), reason)
		way.restore(id)
		require.Equal(t, fault.Unauthenticated, script.Plans().Code(), reason)
		require.Equal(t, []any{reason}, revocationReasons(t, env, id))
	}
	unaffected.Plans().OK(t)
}

// revocationReasons returns why each of an account's keys was revoked, newest first.
func revocationReasons(t *testing.T, env *apitest.Env, userID string) []any {
	t.Helper()
	return pluck(env.Events(t, gql.AuditFilter{UserId: &userID, Action: new("api_key.revoked")}),
		func(event gql.Event) any { return changesOf(t, event)["reason"].To })
}

func TestKeyMadeByAKeyEndsNoLaterThanItsParent(t *testing.T) {
	env := start(t)
	in := func(hours time.Duration) *time.Time {
		return new(time.Now().UTC().Add(hours * time.Hour).Truncate(time.Second))
	}
	as := func(key *gql.NewAPIKey) *apitest.Client { return env.Anonymous.WithToken(key.Secret) }
	sooner, limit := in(1), in(2)
	root := env.Admin.CreateAPIKey("root", limit).OK(t)
	parent, sibling := as(root).CreateAPIKey("parent", nil).OK(t), as(root).CreateAPIKey("sibling", in(3)).OK(t)
	child := as(parent).CreateAPIKey("child", sooner).OK(t)
	grandchild := as(child).CreateAPIKey("grandchild", limit).OK(t)
	require.Equal(t, []*time.Time{limit, limit, limit, sooner, sooner},
		pluck(env.Admin.APIKeys().OK(t), func(key gql.APIKey) *time.Time { return key.ExpiresAt }))

	env.Admin.RevokeAPIKey(parent.ApiKey.Id).OK(t)

	for _, key := range []*gql.NewAPIKey{parent, child, grandchild} {
		as(key).Me().Fails(t, fault.Unauthenticated)
	}
	require.JSONEq(t, `{"apiKeys": [{"name": "root", "parentId": null}, {"name": "sibling", "parentId": "1"}]}`,
		as(sibling).Query(`{ apiKeys { name parentId } }`, nil).OK(t))
	require.Equal(t, []any{nil, "parent key revoked", "parent key revoked"}, revocationReasons(t, env, firstSuperuser))
}

func TestKeyThatIsMadeAsAccessEndsDoesNotOutliveIt(t *testing.T) {
	env := start(t)
	_, id := newSuperuser(t, env, "ana@example.com")
	for round := range 40 {
		env.Admin.UpdateUser(id, gql.UpdateUserInput{IsSuperuser: new(true), IsLocked: new(false)}).OK(t)
		maker := env.SignIn(t, "ana@example.com")
		parent := maker.CreateAPIKey("parent", nil).OK(t)
		if round%2 == 1 {
			maker = maker.WithToken(parent.Secret)
		}
		end := []func() fault.Code{
			func() fault.Code {
				return env.Admin.UpdateUser(id, gql.UpdateUserInput{IsSuperuser: new(false)}).Code()
			},
			func() fault.Code { return setLocked(env.Admin, id, true).Code() },
			func() fault.Code { return env.Admin.SignOutUser(id).Code() },
			func() fault.Code { return env.Admin.RevokeAPIKey(parent.ApiKey.Id).Code() },
		}[round%4]
		require.Equal(t, succeeded, race(end, func() fault.Code { return maker.CreateAPIKey("late", nil).Code() })[0])
		require.Empty(t, env.Admin.APIKeys().OK(t), "round %d", round)
	}
}
