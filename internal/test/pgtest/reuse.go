package pgtest

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/stretchr/testify/require"
)

// Recycler hands out databases that hold just what Install has put in the schema public. Making one takes
// longer than most tests do, so one that a test has finished with is put back as it was, for the next.
// If the test has changed more than its rows and schemas of its own, it is dropped instead.
type Recycler struct {
	Install func(ctx context.Context, url string) error

	mu   sync.Mutex
	idle []*recycled
}

type recycled struct {
	*database
	// pool is kept too, as a new backend takes longer over its first statements than over all the others.
	pool *pgxpool.Pool
	// restore is the SQL that puts the rows and the sequences back, and shape the answer to [selectShape].
	restore, shape string
}

// Database returns the URL of a database that the test has to itself, and a [Pool] on it.
func (r *Recycler) Database(tb testing.TB) (string, *pgxpool.Pool) {
	tb.Helper()
	db := r.take()
	if db == nil {
		db = &recycled{database: create(tb)}
		db.pool = newPool(tb, db.url)
		if err := errors.Join(r.Install(tb.Context(), db.url), db.connected(db.describe)); err != nil {
			require.NoError(tb, errors.Join(err, db.drop()))
		}
	}
	tb.Cleanup(func() {
		if tb.Failed() || db.connected(db.reset) != nil || !r.keep(db) {
			require.NoError(tb, db.drop())
		}
	})
	return db.url, db.pool
}

func (db *recycled) drop() error {
	db.pool.Close()
	return db.database.drop()
}

func (r *Recycler) take() (db *recycled) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if n := len(r.idle); n > 0 {
		db, r.idle = r.idle[n-1], r.idle[:n-1]
	}
	return db
}

func (r *Recycler) keep(db *recycled) bool {
	if !afterTests(r, r.dropIdle) {
		return false
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	r.idle = append(r.idle, db)
	return true
}

func (r *Recycler) dropIdle() (err error) {
	for db := r.take(); db != nil; db = r.take() {
		err = errors.Join(err, db.drop())
	}
	return err
}

// connected runs work on the pool's only connection, after closing any others and clearing its state.
func (db *recycled) connected(work func(context.Context, *pgx.Conn) error) error {
	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	defer cancel()
	conn, err := db.pool.Acquire(ctx)
	if err != nil {
		return err
	}
	defer conn.Release()
	for _, other := range db.pool.AcquireAllIdle(ctx) {
		_ = other.Hijack().Close(ctx)
	}
	if _, err := conn.Exec(ctx, "DISCARD ALL"); err != nil || db.pool.Stat().TotalConns() > 1 {
		return errors.Join(errChanged, err)
	}
	return work(ctx, conn.Conn())
}

// selectShape changes with any definition, right or setting, and when a table has been analyzed or has grown large.
var selectShape = func() string {
	parts := []string{
		"SELECT oid || ':' || xmin || ':' || reltuples || ':' || (relkind = 'r' AND pg_relation_size(oid) > 200000) FROM pg_class WHERE oid >= 16384",
		"SELECT attrelid || ':' || xmin FROM pg_attribute WHERE attrelid >= 16384",
		"SELECT xmin::text FROM pg_database WHERE datname = current_database()",
		"SELECT r::text FROM pg_roles r WHERE rolname = current_user",
		"SELECT m::text FROM pg_auth_members m WHERE member = current_user::regrole",
		`SELECT s::text FROM pg_db_role_setting s
			WHERE setrole = current_user::regrole OR setdatabase = (SELECT oid FROM pg_database WHERE datname = current_database())`,
		"SELECT oid || ':' || xmin FROM pg_namespace WHERE nspname !~ '^pg_'",
	}
	for catalog := range strings.FieldsSeq("proc type constraint trigger rewrite policy default_acl extension event_trigger collation operator cast") {
		parts = append(parts, "SELECT oid || ':' || xmin FROM pg_"+catalog+" WHERE oid >= 16384")
	}
	return "SELECT md5(string_agg(fact, ',' ORDER BY fact)) FROM (" + strings.Join(parts, " UNION ALL ") + ") facts(fact)"
}()

func (db *recycled) describe(ctx context.Context, conn *pgx.Conn) error {
	// The table that is left out stays empty, and Citus would refuse it in one statement with the others.
	const inPublic = " FROM pg_class WHERE relnamespace = 'public'::regnamespace AND relname !~ '^tenantd_two_phase' AND relkind = "
	var tables []string
	var sequences string
	err := conn.QueryRow(ctx, `SELECT ARRAY(SELECT oid::regclass::text`+inPublic+`'r'), (
		SELECT string_agg(format('SELECT setval(%s, %s, %L);', oid, coalesce(pg_sequence_last_value(oid), 1), pg_sequence_last_value(oid) IS NOT NULL), '')`+
		inPublic+`'S')`).Scan(&tables, &sequences)
	if err != nil {
		return err
	}
	var deletes []string
	var inserts string
	for i, table := range tables {
		var insert string
		if err := conn.QueryRow(ctx, `SELECT CASE WHEN count(*) = 0 THEN '' ELSE
			format('INSERT INTO %s SELECT * FROM json_populate_recordset(NULL::%1$s, %L);', $1::text, json_agg(t)) END FROM `+table+` t`,
			table).Scan(&insert); err != nil {
			return err
		}
		deletes, inserts = append(deletes, fmt.Sprintf("d%d AS (DELETE FROM %s)", i, table)), inserts+insert
	}
	// In one statement, the order of the foreign keys does not matter.
	db.restore = "WITH " + strings.Join(deletes, ", ") + " SELECT;" + inserts + sequences
	return conn.QueryRow(ctx, selectShape).Scan(&db.shape)
}

var errChanged = errors.New("pgtest: the database cannot be put back as it was")

func (db *recycled) reset(ctx context.Context, conn *pgx.Conn) error {
	var schemas []string
	if err := conn.QueryRow(ctx, `SELECT ARRAY(SELECT oid::regnamespace::text FROM pg_namespace WHERE oid >= 16384 AND nspname !~ '^(public$|pg_)'
			AND nspowner = current_user::regrole)`).Scan(&schemas); err != nil {
		return err
	}
	if len(schemas) > 20 { // Dropping the database is then quicker.
		return errChanged
	}
	if len(schemas) > 0 {
		if _, err := conn.Exec(ctx, "SET LOCAL lock_timeout = 1000; DROP SCHEMA "+strings.Join(schemas, ", ")+" CASCADE"); err != nil {
			return err
		}
	}
	var shape string
	if err := conn.QueryRow(ctx, selectShape).Scan(&shape); err != nil || shape != db.shape {
		return errors.Join(errChanged, err)
	}
	// A session that is still at work, as a killed server's may be, could write after the rows have been put back.
	var busy bool
	if err := conn.QueryRow(ctx, `SELECT EXISTS (SELECT FROM pg_stat_activity
		WHERE datname = current_database() AND pid <> pg_backend_pid() AND usename = current_user AND state <> 'idle')`).Scan(&busy); err != nil || busy {
		return errors.Join(errChanged, err)
	}
	_, err := conn.Exec(ctx, "SET LOCAL lock_timeout = 1000;"+db.restore)
	return err
}
