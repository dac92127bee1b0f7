package acceptance

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/app"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

// twoReplicas returns a function that spreads the superuser's calls over two servers, so that a
// lock held inside one process would not pass for a lock in the database.
func twoReplicas(t *testing.T, env *apitest.Env) func(i int) *apitest.Client {
	t.Helper()
	admins := []*apitest.Client{env.Admin, env.Replica(t).Admin}
	return func(i int) *apitest.Client { return admins[i%2] }
}

const raceRounds = 25

func TestFortySimultaneousAssignmentsToThreeSeatsAdmitThree(t *testing.T) {
	env := start(t)
	admin := twoReplicas(t, env)
	for round := range 3 {
		tenant := env.Tenant(t, 3)
		codes := together(40, func(i int) fault.Code {
			return admin(i).AssignUser(tenant.Id, apitest.Newcomer(fmt.Sprintf("p%d@round%d.example", i, round))).Code()
		})
		require.Equal(t, map[fault.Code]int{succeeded: 3, fault.UserLimitExceeded: 37}, tally(codes))
		require.Len(t, env.Mirror(t, tenant), 3)
		require.Len(t, env.Admin.TenantUsers(tenant.Id).OK(t), 3)
		require.Equal(t, 3, apitest.Value[int](t, env, "SELECT count(*) FROM saas_users WHERE email LIKE $1", fmt.Sprintf("%%@round%d.example", round)))
	}
}

func TestSimultaneousReactivationsAndAssignmentsShareTheFreeSeats(t *testing.T) {
	env := start(t)
	admin, tenant := twoReplicas(t, env), env.Tenant(t, 10)
	members := env.Fill(t, tenant, 10)
	for _, member := range members {
		setMemberActive(env, member, false).OK(t)
	}
	env.Admin.UpdateTenant(tenant.Id, gql.UpdateTenantInput{MaxUsersOverride: new(2)}).OK(t)

	codes := together(20, func(i int) fault.Code {
		if i < len(members) {
			return admin(i).UpdateTenantUser(tenant.Id, members[i].UserId, gql.UpdateTenantUserInput{IsActive: new(true)}).Code()
		}
		return admin(i).AssignUser(tenant.Id, apitest.Newcomer(fmt.Sprintf("new%d@example.com", i))).Code()
	})
	require.Equal(t, map[fault.Code]int{succeeded: 2, fault.UserLimitExceeded: 18}, tally(codes))
	require.Equal(t, 2, apitest.Value[int](t, env, "SELECT count(*) FROM tenant_users WHERE is_active"))
}

func TestOneNewEmailAssignedToSeveralTenantsAtOnceMakesOneAccount(t *testing.T) {
	env := start(t)
	admin := twoReplicas(t, env)
	tenants := make([]*gql.Tenant, 8)
	for i := range tenants {
		tenants[i] = env.Tenant(t, 10)
	}
	for round := range 5 {
		email := fmt.Sprintf("round%d@example.com", round)
		results := together(len(tenants), func(i int) apitest.Result[*gql.Member] {
			input := apitest.Newcomer(email)
			input.FullName = new(fmt.Sprint("Name ", i))
			return admin(i).AssignUser(tenants[i].Id, input)
		})
		id := apitest.Value[string](t, env, "SELECT id::text FROM saas_users WHERE email = $1", email)
		for _, result := range results {
			require.Equal(t, id, result.OK(t).UserId)
		}
	}
}

func TestOnePersonAssignedTwiceAtOnceIsAssignedOnce(t *testing.T) {
	env := start(t)
	admin, tenant := twoReplicas(t, env), env.Tenant(t, 10)
	codes := together(10, func(i int) fault.Code {
		return admin(i).AssignUser(tenant.Id, apitest.Newcomer("ana@example.com")).Code()
	})
	require.Equal(t, map[fault.Code]int{succeeded: 1, fault.UserAlreadyAssigned: 9}, tally(codes))
}

func TestChangeOfAnAccountRacingItsAssignmentLeavesNoStaleMirror(t *testing.T) {
	env := start(t)
	admin := twoReplicas(t, env)
	home, targets := env.Tenant(t, raceRounds), []*gql.Tenant{env.Tenant(t, raceRounds), env.Tenant(t, raceRounds), env.Tenant(t, raceRounds)}
	for round, member := range env.Fill(t, home, raceRounds) {
		codes := together(len(targets)+1, func(i int) fault.Code {
			if i < len(targets) {
				return admin(i).AssignUser(targets[i].Id, gql.AssignUserInput{Email: member.User.Email, RoleName: apitest.Cajero}).Code()
			}
			if round%3 == 2 {
				return setAccountActive(env, member.UserId, false).Code()
			}
			return admin(i).UpdateTenantUser(home.Id, member.UserId, gql.UpdateTenantUserInput{FullName: new("Renamed")}).Code()
		})
		require.Equal(t, map[fault.Code]int{succeeded: len(codes)}, tally(codes))
	}
	require.Empty(t, env.Disagreements(t))
}

