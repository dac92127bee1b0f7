// Command withpg runs a command with TEST_DATABASE_URL set to one throwaway PostgreSQL, so that
// the tests of all packages share a server. A TEST_DATABASE_URL that is already set is kept.
//
// With -pgbouncer it always starts a server, and the URL leads through PgBouncer.
//
//	go run ./internal/test/pgtest/withpg [-pgbouncer] go test ./...
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"syscall"

	"example.com/tenantd/internal/test/pgtest"
)

func main() {
	pooled := flag.Bool("pgbouncer", false, "connect through PgBouncer in transaction mode")
	flag.Parse()
	err := run(flag.Args(), *pooled)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		os.Exit(max(exit.ExitCode(), 1))
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "withpg:", err)
		os.Exit(1)
	}
}

func run(args []string, pooled bool) (err error) {
	if len(args) == 0 {
		return errors.New("usage: withpg [-pgbouncer] COMMAND [ARGUMENT]")
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()

	cmd := exec.CommandContext(ctx, args[0], args[1:]...) //nolint:gosec // Running the given command is the job.
	cmd.Stdin, cmd.Stdout, cmd.Stderr = os.Stdin, os.Stdout, os.Stderr
	cmd.Cancel = func() error { return cmd.Process.Signal(os.Interrupt) }
	if pooled || os.Getenv(pgtest.URLVariable) == "" {
		server, startErr := pgtest.StartThrowaway(ctx)
		if startErr != nil {
			return startErr
		}
		defer func() { err = errors.Join(err, server.Discard()) }()
		url := server.AdminURL()
		if pooled {
			var stopPooler func()
			if url, stopPooler, err = server.StartPgBouncer(ctx); err != nil {
				return err
			}
			defer stopPooler()
		}
		cmd.Env = append(os.Environ(), pgtest.URLVariable+"="+url)
	}
	return cmd.Run()
}
