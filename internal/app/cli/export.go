package cli

import (
	"bytes"
	"context"
	"os"

	"example.com/tenantd/internal/app"
	"example.com/tenantd/internal/directory/roster"
)

type exportCommand struct {
	Tenant    string `required:"" placeholder:"SLUG" help:"The tenant."`
	File      string `name:"output" short:"o" placeholder:"FILE" help:"Where to write the CSV. Unset: standard output."`
	Separator string `enum:"comma,semicolon" default:"comma" help:"comma, or semicolon for Excel where the decimal mark is a comma."`
	Output
}

func (c *exportCommand) Run(ctx context.Context, settings *Settings, terminal Terminal) error {
	return c.run(ctx, settings, terminal, func(tenantd *app.App, _ *progress) (result, error) {
		tenant, err := findTenant(ctx, tenantd, c.Tenant)
		if err != nil {
			return nil, err
		}
		export, err := tenantd.Roster.Export(ctx, tenant.ID)
		if err != nil {
			return nil, err
		}
		if c.File != "" || !c.JSON {
			err = c.write(terminal, export)
		}
		return exportResult{export, c.File}, err
	})
}

func (c *exportCommand) write(terminal Terminal, export *roster.Export) error {
	separator, err := roster.Separator(c.Separator)
	if err != nil {
		return err
	}
	if c.File == "" {
		return export.WriteCSV(terminal.Out, separator)
	}
	var file bytes.Buffer
	if err := export.WriteCSV(&file, separator); err != nil {
		return err
	}
	return os.WriteFile(c.File, file.Bytes(), 0o600)
}

type exportResult struct {
	*roster.Export
	file string
}

func (r exportResult) print(terminal Terminal) {
	if r.file != "" {
		terminal.printf("Wrote %s to %s.\n", count(len(r.Members), "member"), r.file)
	}
}

func (exportResult) exitError() error { return nil }
