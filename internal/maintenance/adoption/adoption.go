// Package adoption makes a tenant of a schema that already has users and roles tables.
package adoption

import (
	"context"
	"errors"
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/mirrorleftover"
	"example.com/tenantd/ent/tenant"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/db/tenantschema"
	"example.com/tenantd/internal/directory/roster"
	"example.com/tenantd/internal/directory/tenants"
	"example.com/tenantd/internal/rules/store"
)

// maxIdentifier is the length in bytes past which PostgreSQL cuts a name, and so might find another schema.
const maxIdentifier = 63

// Adoption is the outcome. The report's problems did not stop it: they name the rows that stay the
// application's own, and what will not work in these tables.
type Adoption struct {
	Tenant *ent.Tenant // nil after a dry run
	Report *roster.Report
}

// Service adopts schemas.
type Service struct{ Store *store.Store }

// Adopt creates the tenant, fits the tables and enrols their users, in one transaction. A schema
// that cannot be adopted is an error that gives the reasons.
func (s Service) Adopt(ctx context.Context, in tenants.CreateInput, schemaName string, options roster.Options) (*Adoption, error) {
	var adopted *Adoption
	work := func(tx *ent.Tx) (err error) {
		if adopted, err = adopt(ctx, tx, in, schemaName, options.Progress); err == nil && options.DryRun {
			adopted.Tenant, adopted.Report.Applied = nil, false
			return store.ErrRollBack
		}
		return err
	}
	err := s.Store.InBulkTx(ctx, 0, work)
	for try := 1; roster.LostRace(err) && try < roster.MaxTries; try++ {
		err = s.Store.InBulkTx(ctx, 0, work)
	}
	if err != nil && !errors.Is(err, store.ErrRollBack) {
		return nil, err
	}
	return adopted, nil
}

func adopt(ctx context.Context, tx *ent.Tx, in tenants.CreateInput, schemaName string, progress roster.Progress) (*Adoption, error) {
	// Errors name only the schema: after one, there is no tenant.
	schema := tenantschema.Of(tx, &ent.Tenant{SchemaName: schemaName})
	if err := checkSchema(ctx, tx, schema, schemaName); err != nil {
		return nil, err
	}
	create, err := in.Builder(ctx, tx)
	if err != nil {
		return nil, err
	}
	created, err := create.SetSchemaName(schemaName).Save(ctx)
	if err != nil {
		return nil, err
	}
	warnings, err := fit(ctx, tx, schema, schemaName)
	if err != nil {
		return nil, err
	}

	rows, err := schema.AllRows(ctx)
	if err != nil {
		return nil, err
	}
	roles, err := schema.Roles(ctx)
	if err != nil {
		return nil, err
	}
	sorted := sortRows(rows, roles)
	report := &roster.Report{Applied: true, Assigned: len(sorted.members), Problems: append(warnings, sorted.problems...)}
	if err := schema.RespellEmails(ctx, sorted.spellings); err != nil {
		return nil, err
	}
	return &Adoption{created, report}, roster.Enrol(ctx, tx, created, sorted.members, progress)
}

func checkSchema(ctx context.Context, tx *ent.Tx, schema *tenantschema.Schema, name string) error {
	if name == "" || len(name) > maxIdentifier || !utf8.ValidString(name) || strings.ContainsFunc(name, unicode.IsControl) {
		return fault.Invalid("schemaName", "Set schemaName to the name of a schema, as PostgreSQL stores it and without quotes.")
	}
	if reserved, err := schema.IsReserved(ctx); err != nil {
		return err
	} else if reserved {
		return fault.Invalid("schemaName", "The schema %q is shared or belongs to the system. Move the tenant's tables into a schema of their own.", name)
	}
	if owner, err := tx.Tenant.Query().Where(tenant.SchemaName(name)).Only(ctx); err == nil {
		return fault.New(fault.AlreadyExists, "The schema %q already belongs to the tenant %q.", name, owner.Slug).With("field", "schemaName")
	} else if !ent.IsNotFound(err) {
		return err
	}
	switch present, err := schema.Presence(ctx); {
	case err != nil:
		return err
	case !present.Schema:
		return fault.Invalid("schemaName", "The database has no schema %q. Check its spelling and case.", name)
	case !present.Users:
		return fault.Invalid("schemaName", "The schema %q has no table users. Create it, or rename the table that serves as one.", name)
	case !present.Roles:
		return fault.Invalid("schemaName", "The schema %q has no table roles. Create it, or rename the table that serves as one.", name)
	}
	return nil
}

func fit(ctx context.Context, tx *ent.Tx, schema *tenantschema.Schema, name string) (roster.Problems, error) {
	// A deleted tenant's schema still has its former members, whom a later erasure must find.
	former, err := tx.MirrorLeftover.Query().Where(mirrorleftover.SchemaName(name)).Select(mirrorleftover.FieldUserID).Ints(ctx)
	if err != nil {
		return nil, err
	}
	fitting, err := schema.Fit(ctx, former)
	if err != nil {
		return nil, err
	}
	if len(fitting.Obstacles) > 0 {
		return nil, fault.Invalid("schemaName", "The schema %q cannot be adopted. %s", name, strings.Join(fitting.Obstacles, " "))
	}
	warnings := roster.Problems{}
	for _, warning := range fitting.Warnings {
		warnings.Addf(0, "", fault.InvalidInput, "%s", warning)
	}
	return warnings, nil
}
