package postgres

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
)

const (
	// maxPrepared and maxPreparedLength bound a connection's prepared statements. The hot ones are
	// few and short; anything past the bounds runs unprepared.
	maxPrepared       = 200
	maxPreparedLength = 2048
	// maxSchemas bounds a backend's memory. PostgreSQL caches about 30 kB of catalogue for each
	// tenant schema that a connection touches, and frees it only when the connection ends.
	maxSchemas = 2500
)

// session is what tenantd knows about one server connection.
type session struct {
	// direct is false behind a pooler, where the next transaction may reach another backend and
	// so no statement can be prepared.
	direct   bool
	citus    bool
	prepared map[string]*pgconn.StatementDescription
	schemas  map[string]struct{}
	lastUsed time.Time
	encoder  pgx.ExtendedQueryBuilder
}

const sessionKey = "tenantd"

// startSession detects a pooler by the process id: a pooler makes up the one it announces.
func startSession(ctx context.Context, conn *pgx.Conn) error {
	var backend int64
	var citus bool
	if err := conn.QueryRow(ctx,
		"SELECT pg_backend_pid(), EXISTS (SELECT FROM pg_extension WHERE extname = 'citus')").Scan(&backend, &citus); err != nil {
		return err
	}
	conn.PgConn().CustomData()[sessionKey] = &session{
		direct:   backend == int64(conn.PgConn().PID()),
		citus:    citus,
		lastUsed: time.Now(),
		prepared: map[string]*pgconn.StatementDescription{},
		schemas:  map[string]struct{}{},
	}
	return nil
}

func sessionOf(conn *pgx.Conn) *session {
	return conn.PgConn().CustomData()[sessionKey].(*session)
}

// prepare returns the prepared form of st, or nil if it is to run unprepared.
func (s *session) prepare(ctx context.Context, conn *pgx.Conn, st statement) (*pgconn.StatementDescription, error) {
	if !s.direct || st.unprepared || len(st.sql) > maxPreparedLength {
		return nil, nil
	}
	if description, ok := s.prepared[st.sql]; ok || len(s.prepared) >= maxPrepared {
		return description, nil
	}
	description, err := conn.Prepare(ctx, st.sql, st.sql)
	if err == nil {
		s.prepared[st.sql] = description
	}
	return description, err
}

func (s *session) hasTooManySchemas() bool { return len(s.schemas) > maxSchemas }