// The pause holds the assignment between reading the account and committing, which is the one
// interleaving that loses a rename when the account is not locked.
func TestRenameWaitsForAnAssignmentThatIsUnderWay(t *testing.T) {
	env := start(t)
	target := env.Tenant(t, 1)
	member := env.Assign(t, env.Tenant(t, 1), "ana@example.com")
	blocker, err := env.DB.Begin(t.Context())
	require.NoError(t, err)
	defer func() { _ = blocker.Rollback(context.Background()) }()
	_, err = blocker.Exec(t.Context(), "LOCK TABLE "+apitest.Table(target, "users")+" IN SHARE MODE")
	require.NoError(t, err)

	results := make(chan error, 2)
	for i, call := range []func() error{
		func() error { return env.Admin.AssignUser(target.Id, apitest.Newcomer("ana@example.com")).Err },
		func() error {
			return env.Admin.UpdateUser(member.UserId, gql.UpdateUserInput{FullName: new("Renamed")}).Err
		},
	} {
		go func() { results <- call() }()
		for len(results) == 0 && env.LockWaiters(t) <= i {
			time.Sleep(5 * time.Millisecond)
		}
	}
	require.NoError(t, blocker.Rollback(t.Context()))
	require.NoError(t, errors.Join(<-results, <-results))
	require.Equal(t, "Renamed", env.MirrorOf(t, target, member.UserId).FullName)
}

func TestChangeOfATenantRacingAnAssignmentLeavesNoStaleMirror(t *testing.T) {
	env := start(t)
	admin := twoReplicas(t, env)
	tenant := env.Tenant(t, 4*raceRounds)
	for round := range raceRounds {
		role := fmt.Sprint("ROLE ", round)
		env.Admin.CreateRole(tenant.Id, gql.CreateRoleInput{Name: role}).OK(t)
		change := []func() fault.Code{
			func() fault.Code { return setTenantActive(env, tenant, false).Code() },
			func() fault.Code {
				return env.Admin.UpdateRole(tenant.Id, role, gql.UpdateRoleInput{Name: new(role + "b")}).Code()
			},
			func() fault.Code { return env.Admin.DeleteRole(tenant.Id, role).Code() },
		}[round%3]
		codes := together(3, func(i int) fault.Code {
			if i == 0 {
				return change()
			}
			input := apitest.Newcomer(fmt.Sprintf("p%d@example.com", 3*round+i))
			input.RoleName = role
			return admin(i).AssignUser(tenant.Id, input).Code()
		})
		require.Subset(t, []fault.Code{succeeded, fault.InUse}, codes[:1])
		require.Subset(t, []fault.Code{succeeded, fault.TenantInactive, fault.RoleNotFound}, codes[1:])
		require.Empty(t, env.Disagreements(t), "round %d", round)
		setTenantActive(env, tenant, true).OK(t)
	}
}

func TestErasureRacingAnAssignmentLeavesNoOrphan(t *testing.T) {
	env := start(t)
	home, target := env.Tenant(t, raceRounds), env.Tenant(t, raceRounds)
	for _, member := range env.Fill(t, home, raceRounds) {
		codes := race(
			func() fault.Code { return env.Admin.DeleteUser(member.UserId).Code() },
			func() fault.Code {
				return env.Admin.AssignUser(target.Id, gql.AssignUserInput{Email: member.User.Email, RoleName: apitest.Cajero}).Code()
			},
		)
		require.Equal(t, succeeded, codes[0])
		require.Contains(t, []fault.Code{succeeded, fault.PasswordRequired}, codes[1])
	}
	require.Empty(t, env.Snapshot(t).Find("person"))
}

// An update names its row by id, which a client can guess before the row's creation has committed.
func TestUpdateDoesNotReachARowThatAppearedAfterItsLockFoundNothing(t *testing.T) {
	env := start(t)
	creation, err := env.DB.Begin(t.Context())
	require.NoError(t, err)
	defer creation.Rollback(t.Context()) //nolint:errcheck // It has been committed, unless the test failed.
	_, err = creation.Exec(t.Context(), "INSERT INTO saas_users (id, email, password_hash) VALUES (500, 'ana@example.com', '')")
	require.NoError(t, err)
	server := env.Replica(t, func(config *app.Config) {
		config.ObserveSQL = func(ctx context.Context, sql string) func(error) {
			if strings.HasPrefix(sql, `UPDATE "saas_users"`) {
				_ = creation.Commit(ctx)
			}
			return func(error) {}
		}
	})

	server.Admin.UpdateUser("500", gql.UpdateUserInput{FullName: new("Ana")}).Fails(t, fault.UserNotFound)
	require.Nil(t, env.Admin.GetUser("500").OK(t).FullName)
}
