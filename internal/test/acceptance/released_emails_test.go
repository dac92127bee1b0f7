package acceptance

import (
	"strconv"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

const deskEmail = "desk@example.com"

// leaveAnEmailBehind gives a tenant a removed person's row with deskEmail, which their account no longer has.
func leaveAnEmailBehind(t *testing.T, env *apitest.Env, tenant *gql.Tenant) (leaver *gql.Member) {
	t.Helper()
	leaver = env.Assign(t, tenant, deskEmail)
	env.Admin.RemoveTenantUser(tenant.Id, leaver.UserId).OK(t)
	env.Admin.UpdateUser(leaver.UserId, gql.UpdateUserInput{Email: new("ana@example.com")}).OK(t)
	return leaver
}

// A change of email holds neither the tenant's lock nor that of the account whose row has the email.
func TestTakingALeaversOldEmailSparesTheirRowIfTheyReturnMeanwhile(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 2)
	leaver, heir := leaveAnEmailBehind(t, env, tenant), env.Assign(t, tenant, "bo@example.com")
	tenantID, _ := strconv.Atoi(tenant.Id)
	leaverID, _ := strconv.Atoi(leaver.UserId)

	changed := make(chan fault.Code, 1)
	require.NoError(t, env.App.Store.InTx(t.Context(), func(tx *ent.Tx) error {
		if err := tx.TenantUser.Create().SetTenantID(tenantID).SetUserID(leaverID).SetRoleName(apitest.Cajero).Exec(t.Context()); err != nil {
			return err
		}
		go func() {
			changed <- env.Admin.UpdateUser(heir.UserId, gql.UpdateUserInput{Email: new(deskEmail)}).Code()
		}()
		awaitLockWaiter(t, env)
		return nil
	}))
	require.Equal(t, succeeded, <-changed)
	require.Equal(t, "ana@example.com", env.MirrorOf(t, tenant, leaver.UserId).Email)
	require.Equal(t, deskEmail, env.MirrorOf(t, tenant, heir.UserId).Email)
}

func TestTakingALeaversOldEmailFailsIfATriggerKeepsIt(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 2)
	leaveAnEmailBehind(t, env, tenant)
	execIn(t, env, tenant, "ALTER TABLE app.users DROP CONSTRAINT users_email_key")
	for _, body := range []string{"RETURN NULL", "RETURN OLD"} {
		execIn(t, env, tenant, unguard+";"+trigger("BEFORE UPDATE ON app.users", body))
		env.RequireUnchanged(t, func() { env.Admin.AssignUser(tenant.Id, apitest.Newcomer(deskEmail)).Fails(t, fault.SyncFailed) })
	}
}
