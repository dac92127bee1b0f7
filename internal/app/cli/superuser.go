package cli

import (
	"bufio"
	"context"
	"crypto/rand"
	"errors"
	"io"
	"strings"

	"example.com/tenantd/internal/app"
)

type superuserCommand struct {
	Email         string `arg:"" help:"The account to create or recover."`
	PasswordStdin bool   `help:"Read the password from the first line of standard input, instead of printing a random one."`
}

func (c *superuserCommand) Run(ctx context.Context, settings *Settings, terminal Terminal) error {
	password := rand.Text()
	if c.PasswordStdin {
		line, err := bufio.NewReader(terminal.In).ReadString('\n')
		if err != nil && !errors.Is(err, io.EOF) {
			return err
		}
		password = strings.TrimSuffix(strings.TrimSuffix(line, "\n"), "\r")
	}
	return settings.withApp(ctx, terminal, func(tenantd *app.App) error {
		account, err := tenantd.Accounts.MakeSuperuser(ctx, c.Email, password)
		if err != nil {
			return err
		}
		terminal.printf("%s is an active superuser.\n", account.Email)
		if !c.PasswordStdin {
			terminal.printf("\n  Password    %s  (shown only this once)\n", password)
		}
		return tenantd.SignIn.Unlock(ctx, account)
	})
}
