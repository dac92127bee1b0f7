package cli

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"text/tabwriter"

	"example.com/tenantd/internal/app"
	"example.com/tenantd/internal/base/fault"
	"example.com/tenantd/internal/maintenance/tenantmigrate"
)

type migrateCommand struct {
	Status   bool `xor:"mode" help:"Only show how far each tenant has come."`
	Baseline *int `xor:"mode" placeholder:"VERSION" help:"Note that --tenant already has the migrations up to this one, and run nothing."`
	TenantFlags
	Output
}

func (c *migrateCommand) Run(ctx context.Context, settings *Settings, terminal Terminal) error {
	return c.run(ctx, settings, terminal, func(tenantd *app.App, bar *progress) (result, error) {
		switch {
		case len(tenantd.TenantMigrations.Folder) == 0:
			return nil, errors.New("there are no migrations; set TENANTD_TENANT_MIGRATIONS to a folder of files such as 001_products.sql")
		case c.Baseline != nil && c.Tenant == "":
			return nil, errors.New("--baseline needs --tenant")
		}
		match, err := c.match(ctx, tenantd)
		if err != nil {
			return nil, err
		}
		statuses, err := tenantd.TenantMigrations.Statuses(ctx, match...)
		switch {
		case err != nil || c.Status:
			return newMigrationReport(len(statuses), statuses), err
		case c.Baseline != nil && len(statuses) == 1:
			status, err := tenantd.TenantMigrations.Baseline(ctx, statuses[0].TenantID, *c.Baseline)
			report := newMigrationReport(1, []tenantmigrate.Status{status})
			report.mayLag = true
			return report, err
		}
		return c.migrate(ctx, tenantd, bar, statuses)
	})
}

func (c *migrateCommand) migrate(ctx context.Context, tenantd *app.App, bar *progress, statuses []tenantmigrate.Status) (result, error) {
	total := len(statuses)
	behind := slices.DeleteFunc(statuses, func(s tenantmigrate.Status) bool { return len(s.Pending) == 0 })
	err := c.each(ctx, tenantd, bar, "Migrating tenants", len(behind), func(i int) {
		switch status, err := tenantd.TenantMigrations.Migrate(ctx, behind[i].TenantID); {
		case err == nil:
			behind[i] = status
		case fault.Is(err, fault.TenantNotFound): // It has just been deleted.
			behind[i].Pending, behind[i].Failure = []string{}, ""
		default:
			behind[i].Failure = err.Error()
		}
	})
	return newMigrationReport(total, behind), err
}

// migrationReport lists every tenant for a status view, and after a run only those that were behind.
type migrationReport struct {
	Current int                    `json:"current"`
	Behind  int                    `json:"behind"`
	Failed  int                    `json:"failed"`
	Tenants []tenantmigrate.Status `json:"tenants"`

	mayLag bool
}

func newMigrationReport(total int, listed []tenantmigrate.Status) migrationReport {
	report := migrationReport{Tenants: listed}
	for _, status := range listed {
		if status.Failure != "" {
			report.Failed++
		} else if len(status.Pending) > 0 {
			report.Behind++
		}
	}
	report.Current = total - report.Behind - report.Failed
	return report
}

func (r migrationReport) print(terminal Terminal) {
	table := tabwriter.NewWriter(terminal.Out, 0, 0, 2, ' ', 0)
	if len(r.Tenants) > 0 {
		_, _ = fmt.Fprintln(table, "TENANT\tVERSION\tSTATE")
	}
	for _, status := range r.Tenants {
		version, state := "none", "current"
		if status.Version != nil {
			version = strconv.Itoa(*status.Version)
		}
		if len(status.Pending) > 0 {
			state = fmt.Sprintf("%d pending, from %s", len(status.Pending), status.Pending[0])
		}
		if status.Failure != "" {
			state = "failed: " + status.Failure
		}
		_, _ = fmt.Fprintf(table, "%s\t%s\t%s\n", status.Slug, version, state)
	}
	_ = table.Flush()
	terminal.printf("%s current, %d behind, %d failed.\n", count(r.Current, "tenant"), r.Behind, r.Failed)
}

func (r migrationReport) exitError() error {
	switch {
	case r.Failed > 0:
		return fmt.Errorf("%s failed; remove the cause, or use --baseline for a schema that already has the tables", count(r.Failed, "tenant"))
	case r.Behind > 0 && !r.mayLag:
		return fmt.Errorf("%s behind; run tenantd migrate-tenants", count(r.Behind, "tenant"))
	}
	return nil
}
