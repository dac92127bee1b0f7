package acceptance

import (
	"context"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

func TestAStatementThatIsGivenUpStopsRunning(t *testing.T) {
	env := start(t)
	running := func() bool {
		return env.Sessions(t, "wait_event = 'PgSleep'") > 0
	}
	ctx, giveUp := context.WithCancel(t.Context())
	defer giveUp()
	ended := make(chan error, 1)
	go func() {
		_, err := env.App.DB.Exec(ctx, "SELECT pg_sleep(600)")
		ended <- err
	}()
	require.Eventually(t, running, time.Minute, 10*time.Millisecond)
	giveUp()
	require.Error(t, <-ended)
	require.Eventually(t, func() bool { return !running() }, time.Minute, 10*time.Millisecond)
}

// PgBouncer 1.18 does not survive requests to cancel that arrive as their statements end.
func TestStatementsThatAreGivenUpAsTheyEndDoNotEndAPooler(t *testing.T) {
	env := start(t)
	together(8, func(i int) error {
		for range 25 {
			ctx, cancel := context.WithTimeout(t.Context(), rand.N(4*time.Millisecond))
			if _, _ = env.App.DB.Exec(ctx, "SELECT pg_sleep(0.002)"); i == 0 {
				_, _ = env.App.DB.Exec(t.Context(), `SELECT pg_terminate_backend(pid) FROM pg_stat_activity
					WHERE datname = current_database() AND usename = current_user AND pid <> pg_backend_pid()`)
			}
			cancel()
			_, _ = env.App.DB.Exec(t.Context(), "SELECT")
		}
		return nil
	})
	env.DB.Reset()
	require.Eventually(t, func() bool { return env.Admin.Me().Err == nil }, 20*time.Second, 10*time.Millisecond)
}
