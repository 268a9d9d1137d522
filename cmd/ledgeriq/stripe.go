package main

import (
	"context"
	"fmt"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/stripe"
	"github.com/hoa-ledgeriq/ledgeriq/cmd/ledgeriq/service"
	"github.com/hoa-ledgeriq/ledgeriq/cmd/ledgeriq/settings"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

type stripeCommand struct {
	Setup     setupCommand     `cmd:"" help:"Find or create the products, prices, portal configuration and webhook endpoint, and print their settings."`
	Reconcile reconcileCommand `cmd:"" help:"Compare every customer with Stripe, repair what differs, and print what changed."`
}

type setupCommand struct{}

// Run prints settings as lines of a settings file, and everything else as its comments.
func (setupCommand) Run(ctx context.Context, cli *commands) error {
	lookup, err := settings.Environment(cli.EnvFile)
	if err != nil {
		return err
	}
	config, appURL, err := settings.LoadStripeAccount(lookup)
	if err != nil {
		return err
	}
	setup, err := stripe.New(config).SetUp(ctx, settings.StripeWebhookURL(appURL))

	for _, change := range setup.Changed {
		fmt.Println("#", change)
	}
	if err == nil && len(setup.Changed) == 0 {
		fmt.Println("# everything was in place, and nothing was changed")
	}
	for _, plan := range domain.Plans() {
		if price := setup.Prices[plan.ID]; price != "" {
			retired := config.Prices[plan.ID][min(1, len(config.Prices[plan.ID])):]
			fmt.Printf("%s=%s\n", settings.PriceSetting(plan.ID), strings.Join(append([]string{price}, retired...), ","))
		}
	}
	if setup.PortalConfiguration != "" {
		fmt.Printf("STRIPE_PORTAL_CONFIGURATION_ID=%s\n", setup.PortalConfiguration)
	}
	if setup.WebhookSecret != "" {
		fmt.Printf("STRIPE_WEBHOOK_SECRET=%s\n", setup.WebhookSecret)
	} else if err == nil {
		fmt.Println("# keep your STRIPE_WEBHOOK_SECRET; if it is lost, reveal it on the endpoint's page in Stripe's dashboard")
	}
	return err
}

type reconcileCommand struct {
	DryRun bool `help:"Print what would change, and change nothing."`
}

func (r reconcileCommand) Run(ctx context.Context, cli *commands) error {
	return cli.attach(ctx, func(svc *service.Service) error { return r.reconcile(ctx, svc) })
}

func (r reconcileCommand) reconcile(ctx context.Context, svc *service.Service) error {
	var checked, changed, failed int
	for position, more := "", true; more; more = position != "" {
		report, err := svc.Reconciler.Step(ctx, position, r.DryRun)
		for _, change := range report.Changes {
			fmt.Println(change)
		}
		for _, failure := range report.Failures {
			fmt.Println("failed:", failure)
		}
		if err != nil {
			return fmt.Errorf("stopped early, and it is safe to run again: %w", err)
		}
		position, checked, changed, failed = report.Next, checked+report.Checked, changed+len(report.Changes), failed+len(report.Failures)
	}
	if r.DryRun {
		fmt.Printf("Checked %d. Would change %d; this was a dry run.\n", checked, changed)
	} else {
		fmt.Printf("Checked %d. Changed %d.\n", checked, changed)
	}
	if failed > 0 {
		return fmt.Errorf("%d could not be repaired", failed)
	}
	return nil
}
