// Command ledgeriq runs the LedgerIQ service.
package main

import (
	"context"
	"errors"
	"os"
	"os/signal"
	"slices"
	"strings"
	"syscall"

	"github.com/alecthomas/kong"

	"github.com/hoa-ledgeriq/ledgeriq/cmd/ledgeriq/service"
	"github.com/hoa-ledgeriq/ledgeriq/cmd/ledgeriq/settings"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
)

type commands struct {
	EnvFile string `help:"Read settings from this file too. The environment wins over it." placeholder:"FILE"`

	Dev        devCommand        `cmd:"" help:"Run everything locally, with a private PostgreSQL and a sandbox for Stripe, mail and SSO."`
	Serve      serveCommand      `cmd:"" help:"Run in production: migrate, then serve HTTP and work jobs."`
	Migrate    migrateCommand    `cmd:"" help:"Bring the shared schema and every tenant to the current version."`
	Distribute distributeCommand `cmd:"" help:"Move the tenants that are on a Citus coordinator to its workers."`
	Doctor     doctorCommand     `cmd:"" help:"Check the settings and everything that they name, and say how to mend each fault."`
	Org        orgCommand        `cmd:"" help:"Look after organisations."`
	User       userCommand       `cmd:"" help:"Look after people."`
	Signup     signupCommand     `cmd:"" help:"Look after purchases that have no tenant yet."`
	Jobs       jobsCommand       `cmd:"" help:"List and retry failed jobs."`
	Mail       mailCommand       `cmd:"" help:"List and retry mail."`
	Alerts     alertsCommand     `cmd:"" help:"List and close alerts: whatever needs a person."`
	Report     reportCommand     `cmd:"" help:"Print the revenue, the associations and the funnel, as the console shows them."`
	Operator   teamCommand       `cmd:"" help:"Say who may open the console."`
	Log        logCommand        `cmd:"" help:"List what operators have done."`
	Client     clientCommand     `cmd:"" help:"Register the applications that sign people in through LedgerIQ."`
	Keys       keysCommand       `cmd:"" help:"Rotate or withdraw keys."`
	Stripe     stripeCommand     `cmd:"" help:"Set up and check the Stripe account."`
	Version    versionCommand    `cmd:"" help:"Print the version."`
}

func (c *commands) settings() (settings.Settings, error) {
	lookup, err := settings.Environment(c.EnvFile)
	if err != nil {
		return settings.Settings{}, err
	}
	return settings.Load(lookup)
}

// database opens the database for a command that needs no other settings. The caller closes it.
func (c *commands) database(ctx context.Context) (*service.Database, settings.Storage, error) {
	lookup, err := settings.Environment(c.EnvFile)
	if err != nil {
		return nil, settings.Storage{}, err
	}
	config, err := settings.LoadStorage(lookup)
	if err != nil {
		return nil, config, err
	}
	db, err := service.Connect(ctx, config)
	return db, config, err
}

func main() {
	signals := []os.Signal{os.Interrupt, syscall.SIGTERM}
	// Stop on SIGHUP too, unless nohup has ignored it.
	if !signal.Ignored(syscall.SIGHUP) {
		signals = append(signals, syscall.SIGHUP)
	}
	ctx, stop := signal.NotifyContext(context.Background(), signals...)
	// The first signal starts an orderly stop; a second one ends the process at once.
	context.AfterFunc(ctx, stop)

	os.Args = append(os.Args[:1], expandAliases(os.Args[1:])...)
	var cli commands
	parsed := kong.Parse(&cli,
		kong.Name("ledgeriq"),
		kong.Description("Payment, provisioning and sign-in for homeowners' associations."),
		kong.Vars{"plans": strings.Join(billing.PlanIDs(), ",")},
		kong.ShortUsageOnError(),
		kong.ConfigureHelp(kong.HelpOptions{Compact: true, NoExpandSubcommands: true}),
		kong.BindTo(ctx, (*context.Context)(nil)))
	parsed.FatalIfErrorf(withoutErrorCode(parsed.Run()))
}

// expandAliases rewrites `help` to `--help`, and `--version` to `version`.
func expandAliases(args []string) []string {
	switch {
	case len(args) == 0:
		return args
	case args[0] == "help":
		return slices.Concat(args[1:], []string{"--help"})
	case args[0] == "--version":
		return slices.Concat([]string{"version"}, args[1:])
	}
	return args
}

// withoutErrorCode reduces a domain error to its message, since the code is meant for programs.
func withoutErrorCode(err error) error {
	refusal, ok := errors.AsType[*domain.Error](err)
	// An error that has a cause, or was wrapped, is printed whole.
	if !ok || refusal.Unwrap() != nil || refusal.Error() != err.Error() {
		return err
	}
	if len(refusal.Fields) > 1 {
		messages := convertAll(refusal.Fields, func(f domain.FieldError) string { return f.Message })
		return errors.New(strings.Join(messages, " "))
	}
	return errors.New(refusal.Detail)
}
