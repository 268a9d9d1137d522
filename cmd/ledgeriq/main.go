// Command ledgeriq runs the LedgerIQ service.
package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"

	"github.com/alecthomas/kong"

	"github.com/hoa-ledgeriq/ledgeriq/cmd/ledgeriq/settings"
)

type commands struct {
	EnvFile string `help:"Read settings from this file too. The environment wins over it." placeholder:"FILE"`

	Dev     devCommand     `cmd:"" help:"Run everything locally, with a private PostgreSQL and a sandbox for Stripe, mail and SSO."`
	Serve   serveCommand   `cmd:"" help:"Run in production: migrate, then serve HTTP and work jobs."`
	Stripe  stripeCommand  `cmd:"" help:"Set up and check the Stripe account."`
	Version versionCommand `cmd:"" help:"Print the version."`
}

func (c *commands) settings() (settings.Settings, error) {
	lookup, err := settings.Environment(c.EnvFile)
	if err != nil {
		return settings.Settings{}, err
	}
	return settings.Load(lookup)
}

func main() {
	signals := []os.Signal{os.Interrupt, syscall.SIGTERM}
	// A closed terminal is a request to stop, unless nohup says otherwise.
	if !signal.Ignored(syscall.SIGHUP) {
		signals = append(signals, syscall.SIGHUP)
	}
	ctx, stop := signal.NotifyContext(context.Background(), signals...)
	// The first signal starts an orderly stop; a second one ends the process at once.
	context.AfterFunc(ctx, stop)

	var cli commands
	parsed := kong.Parse(&cli,
		kong.Name("ledgeriq"),
		kong.Description("Payment, provisioning and sign-in for homeowners' associations."),
		kong.ShortUsageOnError(),
		kong.BindTo(ctx, (*context.Context)(nil)))
	parsed.FatalIfErrorf(parsed.Run())
}
