package acceptance

import (
	"crypto/sha256"
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
)

// Failed sign-ins that are allowed in 15 minutes.
const (
	perAccountAndAddress = 10
	perAccount           = 50
	perAddress           = 100
)

// from is a visitor as a proxy on loopback would present them. The addresses are only ever text
// in a header, from the ranges that are reserved for documentation.
func from(env *apitest.Env, host int) *apitest.Client {
	return env.Anonymous.WithHeader("X-Forwarded-For", fmt.Sprint("203.0.113.", host))
}

func guess(t *testing.T, c *apitest.Client, email string, times int) {
	t.Helper()
	for range times {
		c.Login(email, "a wrong password").Fails(t, fault.InvalidCredentials)
	}
}

func TestGuessingIsThrottledAcrossReplicasUntilTheWindowEnds(t *testing.T) {
	env := start(t, trustingLoopback)
	replica := env.Replica(t)
	env.Assign(t, env.Tenant(t, 1), "ana@example.com")
	// An email with no account is throttled alike, or the throttle would tell the two apart.
	for _, email := range []string{"ana@example.com", "nobody@example.com"} {
		guess(t, from(env, 1), email, perAccountAndAddress/2)
		guess(t, from(replica, 1), strings.ToUpper(email), perAccountAndAddress/2)
		refusal := from(env, 1).Login(email, apitest.Password).Fails(t, fault.RateLimited)
		require.EqualValues(t, 429, refusal.Extensions["status"])
		require.InDelta(t, 451, refusal.Extensions["retryAfter"], 450)
	}
	from(env, 2).Login("ana@example.com", apitest.Password).OK(t)
	from(env, 1).Login(apitest.AdminEmail, apitest.AdminPassword).OK(t)
	from(env, 1).Login("ana@example.com", apitest.Password).Fails(t, fault.RateLimited)

	env.Exec(t, "UPDATE sign_in_counters SET expires_at = expires_at - interval '15 minutes'")
	from(env, 1).Login("ana@example.com", apitest.Password).OK(t)
}

func TestSuccessfulSignInsAreNotThrottled(t *testing.T) {
	env := start(t)
	for range perAddress + 1 {
		env.Anonymous.Login(apitest.AdminEmail, apitest.AdminPassword).OK(t)
	}
}

func TestAliasesAndSimultaneousGuessesEachCount(t *testing.T) {
	env := start(t, trustingLoopback)
	var document strings.Builder
	for i := range perAccountAndAddress + 2 {
		fmt.Fprintf(&document, `try%d: login(email: %q, password: "guess number %[1]d") { accessToken } `, i, apitest.AdminEmail)
	}
	var refusals gqlerror.List
	require.ErrorAs(t, from(env, 1).Query("mutation { "+document.String()+"}", nil).Err, &refusals)
	want := map[fault.Code]int{fault.InvalidCredentials: perAccountAndAddress, fault.RateLimited: 2}
	require.Equal(t, want, tally(pluck(refusals, func(e *gqlerror.Error) fault.Code { return fault.Code(fmt.Sprint(e.Extensions["code"])) })))

	want[fault.RateLimited] = 20
	require.Equal(t, want, tally(together(perAccountAndAddress+20, func(int) fault.Code {
		return from(env, 2).Login(apitest.AdminEmail, "a wrong password").Code()
	})))
}

func TestOneAddressCannotTryManyAccounts(t *testing.T) {
	env := start(t, trustingLoopback)
	for i := range perAddress {
		guess(t, from(env, 1), fmt.Sprintf("p%d@example.com", i), 1)
		if i == perAddress/2 {
			// Signing in to an account of one's own does not wipe the slate.
			from(env, 1).Login(apitest.AdminEmail, apitest.AdminPassword).OK(t)
		}
	}
	from(env, 1).Login("next@example.com", "a wrong password").Fails(t, fault.RateLimited)
	guess(t, from(env, 2), "next@example.com", 1)
}

func TestManyAddressesCannotTryOneAccountNorLockItsOwnerOut(t *testing.T) {
	env := start(t, trustingLoopback)
	env.Assign(t, env.Tenant(t, 1), "ana@example.com")
	home := from(env, 200)
	home.Login("ana@example.com", apitest.Password).OK(t)
	for host := range perAccount {
		guess(t, from(env, host), "ana@example.com", 1)
	}
	from(env, 201).Login("ana@example.com", apitest.Password).Fails(t, fault.RateLimited)
	home.Login("ana@example.com", apitest.Password).OK(t)
	from(env, 201).Login("ana@example.com", apitest.Password).Fails(t, fault.RateLimited)
}

func TestForwardedAddressCountsOnlyFromAConfiguredProxy(t *testing.T) {
	env := start(t)
	for host := range perAccountAndAddress {
		guess(t, from(env, host), "ana@example.com", 1)
	}
	from(env, 99).Login("ana@example.com", "a wrong password").Fails(t, fault.RateLimited)
}

func TestAddressThatAVisitorPutsBeforeTheProxysIsIgnored(t *testing.T) {
	env := start(t, trustingLoopback)
	for host := range perAccountAndAddress {
		guess(t, env.Anonymous.WithHeader("X-Forwarded-For", fmt.Sprintf("198.51.100.%d, 203.0.113.1", host)), "ana@example.com", 1)
	}
	from(env, 1).Login("ana@example.com", "a wrong password").Fails(t, fault.RateLimited)
}

func TestChangePasswordIsNoWayAroundTheThrottle(t *testing.T) {
	env := start(t)
	for range perAccountAndAddress {
		env.Admin.ChangePassword("a wrong password", newPassword).Fails(t, fault.InvalidCredentials)
	}
	env.Admin.ChangePassword("a wrong password", newPassword).Fails(t, fault.RateLimited)
}

func counterIDs(t *testing.T, env *apitest.Env) []string {
	t.Helper()
	return apitest.Column[string](t, env, "SELECT id FROM sign_in_counters ORDER BY id")
}

// plainDigest is how the first release wrote an email or an address in a counter's id.
func plainDigest(value string) string { return fmt.Sprintf("%.16x", sha256.Sum256([]byte(value))) }

func requireSaltedCounters(t *testing.T, env *apitest.Env, counted ...string) {
	t.Helper()
	ids := strings.Join(counterIDs(t, env), " ")
	require.NotEmpty(t, ids)
	for _, value := range counted {
		require.NotContains(t, ids, value)
		require.NotContains(t, ids, plainDigest(value), value)
	}
}

func TestNoTwoInstallationsNameACounterAlike(t *testing.T) {
	env := start(t)
	other := counterIDs(t, apitest.Installed(t))
	require.NotEmpty(t, other)
	for _, id := range other {
		require.NotContains(t, counterIDs(t, env), id)
	}
}
