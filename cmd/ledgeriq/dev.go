package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"maps"
	"net"
	"os"
	"path/filepath"
	"strconv"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/hoa-ledgeriq/ledgeriq/cmd/ledgeriq/service"
	"github.com/hoa-ledgeriq/ledgeriq/cmd/ledgeriq/settings"
	"github.com/hoa-ledgeriq/ledgeriq/sandbox"
	"github.com/hoa-ledgeriq/ledgeriq/sandbox/inbox"
	"github.com/hoa-ledgeriq/ledgeriq/sandbox/localdb"
	"github.com/hoa-ledgeriq/ledgeriq/sandbox/stripesim"
)

type devCommand struct {
	Addr    string `default:"localhost:8080" help:"Loopback address to serve on."`
	DataDir string `default:".ledgeriq" type:"path" help:"Folder that keeps the database, the simulated Stripe account and the inbox."`
	Demo    bool   `help:"Also make a furnished association, with a member in each role, and print how to sign in."`
	App     string `placeholder:"COMMAND" help:"Run this application for “Open the books”, unless ACCOUNTING_APP_URL is set."`
}

const devBanner = `
LedgerIQ is running at %[1]s

  Start here     %[1]s/pricing
  Inbox          %[1]s/sandbox/inbox
  Stripe control %[1]s/sandbox/stripe/control
  API reference  %[1]s/docs
  Database       %[2]s
  Data           %[3]s
  Commands       %[5]s --env-file %[4]q org list

Payments, mail, Google and Microsoft are simulated. Press Ctrl-C to stop.

`

func (d devCommand) Run(ctx context.Context, cli *commands) error {
	err := d.run(ctx, cli.EnvFile)
	if ctx.Err() != nil && errors.Is(err, context.Canceled) {
		return nil
	}
	return err
}

func (d devCommand) run(ctx context.Context, envFile string) (err error) {
	environment, err := settings.Environment(envFile)
	if err != nil {
		return err
	}
	listener, appURL, err := listenOnLoopback(ctx, d.Addr)
	if err != nil {
		return err
	}
	defer listener.Close()
	if err := prepareDataDir(d.DataDir); err != nil {
		return err
	}

	// Start the database first, because it also locks the folder against a second `dev`.
	db, err := localdb.Start(ctx, localdb.Config{Dir: filepath.Join(d.DataDir, "postgres")})
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, db.Stop()) }()
	box, err := sandbox.Open(ctx, sandbox.Config{
		Dir: filepath.Join(d.DataDir, "sandbox"), URL: appURL, AppURL: appURL, Stripe: stripesim.NewAccount,
	})
	if err != nil {
		return err
	}
	defer box.Close()
	box.Inbox.SetRules(inbox.Rules{Strict: true})
	if err := box.Stripe.GoLive(); err != nil {
		return err
	}

	fixed, err := sandboxSettings(d.DataDir, box, environment)
	if err != nil {
		return err
	}
	fixed["DATABASE_URL"], fixed["APP_URL"], fixed["HTTP_ADDR"] = db.URL, appURL, listener.Addr().String()
	var app *devApp
	if d.App != "" && environment("ACCOUNTING_APP_URL") == "" {
		if app, err = reserveDevApp(ctx, d.App); err != nil {
			return err
		}
		defer app.reserved.Close()
		fixed["ACCOUNTING_APP_URL"] = app.url
	}
	// Record every setting that is read, so that the operator's commands can run with the same ones.
	lookup, used := devLookup(fixed, environment), map[string]string{}
	config, err := settings.Load(func(name string) string { used[name] = lookup(name); return used[name] })
	if err != nil {
		return err
	}

	logs := slog.NewTextHandler(os.Stderr, &slog.HandlerOptions{Level: config.LogLevel})
	svc, err := service.Open(ctx, config, logs, service.Clocks{Now: time.Now, Billing: box.Stripe.Now})
	if err != nil {
		return err
	}
	defer svc.Close()
	if err := upgradeTenants(ctx, svc); err != nil {
		return err
	}
	devEnv, err := saveDevSettings(d.DataDir, used)
	if err != nil {
		return err
	}
	svc.Handler = box.Beside(svc.Handler)
	fmt.Printf(devBanner, appURL, db.URL, d.DataDir, devEnv, os.Args[0])

	group, ctx := errgroup.WithContext(ctx)
	group.Go(func() error { return svc.Run(ctx, listener, service.Everything) })
	if app != nil {
		group.Go(func() error { return app.run(ctx, svc.Operator.Applications, used) })
	}
	if d.Demo {
		group.Go(func() error { return showDemo(ctx, appURL, box, d.DataDir, svc.Operator.Team) })
	}
	return group.Wait()
}

