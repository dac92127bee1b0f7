// Package apitest runs the real application over HTTP on a database of its own, for tests that
// judge it as its clients and the tenants' applications would.
//
//	env := apitest.New(t)
//	tenant := env.Tenant(t, 1)
//	env.Assign(t, tenant, "ana@example.com")
//	env.Admin.AssignUser(tenant.Id, apitest.Newcomer("luis@example.com")).Fails(t, fault.UserLimitExceeded)
package apitest

import (
	"context"
	"log/slog"
	"net/http/httptest"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/api/telemetry"
	"example.com/tenantd/internal/app"
	"example.com/tenantd/internal/base/password"
	"example.com/tenantd/internal/test/pgtest"
	"example.com/tenantd/internal/test/pgtest/installed"
)

// The first superuser, whose account has the id 1.
const (
	AdminEmail    = "admin@example.com"
	AdminPassword = "the operator's password"
)

// Option changes the configuration that a server starts with.
type Option func(*app.Config)

// Env is one server and its database. Both go when the test ends.
type Env struct {
	App    *app.App
	Config app.Config
	// URL is the server's address, such as http://127.0.0.1:8080.
	URL string
	// DB reaches the database past the server, as the role that owns it.
	DB *pgxpool.Pool
	// Admin is signed in as the first superuser, and Anonymous as nobody.
	Admin, Anonymous *Client

	log    *buffer
	serial *atomic.Int64

	mu         sync.Mutex
	statements *[]string
}

// New starts a server on a new database. Only the cost of a password differs from production.
func New(tb testing.TB, options ...Option) *Env {
	tb.Helper()
	url := pgtest.NewDatabase(tb)
	return newOn(tb, url, pgtest.Pool(tb, url), options)
}

// Installed is [New] on a database that has the global tables already, with no data. It is much quicker.
func Installed(tb testing.TB, options ...Option) *Env {
	tb.Helper()
	url, pool := installed.Database(tb)
	return newOn(tb, url, pool, options)
}

func newOn(tb testing.TB, databaseURL string, pool *pgxpool.Pool, options []Option) *Env {
	tb.Helper()
	e := &Env{Config: app.DefaultConfig(), DB: pool, log: &buffer{}, serial: &atomic.Int64{}}
	e.Config.DatabaseURL = databaseURL
	e.Config.PasswordCost, e.Config.RefusalTime = password.Cheap, 0
	e.Config.Mail.Dir = tb.TempDir()
	e.Config.Logger = telemetry.NewLogger(e.log, "json", slog.LevelDebug)
	tb.Cleanup(func() {
		if log := e.Logs(); tb.Failed() {
			tb.Log("end of the server's log:\n" + log[max(0, len(log)-2000):])
		}
	})

	e.serve(tb, options)
	_, err := e.App.Accounts.EnsureSuperuser(tb.Context(), AdminEmail, AdminPassword)
	require.NoError(tb, err)
	e.Admin = e.Anonymous.WithToken(e.Anonymous.Login(AdminEmail, AdminPassword).OK(tb).AccessToken)
	return e
}

// Replica starts another server on the same database, with the same log and the same
// configuration but for the options.
func (e *Env) Replica(tb testing.TB, options ...Option) *Env {
	tb.Helper()
	replica := &Env{Config: e.Config, DB: e.DB, log: e.log, serial: e.serial}
	replica.serve(tb, options)
	replica.Admin = replica.Anonymous.WithToken(e.Admin.Token)
	return replica
}

func (e *Env) serve(tb testing.TB, options []Option) {
	tb.Helper()
	e.Config.ObserveSQL = e.observe
	for _, option := range options {
		option(&e.Config)
	}
	var err error
	e.App, err = app.Open(tb.Context(), e.Config)
	require.NoError(tb, err)
	tb.Cleanup(e.App.Close)
	server := httptest.NewServer(e.App.Handler())
	tb.Cleanup(server.Close)
	e.App.Mail.Start(server.Listener.Addr().String())
	e.URL, e.Anonymous = server.URL, NewClient(tb.Context(), server.URL)
}

// Logs is what the server and its replicas have logged so far, as lines of JSON.
func (e *Env) Logs() string { return e.log.String() }

// Statements returns the SQL that this server sends while act runs.
func (e *Env) Statements(act func()) []string {
	var statements []string
	e.recordInto(&statements)
	act()
	e.recordInto(nil)
	return statements
}

func (e *Env) recordInto(statements *[]string) {
	e.mu.Lock()
	defer e.mu.Unlock()
	e.statements = statements
}

func (e *Env) observe(ctx context.Context, sql string) func(error) {
	e.mu.Lock()
	defer e.mu.Unlock()
	if e.statements != nil && ctx.Value(workerKey{}) == nil {
		*e.statements = append(*e.statements, sql)
	}
	return func(error) {}
}
