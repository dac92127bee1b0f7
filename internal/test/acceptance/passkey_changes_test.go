package acceptance

import (
	"encoding/base64"
	"encoding/json"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

func TestTheFirstPasskeyUpgradesItsSessionAndEndsTheOthers(t *testing.T) {
	env := start(t)
	env.Assign(t, env.Tenant(t, 1), passkeyOwner)
	ana, elsewhere := env.SignIn(t, passkeyOwner), env.SignIn(t, passkeyOwner)
	env.WithPasskey(t, ana)
	require.JSONEq(t, `{"currentSession": {"methods": ["pwd", "hwk", "mfa"]}}`, ana.Query(`{ currentSession { methods } }`, nil).OK(t))
	elsewhere.Me().Fails(t, fault.Unauthenticated)
}

func TestChangingPasskeysNeedsThePasswordAndASecondFactor(t *testing.T) {
	env, ana, device := startWithPasskey(t)
	id, passwordOnly := ana.Passkeys().OK(t)[0].Id, env.SignIn(t, passkeyOwner)
	env.RequireUnchanged(t, func() {
		ana.StartPasskeyRegistration("not the password").Fails(t, fault.InvalidCredentials)
		ana.RemovePasskey(id, "not the password").Fails(t, fault.InvalidCredentials)
		passwordOnly.StartPasskeyRegistration(apitest.Password).Fails(t, fault.SecondFactorRequired)
		passwordOnly.RemovePasskey(id, apitest.Password).Fails(t, fault.SecondFactorRequired)
		passwordOnly.Query(`mutation ($p: String!) { startTotp(password: $p) { uri } }`, apitest.Vars{"p": apitest.Password}).Fails(t, fault.SecondFactorRequired)
		require.Nil(t, env.Admin.RemovePasskey(id, apitest.AdminPassword).OK(t), "it is not their own")
	})

	require.Equal(t, &id, ana.RemovePasskey(id, apitest.Password).OK(t))
	require.Nil(t, ana.RemovePasskey(id, apitest.Password).OK(t))
	env.Anonymous.LoginWithPasskey(device.Assertion(t, env)).Fails(t, fault.InvalidCredentials)
	for action, changes := range map[string]string{
		"second_factor.added":   `{"kind": {"from": null, "to": "passkey"}}`,
		"second_factor.removed": `{"kind": {"from": "passkey", "to": null}, "reason": {"from": null, "to": "removed by its owner"}}`,
	} {
		events := env.Events(t, gql.AuditFilter{Action: &action, UserId: new(ana.Me().OK(t).Id)})
		require.Len(t, events, 1)
		require.JSONEq(t, changes, string(events[0].Changes))
	}
}

func TestARegistrationIsCheckedAndLosesNothingWhenRefused(t *testing.T) {
	env, ana, first := startWithPasskey(t)
	elsewhere := env.Anonymous.WithToken(env.Anonymous.LoginWithPasskey(first.Assertion(t, env)).OK(t).AccessToken)
	options, device := ana.StartPasskeyRegistration(apitest.Password).OK(t), env.Device(t)
	require.Contains(t, string(options), base64.RawURLEncoding.EncodeToString([]byte(first.CredentialID)), "it excludes the passkey that they have")
	attestation := device.Create(t, options)
	env.RequireUnchanged(t, func() {
		ana.AddPasskey(" ", attestation).Invalid(t, "name")
		ana.AddPasskey("Phone", json.RawMessage(`{}`)).Invalid(t, "attestation")
		elsewhere.AddPasskey("Phone", attestation).Invalid(t, "attestation")
		env.Admin.AddPasskey("Phone", attestation).Invalid(t, "attestation")
		for _, spoil := range []func(*apitest.Device){
			func(d *apitest.Device) { d.VerifiesUser = false },
			func(d *apitest.Device) { d.Origin = "https://example.com" },
		} {
			spoilt := *device
			spoil(&spoilt)
			ana.AddPasskey("Phone", spoilt.Create(t, options)).Invalid(t, "attestation")
		}
		env.Admin.AddPasskey("Hers", first.Create(t, env.Admin.StartPasskeyRegistration(apitest.AdminPassword).OK(t))).Fails(t, fault.AlreadyExists)
	})

	require.Equal(t, "Phone", env.Replica(t).Anonymous.WithToken(ana.Token).AddPasskey(" Phone ", attestation).OK(t).Name)
	ana.AddPasskey("Again", env.Device(t).Create(t, options)).Invalid(t, "attestation")
	require.Equal(t, []string{"Laptop", "Phone"}, pluck(ana.Passkeys().OK(t), func(p gql.Passkey) string { return p.Name }))
}

func TestAUserHandleIsOpaqueAndTheSameForAnAccountsPasskeys(t *testing.T) {
	env, ana, device := startWithPasskey(t)
	require.Equal(t, device.UserHandle, env.WithPasskey(t, ana).UserHandle)

	// The same email with the same id has another handle in another installation.
	other := apitest.Installed(t)
	require.Equal(t, ana.Me().OK(t).Id, other.Assign(t, other.Tenant(t, 1), passkeyOwner).UserId)
	require.NotEqual(t, device.UserHandle, other.WithPasskey(t, other.SignIn(t, passkeyOwner)).UserHandle)
}

func TestAnAccountHasAtMostTwentyPasskeys(t *testing.T) {
	env, ana, _ := startWithPasskey(t)
	begunEarlier := env.Device(t).Attestation(t, ana)
	for range 19 {
		env.WithPasskey(t, ana)
	}
	require.Contains(t, ana.StartPasskeyRegistration(apitest.Password).Fails(t, fault.InvalidInput).Message, "20 passkeys")
	require.Contains(t, ana.AddPasskey("One more", begunEarlier).Fails(t, fault.InvalidInput).Message, "20 passkeys")
}

func TestASessionLimitedToATenantCannotTouchPasskeys(t *testing.T) {
	env, ana, _ := startWithPasskey(t)
	id, attestation := ana.Passkeys().OK(t)[0].Id, env.Device(t).Attestation(t, ana)
	env.Exec(t, "UPDATE sign_in_sessions SET tenant_id = (SELECT id FROM tenants) WHERE user_id <> 1")
	env.RequireUnchanged(t, func() {
		ana.Passkeys().Fails(t, fault.Forbidden)
		ana.StartPasskeyRegistration(apitest.Password).Fails(t, fault.Forbidden)
		ana.AddPasskey("Phone", attestation).Fails(t, fault.Forbidden)
		ana.RemovePasskey(id, apitest.Password).Fails(t, fault.Forbidden)
	})
}

func TestPasskeysGoWithClearingRecoveryAndErasure(t *testing.T) {
	for name, remove := range map[string]func(t *testing.T, env *apitest.Env, id string){
		"clearing": func(t *testing.T, env *apitest.Env, id string) {
			t.Helper()
			env.Admin.Query(`mutation { clearSecondFactors(userId: `+id+`) }`, nil).OK(t)
			require.Len(t, env.Events(t, gql.AuditFilter{Action: new("second_factor.removed")}), 2)
		},
		"recovery": func(t *testing.T, env *apitest.Env, _ string) {
			t.Helper()
			recovered, err := env.App.Accounts.MakeSuperuser(t.Context(), passkeyOwner, apitest.Password)
			require.NoError(t, err)
			require.True(t, recovered.HadFactors)
		},
		"erasure": func(t *testing.T, env *apitest.Env, id string) {
			t.Helper()
			env.Admin.DeleteUser(id).OK(t)
		},
	} {
		t.Run(name, func(t *testing.T) {
			env, ana, device := startWithPasskey(t)
			env.WithPasskey(t, ana)
			remove(t, env, ana.Me().OK(t).Id)
			require.Empty(t, env.Snapshot(t).Find("Laptop"))
			ana.Me().Fails(t, fault.Unauthenticated)
			env.Anonymous.LoginWithPasskey(device.Assertion(t, env)).Fails(t, fault.InvalidCredentials)
		})
	}
}
