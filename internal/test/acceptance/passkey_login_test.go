package acceptance

import (
	"encoding/json"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/app"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

const passkeyOwner = "ana@example.com"

func publishedAt(publicURL string) apitest.Option {
	return func(config *app.Config) { config.Mail.PublicURL = publicURL }
}

// startWithPasskey returns a server, a member's session, and the device with their only passkey.
func startWithPasskey(t *testing.T) (*apitest.Env, *apitest.Client, *apitest.Device) {
	t.Helper()
	env := start(t, publishedAt("https://admin.example.com"))
	env.Assign(t, env.Tenant(t, 5), passkeyOwner)
	ana := env.SignIn(t, passkeyOwner)
	return env, ana, env.WithPasskey(t, ana)
}

func TestAPasskeyAloneSignsInAndMeetsThePolicy(t *testing.T) {
	env, ana, device := startWithPasskey(t)
	require.Nil(t, ana.Passkeys().OK(t)[0].LastUsedAt)
	tenantID := apitest.Value[string](t, env, "SELECT id::text FROM tenants")
	env.Admin.Query(`mutation { updateSignInPolicy(tenantId: `+tenantID+`, input: {requiresSecondFactor: true}) { id } }`, nil).OK(t)
	env.SignIn(t, passkeyOwner).IssueTenantToken(tenantID).Fails(t, fault.SecondFactorRequired)

	signedIn := env.Anonymous.WithToken(env.Anonymous.LoginWithPasskey(device.Assertion(t, env)).OK(t).AccessToken)
	require.JSONEq(t, `{"me": {"email": "ana@example.com"}, "currentSession": {"methods": ["hwk", "mfa"]}}`,
		signedIn.Query(`{ me { email } currentSession { methods } }`, nil).OK(t))
	signedIn.IssueTenantToken(tenantID).OK(t)
	require.NotNil(t, ana.Passkeys().OK(t)[0].LastUsedAt)
}

func TestAChallengeWorksOnceOnAnyReplica(t *testing.T) {
	env, _, device := startWithPasskey(t)
	replicas := []*apitest.Env{env.Replica(t), env.Replica(t)}
	options := env.Anonymous.StartPasskeyLogin().OK(t)
	assertion, codes := device.Get(t, options), make([]fault.Code, 4)
	var racers sync.WaitGroup
	for i := range codes {
		racers.Go(func() { codes[i] = replicas[i%2].Anonymous.LoginWithPasskey(assertion).Code() })
	}
	racers.Wait()
	require.ElementsMatch(t, []fault.Code{"", fault.InvalidCredentials, fault.InvalidCredentials, fault.InvalidCredentials}, codes)
	env.Anonymous.LoginWithPasskey(device.Get(t, options)).Fails(t, fault.InvalidCredentials)

	env.Exec(t, "UPDATE tenantd_spent_challenges SET expires_at = now() - interval '1 second'")
	env.Anonymous.LoginWithPasskey(device.Assertion(t, env)).OK(t)
	require.Equal(t, 1, apitest.Value[int](t, env, "SELECT count(*) FROM tenantd_spent_challenges"))
}

func TestOnlyAFreshChallengeForASignInIsAccepted(t *testing.T) {
	env, ana, device := startWithPasskey(t)
	hasty := env.App.Passkeys
	hasty.Lifetime = -time.Second
	expired, err := hasty.StartLogin(t.Context())
	require.NoError(t, err)
	for name, options := range map[string]json.RawMessage{
		"expired":                expired,
		"for a registration":     ana.StartPasskeyRegistration(apitest.Password).OK(t),
		"another installation's": apitest.Installed(t).Anonymous.StartPasskeyLogin().OK(t),
		"made up":                json.RawMessage(`{"challenge": "bWFkZSB1cCBieSB0aGUgY2FsbGVy"}`),
	} {
		require.Contains(t, env.Anonymous.LoginWithPasskey(device.Get(t, options)).Fails(t, fault.InvalidCredentials).Message, "expired", name)
	}
}

func TestStrangersStoreNothingAndGetOneAnswer(t *testing.T) {
	env, _, device := startWithPasskey(t)
	env.Assign(t, env.Tenant(t, 1), "luis@example.com")
	other := env.WithPasskey(t, env.SignIn(t, "luis@example.com"))
	messages := map[string]bool{}
	env.RequireUnchanged(t, func() {
		var options map[string]any
		require.NoError(t, json.Unmarshal(env.Anonymous.StartPasskeyLogin().OK(t), &options))
		delete(options, "challenge")
		require.Equal(t, map[string]any{"rpId": "admin.example.com", "userVerification": "required", "timeout": 300000.0}, options)

		for name, spoil := range map[string]func(*apitest.Device){
			"an unknown passkey":    func(d *apitest.Device) { d.CredentialID = "unknown" },
			"another's key":         func(d *apitest.Device) { d.Key = other.Key },
			"another's handle":      func(d *apitest.Device) { d.UserHandle = other.UserHandle },
			"no handle":             func(d *apitest.Device) { d.UserHandle = "" },
			"no user verification":  func(d *apitest.Device) { d.VerifiesUser = false },
			"another origin":        func(d *apitest.Device) { d.Origin = "https://app.admin.example.com" },
			"another relying party": func(d *apitest.Device) { d.RelyingParty = "example.com" },
		} {
			spoilt := *device
			spoil(&spoilt)
			client := env.Anonymous.WithHeader("Origin", spoilt.Origin).WithHeader("X-Forwarded-Host", spoilt.RelyingParty)
			result := client.LoginWithPasskey(spoilt.Assertion(t, env))
			require.Equal(t, fault.InvalidCredentials, result.Code(), name)
			messages[result.Err.Error()] = true
		}
		for _, malformed := range []string{`{}`, `[]`, `"text"`, `{"id": "AA", "rawId": "AA", "type": "public-key", "response": {}}`} {
			env.Anonymous.LoginWithPasskey(json.RawMessage(malformed)).Invalid(t, "assertion")
		}
	})
	require.Len(t, messages, 1)
	env.Anonymous.LoginWithPasskey(device.Assertion(t, env)).OK(t)
}

func TestALockedOrDeactivatedAccountsPasskeyGetsNothing(t *testing.T) {
	env, ana, device := startWithPasskey(t)
	id := ana.Me().OK(t).Id
	unknown := env.Anonymous.LoginWithPasskey(env.Device(t).Assertion(t, env)).Fails(t, fault.InvalidCredentials)
	for _, input := range []gql.UpdateUserInput{{IsLocked: new(true)}, {IsActive: new(false)}} {
		env.Admin.UpdateUser(id, input).OK(t)
		env.RequireUnchanged(t, func() {
			require.Equal(t, unknown.Message, env.Anonymous.LoginWithPasskey(device.Assertion(t, env)).Fails(t, fault.InvalidCredentials).Message)
		})
		env.Admin.UpdateUser(id, gql.UpdateUserInput{IsLocked: new(false), IsActive: new(true)}).OK(t)
		env.Anonymous.LoginWithPasskey(device.Assertion(t, env)).OK(t)
	}
}

func TestASignatureCounterMustRise(t *testing.T) {
	env, _, device := startWithPasskey(t)
	for _, step := range []struct {
		count uint32
		isOK  bool
	}{{0, true}, {0, true}, {7, true}, {7, false}, {6, false}, {0, false}, {8, true}, {1<<32 - 1, true}, {9, false}} {
		device.Count = step.count
		if result := env.Anonymous.LoginWithPasskey(device.Assertion(t, env)); step.isOK {
			result.OK(t)
		} else {
			require.Contains(t, result.Fails(t, fault.InvalidCredentials).Message, "counter")
		}
	}
}

func TestAnAddressThatBrowsersRefuseGivesAClearError(t *testing.T) {
	env := start(t, publishedAt("http://admin.example.com"))
	require.JSONEq(t, `{"passkeyOrigin": null}`, env.Anonymous.Query(`{ passkeyOrigin }`, nil).OK(t))
	require.Contains(t, env.Anonymous.StartPasskeyLogin().Fails(t, fault.InvalidInput).Message, "TENANTD_PUBLIC_URL")
	require.Contains(t, env.Admin.StartPasskeyRegistration(apitest.AdminPassword).Fails(t, fault.InvalidInput).Message, "TENANTD_PUBLIC_URL")
}
