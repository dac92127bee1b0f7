package acceptance

import (
	"context"
	"fmt"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

// Each call's transaction begins while the invitation is pending, and gets the tenant's lock when it has
// expired and another invitation has its seat. Judged by the transaction's start, each would succeed.
func TestExpiryIsJudgedAfterTheWaitForTheTenantsLock(t *testing.T) {
	env := start(t)
	env.Assign(t, env.Tenant(t, 1), "ana@example.com")
	for name, test := range map[string]struct {
		want fault.Code
		call func(*gql.Tenant, *gql.NewInvitation) fault.Code
	}{
		"accept": {fault.InvalidToken, func(_ *gql.Tenant, sent *gql.NewInvitation) fault.Code { return accept(env, *sent.Token).Code() }},
		"resend": {fault.UserLimitExceeded, func(_ *gql.Tenant, sent *gql.NewInvitation) fault.Code {
			return env.Admin.ResendInvitation(sent.Invitation.Id).Code()
		}},
		"assign": {fault.UserLimitExceeded, func(tenant *gql.Tenant, _ *gql.NewInvitation) fault.Code {
			return env.Admin.AssignUser(tenant.Id, apitest.Newcomer("ana@example.com")).Code()
		}},
	} {
		tenant := env.Tenant(t, 1)
		sent := env.Invite(t, tenant, "ana@example.com")
		holder, err := env.DB.Begin(t.Context())
		require.NoError(t, err)
		t.Cleanup(func() { _ = holder.Rollback(context.Background()) })
		_, err = holder.Exec(t.Context(), "SELECT FROM tenants WHERE id = "+tenant.Id+" FOR NO KEY UPDATE")
		require.NoError(t, err)

		result := make(chan fault.Code, 1)
		go func() { result <- test.call(tenant, sent) }()
		require.Eventually(t, func() bool {
			return env.LockWaiters(t) > 0
		}, 4*time.Second, time.Millisecond)
		env.ExpireInvitation(t, sent.Invitation.Id, "0")
		_, err = holder.Exec(t.Context(), `INSERT INTO tenantd_invitations (tenant_id, email, role_name, expires_at)
			VALUES (`+tenant.Id+`, 'luis@example.com', 'CAJERO', now() + interval '1 day')`)
		require.NoError(t, err)
		require.NoError(t, holder.Commit(t.Context()))

		require.Equal(t, test.want, <-result, name)
		requireSeats(t, env, tenant, 0, 1, 0)
	}
}

func TestExpiryRacingAnAssignmentNeverOverfills(t *testing.T) {
	env := start(t)
	other, home := env.Replica(t), env.Tenant(t, 2)
	env.Assign(t, home, "ana@example.com")
	env.Assign(t, home, "luis@example.com")
	for round := range raceRounds {
		tenant := env.Tenant(t, 1)
		sent := env.Invite(t, tenant, "ana@example.com")
		env.ExpireInvitation(t, sent.Invitation.Id, fmt.Sprint(2*round, " milliseconds"))
		codes := race(
			func() fault.Code {
				if round%2 == 0 {
					return accept(env, *sent.Token).Code()
				}
				return env.Admin.ResendInvitation(sent.Invitation.Id).Code()
			},
			func() fault.Code {
				return other.Admin.AssignUser(tenant.Id, apitest.Newcomer("luis@example.com")).Code()
			},
		)
		require.Subset(t, []fault.Code{succeeded, fault.InvalidToken, fault.UserLimitExceeded}, codes)
		seats := env.Admin.GetTenant(tenant.Id).OK(t).Seats
		require.LessOrEqual(t, tally(codes)[succeeded], 1, "round %d", round)
		require.LessOrEqual(t, seats.Used+seats.Reserved, 1, "round %d", round)
	}
}

func TestInvitationsArePrunedThirtyDaysAfterTheyExpire(t *testing.T) {
	env := start(t)
	tenant := env.Tenant(t, 3)
	for email, expiry := range map[string]string{"old@example.com": "-31 days", "recent@example.com": "-29 days", "pending@example.com": "1 day"} {
		env.ExpireInvitation(t, env.Invite(t, tenant, email).Invitation.Id, expiry)
	}
	events := env.Events(t, gql.AuditFilter{})
	env.App.RunJobsOnce(t.Context())
	require.ElementsMatch(t, []string{"recent@example.com", "pending@example.com"}, invitedEmails(t, env, tenant))
	require.Equal(t, events, env.Events(t, gql.AuditFilter{}))
}
