package seats

import (
	"context"
	"strings"
	"time"

	"entgo.io/ent/dialect/sql"
	"github.com/jackc/pgx/v5"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/invitation"
	"example.com/tenantd/internal/db/postgres"
)

// Unexpired follows an invitation's expires_at to make the SQL condition that it is pending.
//
// The clock is the database's, so that all servers agree. It is read when the statement starts: now() is
// when the transaction did, which may be long before it got the tenant's lock, and by then the seat of
// an invitation that has expired may be someone else's.
const Unexpired = " > statement_timestamp()"

// Pending is the Ent predicate for the invitations that hold a seat.
func Pending(s *sql.Selector) { s.Where(sql.ExprP(s.C(invitation.FieldExpiresAt) + Unexpired)) }

// Count returns the seats of those of the tenants that exist.
func Count(ctx context.Context, q postgres.Querier, tenantIDs ...int) (map[int]Seats, error) {
	query, args := countQuery(tenantIDs, joining{})
	rows, err := q.Query(ctx, query, args...)
	if err != nil {
		return nil, err
	}
	counts, err := pgx.CollectRows(rows, scanCount)
	byTenant := make(map[int]Seats, len(counts))
	for _, c := range counts {
		byTenant[c.tenantID] = c.Seats
	}
	return byTenant, err
}

// CheckFor returns the refusal that [Enforce] would give an assignment of this email, in one round trip.
// It is for a caller who holds the tenant's lock, and has costly work to do before the write.
func CheckFor(ctx context.Context, tx *ent.Tx, tenantID int, email string) error {
	var seats Seats
	check(ctx, tx, []int{tenantID}, joining{}, func(c count) error {
		seats = c.Seats
		return nil
	})
	var invited bool
	if err := postgres.Get(ctx, tx.SQL(),
		"SELECT EXISTS (SELECT FROM tenantd_invitations WHERE email = $1 AND tenant_id = $2 AND expires_at"+Unexpired+")",
		[]any{email, tenantID}, &invited); err != nil {
		return err
	}
	if invited {
		seats = seats.ForInvited()
	}
	return seats.Admit(1)
}

// Locked returns the seats of a tenant whose lock the caller holds, to refuse with as [Enforce] would.
func Locked(ctx context.Context, tx *ent.Tx, tenantID int) (seats Seats, err error) {
	check(ctx, tx, []int{tenantID}, joining{}, func(c count) error {
		seats = c.Seats
		return nil
	})
	err = tx.SQL().Verify(ctx)
	return seats, err
}

// count is a tenant's seats at one instant.
type count struct {
	Seats
	tenantID int
	at       time.Time
	// invited are the tenant's invitations to the accounts that were asked about, expired ones included.
	invited []invitedAccount
}

type invitedAccount struct {
	Account, Invitation int
	Pending             bool
}

// joining are the accounts whose invitations a count is to find.
type joining struct {
	ids []int
	// email is set if there is just one, and its email is known.
	email string
}

// countQuery is one statement, so that its counts and its invitations agree on what has expired.
func countQuery(tenantIDs []int, accounts joining) (query string, args []any) {
	const pending = "'invitation', i.id, 'pending', i.expires_at" + Unexpired
	tenants, arg := postgres.Matching("t.id", tenantIDs)
	invited, args := "NULL::json", []any{arg}
	if accounts.email != "" { // The usual assignment is spared the join.
		invited, args = `(
			SELECT json_build_array(json_build_object('account', $2::bigint, `+pending+`))
			FROM tenantd_invitations i WHERE i.email = $3 AND i.tenant_id = t.id)`, append(args, accounts.ids[0], accounts.email)
	} else if len(accounts.ids) > 0 {
		ids, arg := postgres.Matching("u.id", accounts.ids)
		invited, args = `(
			SELECT json_agg(json_build_object('account', u.id, `+pending+`))
			FROM saas_users u JOIN tenantd_invitations i ON i.email = u.email
			WHERE i.tenant_id = t.id AND `+strings.Replace(ids, "$1", "$2", 1)+`)`, append(args, arg)
	}
	return `
		SELECT t.id, statement_timestamp(), t.max_users_override,
			CASE WHEN t.max_users_override IS NULL THEN (SELECT max_users FROM plans WHERE id = t.plan_id) END,
			` + UsedBy("t.id") + `, ` + reservedBy("t.id") + `, ` + invited + `
		FROM tenants t WHERE ` + tenants, args
}

func scanCount(row pgx.CollectableRow) (c count, err error) {
	var override, planned *int
	var used, reserved int
	err = row.Scan(&c.tenantID, &c.at, &override, &planned, &used, &reserved, &c.invited)
	c.Seats = Of(override, planned, used)
	c.Reserved = reserved
	return c, err
}
