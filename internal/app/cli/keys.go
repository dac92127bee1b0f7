package cli

import (
	"context"

	"example.com/tenantd/internal/app"
)

type keysCommand struct {
	Rotate    rotateCommand    `cmd:"" help:"Sign with a new key from now on. Nobody is signed out. Not for a key file."`
	RevokeOld revokeOldCommand `cmd:"" help:"Delete all keys but the present one, which ends their tokens."`
}

type rotateCommand struct{}

func (rotateCommand) Run(ctx context.Context, settings *Settings, terminal Terminal) error {
	return settings.withApp(ctx, terminal, func(tenantd *app.App) error {
		id, err := tenantd.Keys.Rotate(ctx)
		if err == nil {
			terminal.printf("New tokens are signed with the key %s. Earlier ones stay valid.\n", id)
		}
		return err
	})
}

type revokeOldCommand struct{}

func (revokeOldCommand) Run(ctx context.Context, settings *Settings, terminal Terminal) error {
	return settings.withApp(ctx, terminal, func(tenantd *app.App) error {
		ids, err := tenantd.Keys.RevokeOld(ctx)
		if err == nil {
			terminal.printf("Old keys revoked: %d.\n", len(ids))
		}
		return err
	})
}
