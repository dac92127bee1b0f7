package cli

import (
	"context"

	"example.com/tenantd/internal/app"
	"example.com/tenantd/internal/db/layout"
)

type layoutCommand struct {
	Name string `arg:"" optional:"" placeholder:"NAME|FILE" help:"One of ${layouts}, or a file to check. Unset: the installation's."`
}

func (c *layoutCommand) Run(ctx context.Context, settings *Settings, terminal Terminal) error {
	show := func(l *layout.Layout, err error) error {
		if err == nil {
			terminal.printf("%s", l.Source)
		}
		return err
	}
	if c.Name != "" {
		return show(layout.Load(c.Name))
	}
	return settings.withApp(ctx, terminal, func(tenantd *app.App) error { return show(tenantd.Store.Layout(ctx)) })
}
