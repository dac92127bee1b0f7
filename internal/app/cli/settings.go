package cli

import (
	"errors"
	"io"
	"log/slog"
	"path/filepath"

	"github.com/adrg/xdg"

	"example.com/tenantd/internal/api/telemetry"
	"example.com/tenantd/internal/app"
	"example.com/tenantd/internal/base/password"
	"example.com/tenantd/internal/base/shell"
)

// Settings apply to every command, so that a command writes exactly as the server would.
type Settings struct {
	DatabaseURL    string `env:"DATABASE_URL" placeholder:"URL" help:"PostgreSQL 15 or later. Unset: a private server in the data folder."`
	DataDir        string `env:"TENANTD_DATA_DIR" placeholder:"DIR" help:"Where the private server keeps its data, and where mail goes without a mail server. Unset: tenantd in the user's data folder."`
	Schema         string `env:"TENANTD_SCHEMA" placeholder:"NAME" help:"The schema of tenantd's own tables. Unset: where they are, else public, or tenantd if a name is taken there."`
	MaxConnections int    `env:"TENANTD_MAX_CONNECTIONS" default:"${connections}" help:"The most connections to the database."`

	DefaultRoles     string              `env:"TENANTD_DEFAULT_ROLES" placeholder:"FILE" help:"A JSON file with the roles for new tenants."`
	TenantMigrations string              `env:"TENANTD_TENANT_MIGRATIONS" placeholder:"DIR" help:"A folder of SQL migrations that every tenant gets."`
	PasswordHash     *password.Algorithm `env:"TENANTD_PASSWORD_HASH" enum:"argon2id,bcrypt" placeholder:"argon2id|bcrypt" help:"How to hash new passwords, unless the layout says. Unset: argon2id, or for a command the server's."`
	MirrorHashes     *bool               `env:"TENANTD_MIRROR_HASHES" negatable:"" help:"Copy password hashes into the tenants' users tables. Unset: true, or for a command the server's."`

	Issuer         string `env:"TENANTD_ISSUER" default:"${issuer}" help:"The iss claim of tokens."`
	SigningKeyFile string `env:"TENANTD_SIGNING_KEY_FILE" placeholder:"FILE" help:"A P-256 private key in PEM form. Unset: a key kept in the database."`

	LogFormat string     `env:"TENANTD_LOG_FORMAT" enum:"text,json" default:"text" help:"text or json."`
	LogLevel  slog.Level `env:"TENANTD_LOG_LEVEL" default:"info" help:"debug, info, warn or error."`

	// creates is set by a command that can work where there is no data yet.
	creates creation
}

// Validate is called by kong.
func (s *Settings) Validate() error {
	if s.MaxConnections < 2 {
		return errors.New("--max-connections must be at least 2")
	}
	return nil
}

func (s *Settings) config(log io.Writer) app.Config {
	config := app.DefaultConfig()
	config.DatabaseURL, config.Schema, config.MaxConnections = s.DatabaseURL, s.Schema, s.MaxConnections
	config.DefaultRolesFile = s.DefaultRoles
	if config.Unset.PasswordHash = s.PasswordHash == nil; s.PasswordHash != nil {
		config.PasswordHash = *s.PasswordHash
	}
	if config.Unset.MirrorHashes = s.MirrorHashes == nil; s.MirrorHashes != nil {
		config.MirrorHashes = *s.MirrorHashes
	}
	config.TenantMigrationsDir = s.TenantMigrations
	config.Issuer, config.SigningKeyFile = s.Issuer, s.SigningKeyFile
	config.Logger = telemetry.NewLogger(log, s.LogFormat, s.LogLevel)
	return config
}

func (s *Settings) dataDir() string {
	if s.DataDir != "" {
		return shell.Path(s.DataDir)
	}
	return filepath.Join(xdg.DataHome, "tenantd")
}
