// Command withpg runs a command with TEST_DATABASE_URL set to one throwaway PostgreSQL, so that
// the tests of all packages share a server. A TEST_DATABASE_URL that is already set is kept.
//
//	go run ./internal/pgtest/withpg go test ./...
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"syscall"

	"example.com/tenantd/internal/pgtest"
)

func main() {
	err := run(os.Args[1:])
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		os.Exit(max(exit.ExitCode(), 1))
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "withpg:", err)
		os.Exit(1)
	}
}

func run(args []string) (err error) {
	if len(args) == 0 {
		return errors.New("usage: withpg COMMAND [ARGUMENT]")
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()

	cmd := exec.CommandContext(ctx, args[0], args[1:]...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = os.Stdin, os.Stdout, os.Stderr
	cmd.Cancel = func() error { return cmd.Process.Signal(os.Interrupt) }
	if os.Getenv(pgtest.URLVariable) == "" {
		server, startErr := pgtest.StartThrowaway(ctx)
		if startErr != nil {
			return startErr
		}
		defer func() { err = errors.Join(err, server.Discard()) }()
		cmd.Env = append(os.Environ(), pgtest.URLVariable+"="+server.AdminURL())
	}
	return cmd.Run()
}
