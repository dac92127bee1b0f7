package acceptance

import (
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/base/fault"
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

func TestAPIKeyHasNoMoreRightsThanItsOwnerHasNow(t *testing.T) {
	env := start(t)
	owner, id := newSuperuser(t, env, "ana@example.com")
	script := env.Anonymous.WithToken(owner.CreateAPIKey("script", nil).OK(t).Secret)
	script.Plans().OK(t)

	env.Admin.UpdateUser(id, gql.UpdateUserInput{IsSuperuser: new(false)}).OK(t)
	require.Contains(t, []fault.Code{fault.Forbidden, fault.Unauthenticated}, script.Plans().Code())
	env.Admin.UpdateUser(id, gql.UpdateUserInput{IsSuperuser: new(true), IsActive: new(false)}).OK(t)
	script.Plans().Fails(t, fault.Unauthenticated)
}
