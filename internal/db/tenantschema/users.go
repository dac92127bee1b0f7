package tenantschema

import (
	"context"

	"github.com/jackc/pgx/v5"

	"example.com/tenantd/internal/base/text"
)

// User is tenantd's part of a row in a tenant's users table.
type User struct {
	AccountID    int
	Email        string
	FullName     *string
	PasswordHash *string
	Role         string
	IsActive     bool
}

// Holder is a row that holds an account's id or its email.
type Holder struct {
	// AccountID is 0 for a row of the application's own.
	AccountID int
	Email     string
}

const (
	userValues = `unnest($1::bigint[], $2::text[], $3::text[], $4::text[], $5::text[], $6::boolean[])
		AS new(account_id, email, full_name, password_hash, role, is_active)`
	newRoleID  = `(SELECT id FROM {schema}.roles WHERE name = new.role LIMIT 1)`
	insertUser = `INSERT INTO {schema}.users
		(saas_user_id, email, full_name, password_hash, role, role_id, is_active, created_at, updated_at) `
	newRows = `SELECT account_id, email, full_name, password_hash, role, ` + newRoleID + `, is_active, now(), now() FROM ` + userValues
	holders = `FROM {schema}.users WHERE saas_user_id = ANY($1::bigint[]) OR email = ANY($2::text[])
		OR (saas_user_id IS NULL AND lower(btrim(email)) = ANY($2::text[]))`
	updateUser = `UPDATE {schema}.users SET email = new.email, full_name = new.full_name,
		password_hash = new.password_hash, is_active = new.is_active, updated_at = now()`
	fromNew     = ` FROM ` + userValues + ` WHERE saas_user_id = new.account_id`
	placeholder = `'removed-' || saas_user_id || '@` + text.PlaceholderDomain + `'`
)

// Holders returns the rows that are linked to these users' accounts or have their emails. The
// application's own rows match regardless of case and outer spaces.
func (s *Schema) Holders(ctx context.Context, users []User) ([]Holder, error) {
	return query(ctx, s, pgx.RowToStructByPos[Holder], `SELECT coalesce(saas_user_id, 0), coalesce(email, '') `+holders,
		column(users, func(u User) int { return u.AccountID }), column(users, func(u User) string { return u.Email }))
}

// InsertUsers adds rows.
func (s *Schema) InsertUsers(ctx context.Context, users []User) error {
	if !s.tx.OnCitus() {
		return s.writeUsers(ctx, users, insertUser+newRows)
	}
	// The subquery keeps Citus from handing the statement to the worker, whose ids start at 2⁴⁸.
	if err := s.writeUsers(ctx, users, insertUser+`SELECT * FROM (`+newRows+` OFFSET 0) AS fenced`); err != nil {
		return err
	}
	// In INSERT … SELECT, Citus cuts a value that is too long for its column. An UPDATE refuses it.
	return s.UpdateUsers(ctx, users, WithRole)
}

// TryInsertUsers adds rows if [Schema.Holders] would find none, and reports whether it did.
func (s *Schema) TryInsertUsers(ctx context.Context, users []User) (bool, error) {
	if s.tx.OnCitus() {
		return false, nil
	}
	return s.tryUsers(ctx, users, insertUser+newRows+` WHERE NOT EXISTS (SELECT `+holders+`)`)
}

// Columns says whether an update sets the role. One that does not works even when the application
// has dropped the role, and takes half the lock slots, as it leaves the roles table unopened.
type Columns string

// The two sets of columns.
const (
	WithRole    Columns = `, role = new.role, role_id = ` + newRoleID
	WithoutRole Columns = ""
)

// UpdateUsers overwrites linked rows.
func (s *Schema) UpdateUsers(ctx context.Context, users []User, columns Columns) error {
	return s.writeUsers(ctx, users, updateUser+string(columns)+fromNew)
}

// TryUpdateUsers overwrites the linked rows that have their user's email already, and reports
// whether that was all of them.
func (s *Schema) TryUpdateUsers(ctx context.Context, users []User, columns Columns) (bool, error) {
	return s.tryUsers(ctx, users, updateUser+string(columns)+fromNew+` AND users.email = new.email`)
}

func (s *Schema) writeUsers(ctx context.Context, users []User, sql string) error {
	written, err := s.tryUsers(ctx, users, sql)
	if err == nil && !written {
		return s.syncFailed("a trigger, a policy or a simultaneous change kept a row of users from being written")
	}
	return err
}

func (s *Schema) tryUsers(ctx context.Context, users []User, sql string) (all bool, err error) {
	if len(users) == 0 {
		return true, nil
	}
	written, err := s.exec(ctx, sql,
		column(users, func(u User) int { return u.AccountID }),
		column(users, func(u User) string { return u.Email }),
		column(users, func(u User) *string { return u.FullName }),
		column(users, func(u User) *string { return u.PasswordHash }),
		column(users, func(u User) string { return u.Role }),
		column(users, func(u User) bool { return u.IsActive }))
	return written == int64(len(users)), err
}

// LinkUsers gives each of the application's own rows, named by its exact email, to an account.
func (s *Schema) LinkUsers(ctx context.Context, links []Holder) error {
	return s.writeHolders(ctx, links, `
		UPDATE {schema}.users SET saas_user_id = link.account_id
		FROM unnest($1::bigint[], $2::text[]) AS link(account_id, address)
		WHERE saas_user_id IS NULL AND email = link.address`)
}

// ReleaseEmails replaces with a placeholder the email of linked rows whose accounts no longer have it.
func (s *Schema) ReleaseEmails(ctx context.Context, holders []Holder) error {
	return s.writeHolders(ctx, holders, `
		UPDATE {schema}.users SET email = `+placeholder+`, updated_at = now()
		FROM unnest($1::bigint[], $2::text[]) AS holder(account_id, address)
		WHERE saas_user_id = holder.account_id AND email = holder.address`)
}

func (s *Schema) writeHolders(ctx context.Context, holders []Holder, sql string) error {
	if len(holders) == 0 {
		return nil
	}
	_, err := s.exec(ctx, sql,
		column(holders, func(h Holder) int { return h.AccountID }), column(holders, func(h Holder) string { return h.Email }))
	return err
}

// RetireUsers deactivates the accounts' rows and clears their hashes. The rows stay, because the
// application's records point at them.
func (s *Schema) RetireUsers(ctx context.Context, accountIDs []int) error {
	_, err := s.exec(ctx, `
		UPDATE {schema}.users SET is_active = false, password_hash = NULL, updated_at = now()
		WHERE saas_user_id = ANY($1::bigint[])`, accountIDs)
	return err
}

// EraseUsers retires the accounts' rows and removes their emails and names.
func (s *Schema) EraseUsers(ctx context.Context, accountIDs []int) error {
	_, err := s.exec(ctx, `
		UPDATE {schema}.users
		SET is_active = false, password_hash = NULL, full_name = NULL, email = `+placeholder+`, updated_at = now()
		WHERE saas_user_id = ANY($1::bigint[])`, accountIDs)
	return err
}

// column makes one array argument out of rows.
func column[R, V any](rows []R, field func(R) V) []V {
	values := make([]V, len(rows))
	for i, row := range rows {
		values[i] = field(row)
	}
	return values
}
