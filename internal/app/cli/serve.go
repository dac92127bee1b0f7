package cli

import (
	"context"
	"errors"
	"log/slog"
	"runtime"
	"strings"
	"time"

	"golang.org/x/sync/errgroup"

	"example.com/tenantd/internal/api/httpserver"
	"example.com/tenantd/internal/api/telemetry"
	"example.com/tenantd/internal/app"
	"example.com/tenantd/internal/app/demo"
	"example.com/tenantd/internal/base/shell"
	"example.com/tenantd/internal/db/localpg"
)

type serveCommand struct {
	Addr        string `env:"TENANTD_ADDR" default:"127.0.0.1:8080" help:"Where to listen."`
	MetricsAddr string `env:"TENANTD_METRICS_ADDR" placeholder:"ADDR" help:"Where to serve Prometheus metrics. Unset: nowhere."`

	AdminEmail    string `env:"TENANTD_ADMIN_EMAIL" placeholder:"EMAIL" help:"The first superuser, used only while there is none. Unset: admin@example.com, unless that is someone's account."`
	AdminPassword string `env:"TENANTD_ADMIN_PASSWORD" placeholder:"PASSWORD" help:"Their password. Unset: a random one, printed once."`

	SessionLifetime time.Duration `env:"TENANTD_SESSION_LIFETIME" default:"${session}" help:"How long a sign-in lasts."`
	CORSOrigins     []string      `env:"TENANTD_CORS_ORIGINS" name:"cors-origins" placeholder:"ORIGIN" help:"Other origins whose pages may call the API. Unset: none."`
	TrustedProxies  []network     `env:"TENANTD_TRUSTED_PROXIES" placeholder:"CIDR" help:"Peers whose X-Forwarded-For is believed. Unset: none."`
	OutboundAllow   []network     `env:"TENANTD_OUTBOUND_ALLOW" placeholder:"CIDR" help:"Networks that are not public, and that may be called all the same, for webhooks and identity providers. Unset: none."`

	RequireSecondFactor bool   `env:"TENANTD_REQUIRE_SECOND_FACTOR" help:"Give a superuser's rights only to a session that began with a second factor."`
	SecretsKeyFile      string `env:"TENANTD_SECRETS_KEY_FILE" placeholder:"FILE" help:"Keys that encrypt TOTP, client and webhook secrets, one on each line. Unset: they are stored as they are."`

	Mail mailSettings `embed:""`

	AuditRetention retention `env:"TENANTD_AUDIT_RETENTION" placeholder:"PERIOD" help:"How long audit events are kept, as in 90d or 36h. Unset: for ever."`

	Layout string `env:"TENANTD_LAYOUT" placeholder:"NAME|FILE" help:"How the application keeps its people: a built-in layout or a file. It is stored in the database. Unset: the stored one."`

	Demo bool `help:"Add sample plans, tenants and users if there is no plan or tenant yet."`
}

func (c *serveCommand) Validate() error {
	if c.SessionLifetime < time.Second {
		return errors.New("--session-lifetime must be at least 1s")
	}
	return nil
}

func (c *serveCommand) Run(ctx context.Context, settings *Settings, terminal Terminal) (err error) {
	log := telemetry.NewBatch(terminal.Err)
	defer log.Flush()
	config := settings.config(log)
	slog.SetDefault(config.Logger)
	settings.creates = createDatabase
	defer runtime.KeepAlive(tuneCollector())
	config.IsServer, config.Layout = true, c.Layout
	config.SessionLifetime, config.AuditRetention = c.SessionLifetime, time.Duration(c.AuditRetention)
	config.RequireSecondFactor, config.SecretsKeyFile = c.RequireSecondFactor, c.SecretsKeyFile
	config.Mail = c.Mail.config(settings.dataDir())
	for _, origin := range c.CORSOrigins {
		config.CORSOrigins = append(config.CORSOrigins, strings.TrimSuffix(strings.TrimSpace(origin), "/"))
	}
	for _, proxy := range c.TrustedProxies {
		config.TrustedProxies = append(config.TrustedProxies, proxy.Prefix)
	}
	for _, allowed := range c.OutboundAllow {
		config.Outbound.Allow = append(config.Outbound.Allow, allowed.Prefix)
	}
	if c.MetricsAddr != "" {
		config.Metrics = telemetry.NewMetrics()
	}
	if config.Traces, err = telemetry.TracesFromEnv(ctx, version()); err != nil {
		return err
	}
	defer func() { err = errors.Join(err, config.Traces.Close(context.WithoutCancel(ctx))) }()

	return settings.open(ctx, terminal, config, localpg.Start, func(tenantd *app.App) error {
		if err := warn(ctx, tenantd.DatabaseWarnings); err != nil {
			return err
		}
		return c.serve(ctx, tenantd, settings.place(), config.Metrics, terminal)
	})
}

func (c *serveCommand) serve(ctx context.Context, tenantd *app.App, place string, metrics *telemetry.Metrics, terminal Terminal) error {
	// The ports come first: a password that is shown once must not be lost to a failed start.
	api, err := listen(ctx, c.Addr, "TENANTD_ADDR")
	if err != nil {
		return err
	}
	defer api.Close()
	servers, ctx := errgroup.WithContext(ctx)
	if metrics != nil {
		listener, err := listen(ctx, c.MetricsAddr, "TENANTD_METRICS_ADDR")
		if err != nil {
			return err
		}
		defer listener.Close()
		servers.Go(func() error { return httpserver.Serve(ctx, listener, metrics.Handler()) })
	}

	if err := warn(ctx, tenantd.ResealSecrets); err != nil {
		return err
	}
	if err := warn(ctx, tenantd.Keys.Start); err != nil {
		return err
	}
	for _, warning := range tenantd.Mail.Start(consoleAddress(api.Addr())) {
		slog.WarnContext(ctx, warning)
	}
	var seeded bool
	if c.Demo {
		if seeded, err = demo.Seed(ctx, tenantd, terminal.notify); err != nil {
			return err
		}
	}
	signIn, err := c.ensureSuperuser(ctx, tenantd)
	if err != nil {
		return err
	}
	if seeded {
		// A failure here must not keep the password from being shown.
		if err := demo.AddAPIKey(ctx, tenantd); err != nil {
			slog.WarnContext(ctx, "cannot add the sample API key", "error", err)
		}
	}
	data := "Data is in "
	if tenantd.IsNew {
		data = "Created a new installation in "
	}
	terminal.printf(`
tenantd is ready.

  Console     http://%[1]s/
  Playground  http://%[1]s/playground
  GraphQL     http://%[4]s/graphql

%[5]s
To look at it with SQL, run: %[6]s

Mail is %[2]s

%[3]s

`, consoleAddress(api.Addr()), tenantd.Mail.Destination(), signIn, browsable(api.Addr()), data+place, shell.Command(ctx, "psql"))

	servers.Go(func() error { return httpserver.Serve(ctx, api, tenantd.Handler()) })
	servers.Go(func() error {
		tenantd.RunJobs(ctx)
		return nil
	})
	servers.Go(func() error {
		tenantd.Worker.Run(ctx)
		return nil
	})
	return servers.Wait()
}

// warn runs a step of the start, and logs its warnings.
func warn(ctx context.Context, step func(context.Context) ([]string, error)) error {
	warnings, err := step(ctx)
	for _, warning := range warnings {
		slog.WarnContext(ctx, warning)
	}
	return err
}
