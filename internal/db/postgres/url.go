package postgres

import (
	"cmp"
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"maps"
	"net"
	"os"
	"slices"
	"strings"

	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/pgxpool"
)

// pgx sends the libpq parameters that it does not know to the server, which refuses them. Each is
// therefore applied here, or is in one of these two lists.
var (
	// ignoredParameters ask for nothing that a connection's safety depends on.
	ignoredParameters = []string{"sslcompression", "sslkeylogfile", "gsslib", "gssdelegation", "load_balance_hosts"}
	// limitedParameters may have only these values, since tenantd cannot do what the others ask for.
	limitedParameters = map[string][]string{
		"gssencmode": {"disable", "prefer"}, "requiressl": {"0"}, "replication": {"0", "off", "false", "no"},
		"sslcrl": nil, "sslcrldir": nil, "requirepeer": nil, "scram_client_key": nil, "scram_server_key": nil,
		"oauth_issuer": nil, "oauth_client_id": nil, "oauth_client_secret": nil, "oauth_scope": nil,
	}
)

// parameters are those that pgx would send to the server.
type parameters map[string]string

func (p parameters) take(name string) string {
	defer delete(p, name)
	return p[name]
}

// parseURL reads a URL as libpq does. Its errors never quote it, since it may hold a password.
func parseURL(url string) (*pgxpool.Config, error) {
	pool, err := pgxpool.ParseConfig(url)
	if err != nil {
		return nil, errors.New("DATABASE_URL is not a PostgreSQL URL; write it as postgres://user:password@host:5432/database")
	}
	config := &pool.ConnConfig.Config
	params := parameters(config.RuntimeParams)
	for _, name := range ignoredParameters {
		delete(params, name)
	}
	for _, name := range slices.Sorted(maps.Keys(limitedParameters)) {
		if value := params.take(name); value != "" && !slices.Contains(limitedParameters[name], value) {
			return nil, fmt.Errorf("tenantd cannot do what %s asks for in DATABASE_URL; remove it, and protect the connection with sslmode=verify-full", name)
		}
	}
	// A shell's PGOPTIONS is meant for psql, and a pooler would refuse it.
	if params["options"] == "" || params["options"] == os.Getenv("PGOPTIONS") && !strings.Contains(url, "options=") {
		delete(params, "options")
	}
	maps.DeleteFunc(params, func(name, _ string) bool {
		return slices.ContainsFunc(fixedSettings, func(fixed [2]string) bool { return strings.EqualFold(fixed[0], name) })
	})
	params["client_encoding"] = "UTF8"
	params["application_name"] = cmp.Or(params["application_name"], params.take("fallback_application_name"), "tenantd")

	config.ConnectTimeout = cmp.Or(config.ConnectTimeout, connectTimeout)
	if config.ValidateConnect == nil { // The URL has no target_session_attrs.
		config.ValidateConnect = requirePrimary
	}
	for _, apply := range []func(*pgconn.Config, parameters) error{setDialer, setTLSVersions, setHostAddresses} {
		if err := apply(config, params); err != nil {
			return nil, fmt.Errorf("in DATABASE_URL, %w", err)
		}
	}
	return pool, nil
}

// targets lists the hosts in order. One that is tried both with TLS and without appears twice.
func targets(config *pgconn.Config) []*pgconn.FallbackConfig {
	return append([]*pgconn.FallbackConfig{{Host: config.Host, Port: config.Port, TLSConfig: config.TLSConfig}}, config.Fallbacks...)
}

func setTLSVersions(config *pgconn.Config, params parameters) error {
	// Nothing older than TLS 1.2 is offered, whatever the least version.
	known := map[string]uint16{"": 0, "tlsv1": tls.VersionTLS10, "tlsv1.1": tls.VersionTLS11, "tlsv1.2": tls.VersionTLS12, "tlsv1.3": tls.VersionTLS13}
	least, leastKnown := known[strings.ToLower(params.take("ssl_min_protocol_version"))]
	most, mostKnown := known[strings.ToLower(params.take("ssl_max_protocol_version"))]
	if !leastKnown || !mostKnown {
		return errors.New("ssl_min_protocol_version and ssl_max_protocol_version must be TLSv1.2 or TLSv1.3")
	}
	for _, target := range targets(config) {
		if target.TLSConfig != nil {
			target.TLSConfig.MinVersion, target.TLSConfig.MaxVersion = max(least, tls.VersionTLS12), most
		}
	}
	return nil
}

// setHostAddresses dials hostaddr in place of looking a host up. The name still checks the certificate.
func setHostAddresses(config *pgconn.Config, params parameters) error {
	list := params.take("hostaddr")
	if list == "" {
		return nil
	}
	hosts := slices.CompactFunc(targets(config), func(a, b *pgconn.FallbackConfig) bool { return a.Host == b.Host && a.Port == b.Port })
	addresses, byHost := strings.Split(list, ","), map[string][]string{}
	for i, address := range addresses {
		if len(addresses) != len(hosts) || strings.HasPrefix(hosts[i].Host, "/") || address != "" && net.ParseIP(address) == nil {
			return errors.New("hostaddr must have one IP address for each host name; without a name, give the address as the host")
		}
		if address != "" {
			byHost[hosts[i].Host] = append(byHost[hosts[i].Host], address)
		}
	}
	lookUp := config.LookupFunc
	config.LookupFunc = func(ctx context.Context, host string) ([]string, error) {
		if given := byHost[host]; given != nil {
			return given, nil
		}
		return lookUp(ctx, host)
	}
	return nil
}
