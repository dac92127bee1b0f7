package acceptance

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/test/apitest"
	"example.com/tenantd/internal/test/apitest/gql"
)

func TestSuperuserCommandWorksOnThePrivateDatabaseWithAndWithoutAServer(t *testing.T) {
	t.Parallel()
	settings := []string{"TENANTD_DATA_DIR=" + t.TempDir()}
	before := passwordIn(t, run(t, apitest.Command(t, settings, "superuser", "before@example.com")))

	server := apitest.Serve(t, apitest.Command(t, settings, "serve"))
	require.NotRegexp(t, printedPassword, server.Output(), "a superuser exists, so none is made")
	beside := passwordIn(t, run(t, apitest.Command(t, settings, "superuser", "beside@example.com")))

	signInTo(t, server, "before@example.com", before).Plans().OK(t)
	signInTo(t, server, "beside@example.com", beside).Plans().OK(t)
}

func TestSuperuserCommandRecoversADeactivatedAndThrottledAccount(t *testing.T) {
	env := start(t)
	_, userID, _ := inThreeTenants(t, env)
	stolen := env.SignIn(t, "ana@example.com")
	setAccountActive(env, userID, false).OK(t)
	guess(t, env.Anonymous, "ana@example.com", perAccountAndAddress)
	events := len(env.Events(t, gql.AuditFilter{}))

	cmd := apitest.Command(t, []string{"DATABASE_URL=" + env.Config.DatabaseURL}, "superuser", "Ana@Example.com", "--password-stdin")
	cmd.Stdin = strings.NewReader(" " + newPassword + " \n")
	requireNoSecret(t, run(t, cmd))

	user := env.Anonymous.Login("ana@example.com", " "+newPassword+" ").OK(t).User
	require.Equal(t, gql.User{Id: userID, Email: "ana@example.com", FullName: new("Ana Muñoz"), IsActive: true, IsSuperuser: true}, user)
	stolen.Me().Fails(t, fault.Unauthenticated)
	after := env.Events(t, gql.AuditFilter{})
	require.Len(t, after, events+1)
	require.Equal(t, "tenantd superuser", after[0].Actor)
	require.Nil(t, after[0].ActorId)
}

func TestSuperuserCommandRefusesBadInputInOneSentence(t *testing.T) {
	env := start(t)
	settings := []string{"DATABASE_URL=" + env.Config.DatabaseURL}
	env.RequireUnchanged(t, func() {
		require.Contains(t, refusal(t, apitest.Command(t, settings, "superuser", "not-an-email")), "email")
		require.Contains(t, refusal(t, apitest.Command(t, settings, "superuser", "ana@example.com", "--password-stdin")), "password")
	})
}
