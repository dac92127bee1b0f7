// Package tenantschema is the only package that writes SQL naming a tenant's schema.
//
// Every identifier is quoted and qualified, so nothing depends on search_path. Each tenant's
// text differs, so only the few statements of everyday work are ever prepared. The tables belong to the tenant's application too,
// so statements name only the columns that the layout gives, and assume nothing about the type of
// a local id.
package tenantschema

import (
	"context"
	"fmt"
	"slices"
	"strconv"

	"github.com/jackc/pgerrcode"
	"github.com/jackc/pgx/v5"

	"example.com/tenantd/ent"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/db/layout"
	"example.com/tenantd/internal/db/postgres"
)

// NamePrefix begins the name of every schema that tenantd creates.
const NamePrefix = "tenant_"

// NameFor is the name of the schema that tenantd creates for a tenant.
func NameFor(tenantID int) string { return NamePrefix + strconv.Itoa(tenantID) }

// Schema is one tenant's schema within one transaction.
type Schema struct {
	tx         *postgres.Tx
	tenant     *ent.Tenant
	quoted     string
	layout     *layout.Layout
	isEveryday bool
}

// Of returns a tenant's schema. Only the tenant's SchemaName is needed; its ID and Slug, if set,
// name it in errors.
func Of(tx *ent.Tx, tenant *ent.Tenant) *Schema {
	tx.SQL().Touch(tenant.SchemaName)
	return &Schema{tx: tx.SQL(), tenant: tenant, quoted: quote(tenant.SchemaName), layout: LayoutOf(tx)}
}

// everyday returns the schema for a statement that most changes run. See [postgres.PreparedWhenFrequent].
func (s *Schema) everyday() *Schema {
	marked := *s
	marked.isEveryday = true
	return &marked
}

// own marks the returned context's statements as the tenant's. See [Schema.failed].
func (s *Schema) own(ctx context.Context) context.Context { return postgres.Explaining(ctx, s.failed) }

// onTables is [Schema.own] for a statement whose text names the tenant's tables.
func (s *Schema) onTables(ctx context.Context) context.Context {
	if ctx = s.own(ctx); s.isEveryday && !s.tx.OnCitus() {
		return postgres.PreparedWhenFrequent(ctx)
	}
	return postgres.Unprepared(ctx)
}

func (s *Schema) exec(ctx context.Context, sql string, args ...any) (int64, error) {
	s.checkAtOnce(ctx)
	return s.tx.Exec(s.onTables(ctx), s.qualify(sql), args...)
}

type checkedAtOnce bool

// checkAtOnce makes the application's deferred constraints fail the statement that breaks them,
// where the tenant is known, rather than the commit.
func (s *Schema) checkAtOnce(ctx context.Context) {
	if done := postgres.Local[checkedAtOnce](s.tx); !*done {
		*done = true
		s.tx.Queue(s.own(ctx), checkDeferred)
	}
}

func query[T any](ctx context.Context, s *Schema, scan pgx.RowToFunc[T], sql string, args ...any) ([]T, error) {
	return postgres.Select(s.onTables(ctx), s.tx, scan, s.qualify(sql), args...)
}

// queryOne is query for a statement that returns one value.
func queryOne[T any](ctx context.Context, s *Schema, sql string, args ...any) (value T, err error) {
	values, err := query(ctx, s, pgx.RowTo[T], sql, args...)
	if err != nil {
		return value, err
	}
	return values[0], nil
}

func (s *Schema) execAll(ctx context.Context, statements []string) error {
	for _, sql := range statements {
		if _, err := s.exec(ctx, sql); err != nil {
			return err
		}
	}
	return nil
}

// column makes one array argument out of rows.
func column[R, V any](rows []R, field func(R) V) []V {
	values := make([]V, len(rows))
	for i, row := range rows {
		values[i] = field(row)
	}
	return values
}

// likelyFromLayout are the errors that a mistake in a layout's own SQL or values gives.
var likelyFromLayout = []string{
	pgerrcode.SyntaxError, pgerrcode.UndefinedFunction, pgerrcode.UndefinedColumn, pgerrcode.DatatypeMismatch,
	pgerrcode.InvalidTextRepresentation, pgerrcode.InvalidDatetimeFormat,
}

// failed turns what the tenant's tables refused into SYNC_FAILED. Trouble with the server as a
// whole stays UNAVAILABLE.
func (s *Schema) failed(err error) error {
	refusal, refused := postgres.Refusal(err)
	switch {
	case !refused:
		return err
	case refusal.Code == pgerrcode.LockNotAvailable:
		return s.syncFailed("another connection kept them locked").Because(err)
	case fault.Is(err, fault.Unavailable):
		return err
	case s.layout.NewTenants == layout.ByApplication && slices.Contains(likelyFromLayout, refusal.Code):
		return s.syncFailed(refusal.Message + " (check the values and queries in the layout " + s.layout.Name + ")").Because(err)
	}
	return s.syncFailed(refusal.Message).Because(err)
}

func (s *Schema) syncFailed(cause string) *fault.Error {
	owner := "schema " + s.tenant.SchemaName
	if s.tenant.ID != 0 {
		owner = fmt.Sprintf("tenant %q (id %d, %s)", s.tenant.Slug, s.tenant.ID, owner)
	}
	err := fault.New(fault.SyncFailed,
		"The tables of %s could not be used: %s. Nothing was changed; remove the cause and try again.", owner, cause)
	if s.tenant.ID != 0 {
		return err.With("tenantId", strconv.Itoa(s.tenant.ID))
	}
	return err
}
