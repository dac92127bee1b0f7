package tenantschema

import (
	"context"
	"fmt"
	"strings"

	"github.com/jackc/pgx/v5"

	"example.com/tenantd/internal/db/postgres"
)

// Presence says which parts of a schema exist.
type Presence struct{ Schema, Users, Roles bool }

// Presence looks for the schema and its two tables.
func (s *Schema) Presence(ctx context.Context) (Presence, error) {
	var p Presence
	err := postgres.Get(ctx, s.tx, `
		SELECT to_regnamespace($1) IS NOT NULL, to_regclass($1 || '.users') IS NOT NULL, to_regclass($1 || '.roles') IS NOT NULL`,
		[]any{s.quoted}, &p.Schema, &p.Users, &p.Roles)
	return p, s.failed(err)
}

// Row is a row of users as it is stored, where anything may be null.
type Row struct {
	LocalID      string
	AccountID    *int
	Email        *string
	FullName     *string
	PasswordHash *string
	Role         *string
	IsActive     *bool
	// RoleByID is the name of the role that role_id points at.
	RoleByID *string
}

const (
	selectRows = `SELECT u.id::text, u.saas_user_id, u.email::text, u.full_name::text, u.password_hash::text, u.role::text, u.is_active, `
	withRoles  = `r.name::text FROM {schema}.users u LEFT JOIN {schema}.roles r ON r.id = u.role_id`
	noRoles    = `NULL::text FROM {schema}.users u`
)

// AllRows returns every row of users, the application's own included.
func (s *Schema) AllRows(ctx context.Context) ([]Row, error) {
	return query(ctx, s, pgx.RowToStructByPos[Row], selectRows+withRoles+" ORDER BY u.id")
}

// LinkedRows returns the rows that are linked to an account. A missing table counts as empty.
func (s *Schema) LinkedRows(ctx context.Context, present Presence) ([]Row, error) {
	if !present.Users {
		return nil, nil
	}
	from := noRoles
	if present.Roles {
		from = withRoles
	}
	return query(ctx, s, pgx.RowToStructByPos[Row], selectRows+from+" WHERE u.saas_user_id IS NOT NULL ORDER BY u.saas_user_id")
}

// Restore creates, empty, the parts that are not present.
func (s *Schema) Restore(ctx context.Context, present Presence) error {
	var statements []string
	if !present.Schema {
		statements = append(statements, distribute, "CREATE SCHEMA {schema}")
	}
	switch {
	case !present.Roles && present.Users:
		// Rows still hold the ids of the lost roles. A new role must not take one, and its holders with it.
		next, err := query(ctx, s, pgx.RowTo[int], "SELECT greatest(max(role_id), 0) + 1 FROM {schema}.users")
		if err != nil {
			return err
		}
		statements = append(statements, strings.Replace(createRoles, "AS IDENTITY", fmt.Sprintf("AS IDENTITY (START WITH %d)", next[0]), 1))
	case !present.Roles:
		statements = append(statements, createRoles)
	}
	if !present.Users {
		statements = append(statements, createUsers)
	}
	return s.execAll(ctx, statements)
}

func (s *Schema) execAll(ctx context.Context, statements []string) error {
	for _, sql := range statements {
		if _, err := s.exec(ctx, sql); err != nil {
			return err
		}
	}
	return nil
}
