package postgres

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5"
)

// maxSchemas bounds a backend's memory. PostgreSQL caches about 30 kB of catalogue for each
// tenant schema that a connection touches, and frees it only when the connection ends.
const maxSchemas = 2500

// session is what tenantd knows about one server connection.
type session struct {
	// direct is false behind a pooler, where the next transaction may reach another backend and
	// so no statement can be prepared.
	direct bool
	// citus says that the extension is installed, and twoPhase that its [TwoPhaseTable] has been seen.
	citus, twoPhase bool
	// readOnly says that the server takes no writes, and overridesReadOnly that only a default says so.
	readOnly, overridesReadOnly bool

	settings         statement
	prepared         *preparedStatements
	schemas          map[string]struct{}
	opened, lastUsed time.Time
	encoder          pgx.ExtendedQueryBuilder
}

// serverInfo is what a connection's settings depend on.
type serverInfo struct {
	version    int
	searchPath []string
	// seesHangUps says that it can stop a statement whose connection has been closed.
	seesHangUps bool
}

const sessionKey = "tenantd"

// startSession detects a pooler by the process id: a pooler makes up the one it announces.
func (db *DB) startSession(ctx context.Context, conn *pgx.Conn) error {
	ctx, cancel := context.WithTimeout(ctx, acquireTimeout)
	defer cancel()
	s := &session{prepared: newPreparedStatements(), schemas: map[string]struct{}{}}
	var backend int64
	var server serverInfo
	if err := conn.QueryRow(ctx, `
		SELECT pg_catalog.pg_backend_pid(), pg_catalog.current_setting('server_version_num')::int,
			pg_catalog.current_schemas(false)::text[], EXISTS (SELECT FROM pg_catalog.pg_extension WHERE extname = 'citus'),
			`+canWatchForHangUp,
	).Scan(&backend, &server.version, &server.searchPath, &s.citus, &server.seesHangUps); err != nil {
		return err
	}
	if server.version < oldestVersion {
		return tooOldError(server.version)
	}
	s.direct = backend == int64(conn.PgConn().PID())
	if !s.direct && server.seesHangUps {
		sendNoCancel(conn)
	}
	state, err := writabilityAtStart(ctx, conn.PgConn())
	if err != nil {
		return err
	}
	s.readOnly, s.overridesReadOnly = state == readOnlyServer, state == readOnlyByDefault
	if s.settings = settingsFor(s, server, db.schema); s.direct {
		if _, err := conn.Exec(ctx, s.settings.sql, s.settings.args...); err != nil {
			return err
		}
	}
	s.opened, s.lastUsed = time.Now(), time.Now()
	conn.PgConn().CustomData()[sessionKey] = s
	return nil
}

func sessionOf(conn *pgx.Conn) *session {
	return conn.PgConn().CustomData()[sessionKey].(*session)
}

func (s *session) hasTooManySchemas() bool { return len(s.schemas) > maxSchemas }
