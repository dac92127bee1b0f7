package cli

import (
	"context"
	"fmt"
	"os"

	"example.com/tenantd/internal/app"
	"example.com/tenantd/internal/directory/roster"
)

type importCommand struct {
	File   string `arg:"" help:"A CSV or xlsx file, or - for standard input."`
	Tenant string `required:"" placeholder:"SLUG" help:"The tenant."`
	DryRun bool   `help:"Only report what would happen."`
	Output
}

func (c *importCommand) Run(ctx context.Context, settings *Settings, terminal Terminal) error {
	return c.run(ctx, settings, terminal, func(tenantd *app.App, bar *progress) (result, error) {
		tenant, err := findTenant(ctx, tenantd, c.Tenant)
		if err != nil {
			return nil, err
		}
		input := terminal.In
		if c.File != "-" {
			file, err := os.Open(c.File)
			if err != nil {
				return nil, err
			}
			defer file.Close()
			input = file
		}
		report, err := tenantd.Roster.Import(ctx, tenant.ID, input, roster.Options{DryRun: c.DryRun, Progress: bar.tell})
		return importResult{report}, err
	})
}

type importResult struct{ *roster.Report }

func (r importResult) print(terminal Terminal) {
	printProblems(terminal, r.Problems)
	counts := fmt.Sprintf("%d assigned, %d updated, %d unchanged", r.Assigned, r.Updated, r.Unchanged)
	if r.Applied {
		terminal.printf("Imported: %s.\n", counts)
	} else if len(r.Problems) == 0 {
		terminal.printf("Dry run, nothing was changed. An import would give: %s.\n", counts)
	}
}

func (r importResult) exitError() error {
	if len(r.Problems) > 0 {
		return fmt.Errorf("the file has %s; nothing was changed", count(len(r.Problems), "problem"))
	}
	return nil
}

func printProblems(terminal Terminal, problems roster.Problems) {
	for _, problem := range problems {
		switch {
		case problem.Line != nil && problem.Field != nil:
			terminal.printf("line %d, %s: ", *problem.Line, *problem.Field)
		case problem.Line != nil:
			terminal.printf("line %d: ", *problem.Line)
		}
		terminal.printf("%s\n", problem.Message)
	}
}
