package tenantschema

import (
	"context"
	"crypto/rand"
	"fmt"

	"github.com/jackc/pgerrcode"

	"example.com/tenantd/internal/db/postgres"
)

// Script is one of the application's migrations.
type Script struct{ Name, SQL string }

// RunScripts runs the application's SQL inside the schema, and leaves the connection as it found it.
//
// The schema is alone on the search path: were public on it, the application's DROP TABLE IF EXISTS
// plans could reach a global table.
func (s *Schema) RunScripts(ctx context.Context, scripts []Script) error {
	var lockWait, idleWait string
	if err := postgres.Get(ctx, s.tx,
		"SELECT current_setting('lock_timeout'), current_setting('idle_in_transaction_session_timeout')", nil, &lockWait, &idleWait,
	); err != nil {
		return err
	}
	for _, script := range scripts {
		// A statement that waits for a table makes the application's queries wait behind it.
		s.tx.Queue(ctx, "SELECT set_config('search_path', $1, true), set_config('lock_timeout', $2, true)",
			s.quoted, fmt.Sprint(postgres.DefaultLockWait.Milliseconds()))
		if _, err := s.tx.Exec(postgres.Unprepared(ctx), confined(script.SQL)); err != nil {
			return s.scriptFailed(script, err)
		}
	}
	*postgres.Local[lastRoles](s.tx) = lastRoles{}
	if err := s.tx.Script(ctx, "SET CONSTRAINTS ALL IMMEDIATE; RESET ROLE; RESET ALL; DISCARD TEMP"); err != nil {
		return s.failed(err)
	}
	s.tx.Queue(ctx, "SELECT set_config('lock_timeout', $1, true), set_config('idle_in_transaction_session_timeout', $2, true)",
		lockWait, idleWait)
	return nil
}

func (s *Schema) scriptFailed(script Script, err error) error {
	refusal, refused := postgres.Refusal(err)
	if !refused || pgerrcode.IsOperatorIntervention(refusal.Code) {
		return err
	}
	return s.syncFailed(fmt.Sprintf("the migration %s failed (%s)", script.Name, refusal.Message)).Because(err)
}

// confined wraps SQL in a block, where PostgreSQL itself refuses a COMMIT that would store half of a
// tenant's transaction. The last statement is there because a block cannot end on SELECT INTO.
func confined(sql string) string {
	tag := rand.Text()
	return fmt.Sprintf("DO $a%[1]s$ BEGIN EXECUTE $b%[1]s$%[2]s\n; SELECT$b%[1]s$; END $a%[1]s$", tag, sql)
}
