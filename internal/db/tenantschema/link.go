package tenantschema

import (
	"context"

	"github.com/jackc/pgx/v5"
)

// MatchingRow is an existing row with a user's account id or, possibly, their email.
type MatchingRow struct {
	LocalID string
	// AccountID is 0 for a row of the application's own.
	AccountID int
	Email     string
}

// What lower() makes of a letter depends on the database's locale. So SQL folds ASCII alone, and
// passes on every other address of the application's for the caller to compare.
const fromMatchingRows = `FROM {users} h WHERE h.{account_id} = ANY($1::bigint[]) OR h.{email} = ANY($2::text[])
	OR (h.{account_id} IS NULL AND (lower(btrim(h.{email}::text, E' \t\r\n') COLLATE "C") = ANY($2::text[])
		OR h.{email}::text COLLATE "C" ~* '[^[:ascii:]]|xn--'))`

// MatchingRows returns, by id, the rows that are linked to these users' accounts or have their emails in
// any spelling. It may return more of the application's own.
func (s *Schema) MatchingRows(ctx context.Context, users []User) ([]MatchingRow, error) {
	return query(ctx, s, pgx.RowToStructByPos[MatchingRow],
		"SELECT h.{id}::text, coalesce(h.{account_id}, 0), coalesce(h.{email}::text, '') "+fromMatchingRows+" ORDER BY h.{id}",
		column(users, accountID), column(users, func(u User) string { return u.Email }))
}

// LinkUsers gives each of these rows of the application's to an account.
func (s *Schema) LinkUsers(ctx context.Context, links []MatchingRow) error {
	if len(links) == 0 {
		return nil
	}
	linked, err := s.exec(ctx, `
		UPDATE {users} u SET {account_id} = link.account_id FROM unnest($1::text[], $2::bigint[]) AS link(local_id, account_id)
		WHERE u.{account_id} IS NULL AND u.{id}::text = link.local_id`,
		column(links, func(h MatchingRow) string { return h.LocalID }), column(links, func(h MatchingRow) int { return h.AccountID }))
	if err == nil && linked != int64(len(links)) {
		return s.notWritten(s.layout.Users.Table)
	}
	return err
}

// ReleaseEmails replaces with a placeholder the email of linked rows whose accounts no longer have it.
//
// The caller lacks those accounts' locks, so one may have been assigned again since its row was read.
// Such a row has another email by now, and keeps it.
func (s *Schema) ReleaseEmails(ctx context.Context, matches []MatchingRow) error {
	if len(matches) == 0 {
		return nil
	}
	l := s.layout.Users
	username := "u." + quote(l.Username)
	row := values{}.with(l.Email, placeholderEmail).with(l.UpdatedAt, "now()").
		with(l.Username, "CASE WHEN "+username+" = u.{email} THEN "+placeholderEmail+" ELSE "+username+" END")
	const (
		stale  = "unnest($1::bigint[], $2::text[]) AS stale(account_id, email)"
		stayed = " WHERE u.{account_id} = stale.account_id AND u.{email}::text = stale.email"
	)
	ids, emails := column(matches, func(h MatchingRow) int { return h.AccountID }), column(matches, func(h MatchingRow) string { return h.Email })
	if _, err := s.exec(ctx, "UPDATE {users} u SET "+row.set()+" FROM "+stale+stayed, ids, emails); err != nil {
		return err
	}
	kept, err := queryOne[int](ctx, s, "SELECT count(*) FROM {users} u, "+stale+stayed, ids, emails)
	if kept > 0 {
		return s.notWritten(l.Table)
	}
	return err
}