// sandboxSettings point the service at the sandbox, and clear those that only suit a real deployment.
func sandboxSettings(dir string, box *sandbox.Sandbox, environment func(string) string) (map[string]string, error) {
	fixed, err := devSecrets(dir)
	if err != nil {
		return nil, err
	}
	maps.Copy(fixed, box.Settings())
	if environment("WEBHOOK_URL") == "" && environment("WEBHOOK_SECRET") == "" {
		maps.Copy(fixed, box.WebhookSettings())
	}
	maps.Copy(fixed, map[string]string{
		"WEBAUTHN_RP_ID": "", "WEBAUTHN_RP_ORIGIN": "", "DISTRIBUTE_TENANTS": "",
		"SMTP_OAUTH_TOKEN_URL": "", "SMTP_OAUTH_CLIENT_ID": "", "SMTP_OAUTH_CLIENT_SECRET": "",
	})
	return fixed, nil
}

// upgradeTenants migrates the tenants as `migrate` does, so that a new migration needs only a restart of `dev`.
func upgradeTenants(ctx context.Context, svc *service.Service) error {
	outcome, err := svc.Fleet.Upgrade(ctx, 2, func(int, int) {})
	for _, failure := range outcome.Failures {
		fmt.Fprintf(os.Stderr, "%s was not migrated: %v\n", failure.Org.Schema, failure.Err)
	}
	return err
}

var devDefaults = map[string]string{
	// A line for each request would scroll the banner away.
	"LOG_LEVEL": "warn",
	// So that alerts show in the inbox.
	"OPERATOR_EMAIL": "operator@ledgeriq.example",
	// So that paying by invoice can be tried.
	"STRIPE_INVOICE_DAYS": "30",
}

// devLookup prefers the fixed settings to the environment, so that `dev` can never use a real
// database, Stripe account or mail server.
func devLookup(fixed map[string]string, environment func(string) string) func(string) string {
	return func(name string) string {
		if value, ok := fixed[name]; ok {
			return value
		}
		return cmp.Or(environment(name), devDefaults[name])
	}
}

// listenOnLoopback refuses any other interface, since the inbox shows every link to whoever asks.
func listenOnLoopback(ctx context.Context, addr string) (listener net.Listener, appURL string, err error) {
	host, port, err := net.SplitHostPort(addr)
	if err != nil {
		return nil, "", errors.New("--addr must be host:port, such as localhost:8080")
	}
	if host == "" || host == "localhost" {
		host = "127.0.0.1"
	}
	if !net.ParseIP(host).IsLoopback() {
		return nil, "", errors.New(
			"--addr must be a loopback address, such as localhost:8080; to serve others, use `ledgeriq serve`")
	}
	if listener, err = new(net.ListenConfig).Listen(ctx, "tcp", net.JoinHostPort(host, port)); err != nil {
		return nil, "", fmt.Errorf("%w; choose another port with --addr", err)
	}
	if host == "127.0.0.1" {
		host = "localhost"
	}
	return listener, "http://" + net.JoinHostPort(host, strconv.Itoa(listener.Addr().(*net.TCPAddr).Port)), nil
}
