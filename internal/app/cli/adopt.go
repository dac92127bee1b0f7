package cli

import (
	"cmp"
	"context"

	"example.com/tenantd/ent"
	"example.com/tenantd/ent/plan"
	"example.com/tenantd/internal/app"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/directory/roster"
	"example.com/tenantd/internal/directory/tenants"
)

type adoptCommand struct {
	Schema   string  `arg:"" help:"The schema, which has users and roles tables."`
	Name     string  `help:"The tenant's name. Unset: the schema's."`
	Slug     *string `help:"The tenant's slug. Unset: derived from its name."`
	Plan     string  `placeholder:"NAME" help:"The tenant's plan."`
	MaxUsers *int    `placeholder:"N" help:"A seat limit that overrides the plan's. With neither, the limit is 1."`
	DryRun   bool    `help:"Only report what would happen."`
	Output
}

func (c *adoptCommand) Run(ctx context.Context, settings *Settings, terminal Terminal) error {
	return c.run(ctx, settings, terminal, func(tenantd *app.App, bar *progress) (result, error) {
		input := tenants.CreateInput{Name: cmp.Or(c.Name, c.Schema), Slug: c.Slug, MaxUsersOverride: c.MaxUsers}
		if c.Plan != "" {
			id, err := tenantd.Store.Plan.Query().Where(plan.Name(c.Plan)).OnlyID(ctx)
			if ent.IsNotFound(err) {
				return nil, fault.New(fault.PlanNotFound, "No plan is named %q. Check its spelling and case.", c.Plan)
			} else if err != nil {
				return nil, err
			}
			input.PlanID = &id
		}
		adopted, err := tenantd.Adoption.Adopt(ctx, input, c.Schema, roster.Options{DryRun: c.DryRun, Progress: bar.tell})
		if err != nil {
			return nil, err
		}
		outcome := adoptResult{Report: adopted.Report}
		if t := adopted.Tenant; t != nil {
			outcome.Tenant = &adoptedTenant{ID: t.ID, Slug: t.Slug, SchemaName: t.SchemaName}
		}
		return outcome, nil
	})
}

type adoptResult struct {
	Tenant *adoptedTenant `json:"tenant"`
	Report *roster.Report `json:"report"`
}

type adoptedTenant struct {
	ID         int    `json:"id,string"`
	Slug       string `json:"slug"`
	SchemaName string `json:"schemaName"`
}

func (r adoptResult) print(terminal Terminal) {
	printProblems(terminal, r.Report.Problems)
	members := count(r.Report.Assigned, "member")
	if r.Tenant == nil {
		terminal.printf("Dry run, nothing was changed. The schema can be adopted, with %s.\n", members)
	} else {
		terminal.printf("Adopted %s as the tenant %s (id %d), with %s.\n", r.Tenant.SchemaName, r.Tenant.Slug, r.Tenant.ID, members)
	}
}

// exitError is nil: rows that stay the application's own are reported, but are not wrong.
func (adoptResult) exitError() error { return nil }
