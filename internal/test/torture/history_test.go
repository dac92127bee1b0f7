package torture

import (
	"bytes"
	"encoding/json"
	"fmt"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/stretchr/testify/require"

	"example.com/tenantd/internal/test/apitest"
)

// The triggers take no lock, so they cannot hide the lack of one in the product.
const recordHistory = `
	CREATE TABLE history (
		position bigserial,
		tx       text DEFAULT pg_current_xact_id(),
		at       timestamptz DEFAULT clock_timestamp(),
		relation text, gone boolean, image jsonb
	);
	CREATE FUNCTION record_history() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
		INSERT INTO history (relation, gone, image)
		VALUES (TG_TABLE_NAME, TG_OP = 'DELETE', to_jsonb(coalesce(NEW, OLD)) - '{changes, session_epoch, created_at, updated_at}'::text[]);
		RETURN NULL;
	END $$;
	CREATE TRIGGER history AFTER INSERT OR UPDATE OR DELETE ON plans FOR EACH ROW EXECUTE FUNCTION record_history();
	CREATE TRIGGER history AFTER INSERT OR UPDATE OR DELETE ON tenants FOR EACH ROW EXECUTE FUNCTION record_history();
	CREATE TRIGGER history AFTER INSERT OR UPDATE OR DELETE ON saas_users FOR EACH ROW EXECUTE FUNCTION record_history();
	CREATE TRIGGER history AFTER INSERT OR UPDATE OR DELETE ON tenant_users FOR EACH ROW EXECUTE FUNCTION record_history();
	CREATE TRIGGER history AFTER INSERT ON audit_events FOR EACH ROW EXECUTE FUNCTION record_history();`

// row is some columns of a row. Values are compared as text.
type row map[string]any

func (r row) text(column string) string { return fmt.Sprint(r[column]) }

func (r row) has(values row) bool {
	for column := range values {
		if r.text(column) != values.text(column) {
			return false
		}
	}
	return true
}

// write is one row as a committed transaction left it.
type write struct {
	effect

	at time.Time
}

// rowKey identifies the row across its writes, an assignment even across removals.
func (e effect) rowKey() string {
	if e.table == "tenant_users" {
		return e.table + " " + e.row.text("tenant_id") + " " + e.row.text("user_id")
	}
	return e.table + " " + e.row.text("id")
}

func (w write) matches(want effect) bool {
	return w.table == want.table && w.gone == want.gone && w.row.has(want.row)
}

// history is the committed transactions, ordered by their last write. That is the audit event,
// which is written under all the transaction's locks, so those that conflict are in serial order.
type history [][]write

func readHistory(t *testing.T, env *apitest.Env) (all history) {
	t.Helper()
	var w write
	var tx, previous string
	var image []byte
	rows, _ := env.DB.Query(t.Context(),
		"SELECT tx, at, relation, gone, image FROM history ORDER BY max(position) OVER (PARTITION BY tx), position")
	_, err := pgx.ForEachRow(rows, []any{&tx, &w.at, &w.table, &w.gone, &image}, func() error {
		if tx != previous {
			all, previous = append(all, nil), tx
		}
		decoder := json.NewDecoder(bytes.NewReader(image))
		decoder.UseNumber()
		w.row = nil
		err := decoder.Decode(&w.row)
		all[len(all)-1] = append(all[len(all)-1], w)
		return err
	})
	require.NoError(t, err)
	return all
}

// seatViolations replays the history, and lists each seat that was taken beyond the limit at that time.
func (h history) seatViolations() (problems []string) {
	rows, used := map[string]row{}, map[string]int64{}
	for _, tx := range h {
		for _, w := range tx {
			wasSeated := rows[w.rowKey()]["is_active"] == true
			if rows[w.rowKey()] = w.row; w.gone {
				delete(rows, w.rowKey())
			}
			isSeated := rows[w.rowKey()]["is_active"] == true
			if w.table != "tenant_users" || isSeated == wasSeated {
				continue
			}
			id := w.row.text("tenant_id")
			if wasSeated {
				used[id]--
				continue
			}
			tenant := rows["tenants "+id]
			seats, overridden := tenant["max_users_override"].(json.Number)
			if !overridden {
				seats, _ = rows["plans "+tenant.text("plan_id")]["max_users"].(json.Number)
			}
			limit, _ := seats.Int64()
			if used[id]++; used[id] > limit {
				problems = append(problems, fmt.Sprintf("%s took seat %d of %d", w.rowKey(), used[id], limit))
			}
		}
	}
	return problems
}
