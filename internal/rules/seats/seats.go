// Package seats enforces the seat limit: no tenant is ever given a seat beyond its limit.
//
// Seats are counted after the write, under the tenant's lock, so the count includes the write and
// everything committed before it. Only a write that takes a seat is checked: a tenant whose limit
// was lowered beneath its use can still edit, deactivate and remove.
package seats

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"github.com/jackc/pgx/v5"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/tenant"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/db/postgres"
	"example.com/tenantd/internal/rules"
	"example.com/tenantd/internal/rules/locks"
)

// Source is what sets a tenant's limit.
type Source string

// The sources, in order of precedence.
const (
	Override Source = "OVERRIDE"
	Plan     Source = "PLAN"
	Default  Source = "DEFAULT"
)

const defaultLimit = 1

// Seats is a tenant's limit and the number of its active assignments.
type Seats struct {
	Limit  int
	Used   int
	Source Source
}

// Of returns a tenant's seats, given its override and its plan's limit, either of which may be nil.
func Of(override, planned *int, used int) Seats {
	switch {
	case override != nil:
		return Seats{*override, used, Override}
	case planned != nil:
		return Seats{*planned, used, Plan}
	}
	return Seats{defaultLimit, used, Default}
}

// Available is the number of free seats.
func (s Seats) Available() int { return max(s.Limit-s.Used, 0) }

// Admit returns USER_LIMIT_EXCEEDED unless that many more seats are free.
func (s Seats) Admit(more int) error {
	if more <= s.Available() {
		return nil
	}
	remedy := map[Source]string{
		Override: "raise its override",
		Plan:     "move it to a larger plan",
		Default:  "give it a plan",
	}[s.Source]
	return fault.New(fault.UserLimitExceeded,
		"The tenant uses %d of its %d seats, and this needs %d more. Deactivate a member or %s.",
		s.Used, s.Limit, more, remedy,
	).With("limit", s.Limit).With("used", s.Used).With("source", s.Source)
}

// Count returns the seats of those of the tenants that exist.
func Count(ctx context.Context, q postgres.Querier, tenantIDs ...int) (map[int]Seats, error) {
	sql, arg := countQuery(tenantIDs)
	rows, err := q.Query(ctx, sql, arg)
	if err != nil {
		return nil, err
	}
	return readCounts(rows)
}

func countQuery(tenantIDs []int) (sql string, arg any) {
	condition, arg := postgres.Matching("t.id", tenantIDs)
	return `
		SELECT t.id, t.max_users_override,
			(SELECT max_users FROM plans WHERE id = t.plan_id),
			(SELECT count(*) FROM tenant_users WHERE tenant_id = t.id AND is_active)
		FROM tenants t WHERE ` + condition, arg
}

func readCounts(rows pgx.Rows) (map[int]Seats, error) {
	var id, used int
	var override, planned *int
	counts := map[int]Seats{}
	_, err := pgx.ForEachRow(rows, []any{&id, &override, &planned, &used}, func() error {
		counts[id] = Of(override, planned, used)
		return nil
	})
	return counts, err
}

// Enforce is the rule on assignments: it refuses a write that takes seats a tenant does not have.
func Enforce(ctx context.Context, tx *ent.Tx, changes []rules.Change[ent.TenantUser]) error {
	taken := map[int]int{}
	for _, c := range changes {
		if holdsSeat(c.After) && !holdsSeat(c.Before) {
			taken[c.After.TenantID]++
		}
	}
	if len(taken) == 0 {
		return nil
	}
	sql, arg := countQuery(slices.Collect(maps.Keys(taken)))
	tx.SQL().Require(ctx, func(rows pgx.Rows) error {
		counts, err := readCounts(rows)
		for id, seats := range counts {
			seats.Used -= taken[id]
			err = cmp.Or(err, seats.Admit(taken[id]))
		}
		return err
	}, sql, arg)
	return nil
}

func holdsSeat(a *ent.TenantUser) bool { return a != nil && a.IsActive }

// WaitForAssignments is the rule on plans. Lowering one waits for the assignments under way in its tenants, so
// that none is admitted by the old limit once the new one is acknowledged.
func WaitForAssignments(ctx context.Context, tx *ent.Tx, changes []rules.Change[ent.Plan]) error {
	var lowered []int
	for _, c := range changes {
		if c.Updated() && c.After.MaxUsers < c.Before.MaxUsers {
			lowered = append(lowered, c.After.ID)
		}
	}
	if len(lowered) == 0 {
		return nil
	}
	ids, err := tx.Tenant.Query().Where(postgres.AnyOf(tenant.FieldPlanID, lowered)).IDs(ctx)
	if err != nil {
		return err
	}
	return locks.Tenants(ctx, tx, ids)
}
