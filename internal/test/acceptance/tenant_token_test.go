package acceptance

import (
	"encoding/json"
	"strings"
	"testing"
	"time"

	"github.com/go-jose/go-jose/v4"
	"github.com/go-jose/go-jose/v4/jwt"
	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

// These tests verify tokens as a tenant's application would, with go-jose: a JWT library that the
// server does not use.

func fetchKeys(t *testing.T, c *apitest.Client) jose.JSONWebKeySet {
	t.Helper()
	var keys jose.JSONWebKeySet
	require.NoError(t, json.Unmarshal([]byte(c.Get("/.well-known/jwks.json").OK(t)), &keys))
	for _, key := range keys.Keys {
		require.True(t, key.Valid() && key.IsPublic())
	}
	return keys
}

type tenantClaims struct {
	jwt.Claims
	TenantID    string   `json:"tenant_id"`
	Schema      string   `json:"schema"`
	Role        string   `json:"role"`
	Permissions []string `json:"permissions"`
}

func verifyForTenant(keys jose.JSONWebKeySet, token string, tenant *gql.Tenant) (claims tenantClaims, err error) {
	parsed, err := jwt.ParseSigned(token, []jose.SignatureAlgorithm{jose.ES256})
	if err == nil {
		err = parsed.Claims(keys, &claims)
	}
	if err == nil {
		err = claims.Validate(jwt.Expected{Issuer: "tenantd", AnyAudience: jwt.Audience{"tenantd:tenant:" + tenant.Id}})
	}
	return claims, err
}

func TestTenantTokenStatesTheMembershipForFiveMinutes(t *testing.T) {
	env := start(t)
	tenants, userID, _ := inThreeTenants(t, env)
	tenant, ana := tenants[1], env.SignIn(t, "ana@example.com")
	keys := fetchKeys(t, env.Replica(t).Anonymous)

	token := ana.IssueTenantToken(tenant.Id).OK(t)
	claims, err := verifyForTenant(keys, token.AccessToken, tenant)
	require.NoError(t, err)
	require.Equal(t, tenantClaims{claims.Claims, tenant.Id, tenant.SchemaName, apitest.Cajero, []string{"cash", "sales"}}, claims)
	require.Equal(t, userID, claims.Subject)
	require.Equal(t, 5*time.Minute, claims.Expiry.Time().Sub(claims.IssuedAt.Time()))
	require.True(t, token.ExpiresAt.Equal(claims.Expiry.Time()))

	_, err = verifyForTenant(keys, token.AccessToken, tenants[0])
	require.ErrorIs(t, err, jwt.ErrInvalidAudience)
	_, err = verifyForTenant(keys, ana.Token, tenant)
	require.ErrorIs(t, err, jwt.ErrInvalidAudience)

	env.Exec(t, "UPDATE "+apitest.Table(tenant, "roles")+` SET permissions = '{"refunds": true, "cash": false}'`)
	claims, err = verifyForTenant(keys, ana.IssueTenantToken(tenant.Id).OK(t).AccessToken, tenant)
	require.NoError(t, err)
	require.Equal(t, []string{"refunds"}, claims.Permissions)
}

func TestOnlyAnActiveMemberOfAnActiveTenantGetsAToken(t *testing.T) {
	env := start(t)
	tenant, foreign := env.Tenant(t, 1), env.Tenant(t, 1)
	setTenantActive(env, foreign, false).OK(t)
	member := env.Assign(t, tenant, "ana@example.com")
	ana := env.SignIn(t, "ana@example.com")

	// A stranger cannot tell a tenant that exists, or its status, from one that does not.
	refusal := ana.IssueTenantToken(missingID).Fails(t, fault.Forbidden)
	require.Equal(t, strings.ReplaceAll(refusal.Message, missingID, foreign.Id), ana.IssueTenantToken(foreign.Id).Fails(t, fault.Forbidden).Message)
	env.Admin.IssueTenantToken(tenant.Id).Fails(t, fault.Forbidden)

	setTenantActive(env, tenant, false).OK(t)
	ana.IssueTenantToken(tenant.Id).Fails(t, fault.TenantInactive)
	setTenantActive(env, tenant, true).OK(t)
	ana.IssueTenantToken(tenant.Id).OK(t)
	setMemberActive(env, member, false).OK(t)
	ana.IssueTenantToken(tenant.Id).Fails(t, fault.Forbidden)
	env.Admin.RemoveTenantUser(tenant.Id, member.UserId).OK(t)
	ana.IssueTenantToken(tenant.Id).Fails(t, fault.Forbidden)
}

func TestKeysRotateFromTheShellWithoutSigningAnyoneOut(t *testing.T) {
	env := start(t)
	replica, tenant := env.Replica(t), env.Tenant(t, 1)
	env.Assign(t, tenant, "ana@example.com")
	database := []string{"DATABASE_URL=" + env.Config.DatabaseURL}
	ana := env.SignIn(t, "ana@example.com")
	oldKeys, oldToken := fetchKeys(t, env.Anonymous), ana.IssueTenantToken(tenant.Id).OK(t).AccessToken

	run(t, apitest.Command(t, database, "keys", "rotate"))
	run(t, apitest.Command(t, database, "keys", "rotate"))

	replica.Anonymous.WithToken(ana.Token).Me().OK(t)
	newToken := ana.IssueTenantToken(tenant.Id).OK(t).AccessToken
	_, err := verifyForTenant(oldKeys, newToken, tenant)
	require.Error(t, err, "the running server still signs with the old key")
	for _, token := range []string{oldToken, newToken} {
		_, err := verifyForTenant(fetchKeys(t, replica.Anonymous), token, tenant)
		require.NoError(t, err)
	}
	event := env.Events(t, gql.AuditFilter{})[0]
	require.Equal(t, "tenantd keys rotate", event.Actor)
	require.NotContains(t, string(event.Changes), "PRIVATE")

	later := replica.SignIn(t, "ana@example.com")
	run(t, apitest.Command(t, database, "keys", "revoke-old"))
	ana.Me().Fails(t, fault.Unauthenticated)
	env.Anonymous.WithToken(later.Token).Me().OK(t)
	_, err = verifyForTenant(fetchKeys(t, replica.Anonymous), oldToken, tenant)
	require.Error(t, err)
}
