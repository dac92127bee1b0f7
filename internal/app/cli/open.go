package cli

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"os"

	"example.com/tenantd/internal/app"
	"example.com/tenantd/internal/db/conninfo"
	"example.com/tenantd/internal/db/localpg"
	"example.com/tenantd/internal/db/postgres"
)

// creation is how much a command may create where it finds no data. By default that is nothing, so
// that a mistyped setting is refused, rather than answered from a new, empty database.
type creation int

const (
	createNothing creation = iota
	// leaveEmpty creates nothing either, but takes a database that lacks the global tables as it is.
	leaveEmpty
	// createTables adds the global tables to a database that exists.
	createTables
	// createDatabase also creates the data folder and the private PostgreSQL.
	createDatabase
)

// starter is [localpg.Start] or [localpg.Attach].
type starter func(context.Context, localpg.Options) (*localpg.Server, error)

// withApp runs a shell command's work. On the private database it joins a running server's, or
// else starts it for as long as the work takes.
func (s *Settings) withApp(ctx context.Context, terminal Terminal, work func(*app.App) error) error {
	return s.open(ctx, terminal, s.config(terminal.Err), localpg.Attach, work)
}

func (s *Settings) open(ctx context.Context, terminal Terminal, config app.Config, start starter, work func(*app.App) error) error {
	slog.SetDefault(config.Logger)
	config.MustBeInstalled, config.DoNotInstall = s.creates == createNothing, s.creates == leaveEmpty
	return s.withPrivate(ctx, terminal, start, func(private *localpg.Server) error {
		opened, err := connect(ctx, s, terminal, private, func(url string) (*app.App, error) {
			config.DatabaseURL = url
			return app.Open(ctx, config)
		})
		if errors.Is(err, app.ErrNotInstalled) {
			return s.noData()
		} else if err != nil {
			return err
		}
		defer opened.Close()
		if opened.IsNew && !config.IsServer { // A server says it in its banner.
			terminal.notify(fmt.Sprintf("Created a new, empty installation in %s, which had none.", s.place()))
		}
		return work(opened)
	})
}

// withPrivate runs work with the private PostgreSQL, or with nil if there is a DATABASE_URL.
func (s *Settings) withPrivate(ctx context.Context, terminal Terminal, start starter, work func(*localpg.Server) error) error {
	if s.DatabaseURL != "" {
		return work(nil)
	}
	server, err := start(ctx, localpg.Options{Dir: s.dataDir(), MustExist: s.creates != createDatabase, Notify: terminal.notify})
	if errors.Is(err, localpg.ErrNoDatabase) {
		return s.noData()
	} else if err != nil {
		return err
	}
	return errors.Join(work(server), server.Stop())
}

func (s *Settings) noData() error {
	return fmt.Errorf("there is no tenantd data in %s, and nothing was created; give the server's --data-dir or DATABASE_URL", s.place())
}

// connect calls open with the database's URL. A URL that tenantd printed has no password, so that is
// taken from a DATABASE_URL for the same database, or from where libpq looks, or else asked for.
func connect[T any](ctx context.Context, s *Settings, terminal Terminal, private *localpg.Server, open func(url string) (T, error)) (T, error) {
	if private != nil {
		return open(private.URL())
	}
	url := s.DatabaseURL
	if whole := os.Getenv("DATABASE_URL"); conninfo.WithoutSecrets(whole) == url {
		url = whole
	}
	opened, err := open(url)
	if !errors.Is(err, postgres.ErrNeedsPassword) || !terminal.isInteractive() {
		return opened, err
	}
	password, err := terminal.askSecret(ctx, "Password for "+s.place()+": ")
	if err == nil {
		err = os.Setenv("PGPASSWORD", password)
	}
	if err != nil {
		return opened, err
	}
	return open(url)
}
