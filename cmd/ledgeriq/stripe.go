package main

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/stripe"
	"github.com/hoa-ledgeriq/ledgeriq/cmd/ledgeriq/service"
	"github.com/hoa-ledgeriq/ledgeriq/cmd/ledgeriq/settings"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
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
	result, err := stripe.New(config).SetUp(ctx, settings.StripeWebhookURL(appURL))

	notes := slices.Concat(result.Changed, result.Left)
	for _, line := range notes {
		fmt.Println("#", line)
	}
	if err == nil && len(notes) == 0 {
		fmt.Println("# everything was in place, and nothing was changed")
	}
	for _, plan := range billing.Plans() {
		if price := result.Prices[plan.ID]; price != "" {
			retired := config.Prices[plan.ID][min(1, len(config.Prices[plan.ID])):]
			prices := append([]string{price}, retired...)
			fmt.Printf("%s=%s\n", settings.PriceSetting(plan.ID), strings.Join(prices, ","))
		}
	}
	if result.PortalConfiguration != "" {
		fmt.Printf("STRIPE_PORTAL_CONFIGURATION_ID=%s\n", result.PortalConfiguration)
	}
	if result.WebhookSecret != "" {
		fmt.Printf("STRIPE_WEBHOOK_SECRET=%s\n", result.WebhookSecret)
	} else if err == nil {
		fmt.Println("# keep your STRIPE_WEBHOOK_SECRET; if it is lost, " +
			"reveal it on the endpoint's page in Stripe's dashboard")
	}
	return err
}

type reconcileCommand struct {
	changeFlags
	DryRun bool `help:"Print what would change, and change nothing."`
}

type reconcileView struct {
	Checked int      `json:"checked"`
	Changes []string `json:"changes"`
	Failed  []string `json:"failed"`
}

func (r reconcileCommand) Run(ctx context.Context, cli *commands) error {
	return cli.withService(ctx, func(svc *service.Service) error {
		result, err := r.reconcile(ctx, svc)
		if !r.DryRun && len(result.Changes) > 0 {
			subject := fmt.Sprint(len(result.Changes), " changes")
			err = errors.Join(err, svc.OperatorLog.Add(ctx, currentOperator(r.Reason), "stripe reconcile", subject))
		}
		switch {
		case r.JSON:
			err = errors.Join(err, r.print(result))
		case err == nil && r.DryRun:
			fmt.Printf("Checked %d. Would change %d; this was a dry run.\n", result.Checked, len(result.Changes))
		case err == nil:
			fmt.Printf("Checked %d. Changed %d.\n", result.Checked, len(result.Changes))
		}
		if err == nil && len(result.Failed) > 0 {
			return fmt.Errorf("%d could not be repaired", len(result.Failed))
		}
		return err
	})
}

func (r reconcileCommand) reconcile(ctx context.Context, svc *service.Service) (reconcileView, error) {
	result := reconcileView{Changes: []string{}, Failed: []string{}}
	for position, more := "", true; more; more = position != "" {
		report, err := svc.Reconciler.Step(ctx, position, r.DryRun)
		failures := convertAll(report.Failures, error.Error)
		if !r.JSON {
			failureLines := convertAll(failures, func(f string) string { return "failed: " + f })
			for _, line := range slices.Concat(report.Changes, failureLines) {
				fmt.Println(line)
			}
		}
		result.Checked += report.Checked
		result.Changes = append(result.Changes, report.Changes...)
		result.Failed = append(result.Failed, failures...)
		if err != nil {
			return result, fmt.Errorf("stopped early, and it is safe to run again: %w", err)
		}
		position = report.Next
	}
	return result, nil
}
