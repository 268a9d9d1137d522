package stripe

import (
	"context"
	"fmt"
	"slices"

	stripego "github.com/stripe/stripe-go/v76"

	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
)

// followedEvents leaves out invoice.created, since failing to answer that would delay Stripe's invoices.
var followedEvents = []string{
	"checkout.session.completed", "checkout.session.async_payment_succeeded", "checkout.session.async_payment_failed",
	"checkout.session.expired",
	"customer.subscription.created", "customer.subscription.updated", "customer.subscription.deleted",
	"customer.subscription.paused", "customer.subscription.resumed",
	"invoice.paid", "invoice.payment_succeeded", "invoice.payment_failed", "invoice.payment_action_required",
	"invoice.voided", "invoice.marked_uncollectible", "invoice.finalization_failed",
	"charge.dispute.created", "charge.refunded",
}

// Setup is what SetUp found or made. After an error it holds what was done before that.
type Setup struct {
	Prices              map[billing.PlanID]string
	PortalConfiguration string
	// WebhookSecret is empty unless the endpoint is new: Stripe shows it only once.
	WebhookSecret string
	// Changed describes everything created or updated.
	Changed []string
	// Left describes what the operator must do by hand.
	Left []string
}

// SetUp finds or creates the products, prices, portal configuration and webhook endpoint. A second run changes nothing.
func (c *Client) SetUp(ctx context.Context, webhookURL string) (Setup, error) {
	setup := Setup{Prices: map[billing.PlanID]string{}}
	var prices []*stripego.Price
	for _, plan := range billing.Plans() {
		price, err := c.ensurePrice(ctx, plan, &setup)
		if err != nil {
			return setup, fmt.Errorf("set up the %s plan: %w", plan.Name, c.readableError(err))
		}
		setup.Prices[plan.ID], prices = price.ID, append(prices, price)
	}
	if err := c.ensurePortal(ctx, prices, &setup); err != nil {
		return setup, fmt.Errorf("set up the portal: %w", c.readableError(err))
	}
	if err := c.ensureEndpoint(ctx, webhookURL, &setup); err != nil {
		return setup, fmt.Errorf("set up the webhook endpoint at %s, which Stripe must be able to reach: %w",
			webhookURL, c.readableError(err))
	}
	return setup, nil
}

func (c *Client) ensurePrice(ctx context.Context, plan billing.Plan, setup *Setup) (*stripego.Price, error) {
	price, err := c.findPrice(ctx, plan)
	if named := c.config.Prices[plan.ID]; isMissing(err) && len(named) > 0 {
		return nil, fmt.Errorf("this account and mode have no price %s; clear that setting to have one found or made",
			named[0])
	} else if err != nil {
		return nil, err
	}
	if price == nil {
		setup.Changed = append(setup.Changed, "created the "+plan.Name+" price")
		return c.createPrice(ctx, plan)
	}
	return price, checkPrice(price, plan)
}

func checkPrice(price *stripego.Price, plan billing.Plan) error {
	monthly := price.Recurring != nil && price.Recurring.Interval == billing.PlanInterval &&
		price.Recurring.IntervalCount == 1
	if !price.Active || !monthly || price.Currency != billing.PlanCurrency ||
		price.UnitAmount != int64(plan.MonthlyCents) || price.Product == nil {
		return fmt.Errorf("%s is not an active price of $%d a month, which is what the pricing page says",
			price.ID, plan.MonthlyCents/100)
	}
	return nil
}

func lookupKey(plan billing.Plan) string { return "ledgeriq_" + string(plan.ID) + "_monthly" }

// findPrice prefers the price that the settings name, so that one made by hand is reused and not duplicated.
func (c *Client) findPrice(ctx context.Context, plan billing.Plan) (price *stripego.Price, err error) {
	if named := c.config.Prices[plan.ID]; len(named) > 0 {
		return c.api.Prices.Get(named[0], &stripego.PriceParams{Params: stripego.Params{Context: ctx}})
	}
	found := c.api.Prices.List(&stripego.PriceListParams{
		ListParams: onePage(ctx, ""),
		LookupKeys: stripego.StringSlice([]string{lookupKey(plan)}),
	})
	if found.Next() {
		price = found.Price()
	}
	return price, found.Err()
}

// createPrice gives the product a fixed ID, so that a run which stopped before creating the price finds it again.
func (c *Client) createPrice(ctx context.Context, plan billing.Plan) (*stripego.Price, error) {
	base, productID := stripego.Params{Context: ctx}, "ledgeriq_"+string(plan.ID)
	_, err := c.api.Products.Get(productID, &stripego.ProductParams{Params: base})
	if isMissing(err) {
		_, err = c.api.Products.New(&stripego.ProductParams{
			Params: base,
			ID:     &productID,
			Name:   stripego.String("LedgerIQ " + plan.Name),
		})
	}
	if err != nil {
		return nil, err
	}
	return c.api.Prices.New(&stripego.PriceParams{
		Params:    base,
		Product:   &productID,
		LookupKey: stripego.String(lookupKey(plan)),
		// Automatic tax and the portal's plan changes both need this to be stated.
		TaxBehavior: stripego.String(string(stripego.PriceTaxBehaviorExclusive)),
		Currency:    stripego.String(billing.PlanCurrency),
		UnitAmount:  stripego.Int64(int64(plan.MonthlyCents)),
		Recurring:   &stripego.PriceRecurringParams{Interval: stripego.String(billing.PlanInterval)},
	})
}

// findEndpoint returns the endpoint at the address, or nil, and the events that it lacks.
func (c *Client) findEndpoint(
	ctx context.Context, url string,
) (_ *stripego.WebhookEndpoint, missing []string, _ error) {
	existing := c.api.WebhookEndpoints.List(&stripego.WebhookEndpointListParams{
		ListParams: stripego.ListParams{Context: ctx},
	})
	for existing.Next() {
		if endpoint := existing.WebhookEndpoint(); endpoint.URL == url {
			return endpoint, slices.DeleteFunc(slices.Clone(followedEvents), func(event string) bool {
				return slices.Contains(endpoint.EnabledEvents, event) || slices.Contains(endpoint.EnabledEvents, "*")
			}), nil
		}
	}
	return nil, nil, existing.Err()
}

func (c *Client) ensureEndpoint(ctx context.Context, url string, setup *Setup) error {
	params := &stripego.WebhookEndpointParams{Params: stripego.Params{Context: ctx}}
	endpoint, missing, err := c.findEndpoint(ctx, url)
	switch {
	case err != nil, endpoint != nil && len(missing) == 0 && endpoint.Status != "disabled":
		return err
	case endpoint != nil:
		setup.Changed = append(setup.Changed, "enabled the webhook endpoint and all of its events")
		params.EnabledEvents = stripego.StringSlice(append(missing, endpoint.EnabledEvents...))
		params.Disabled = stripego.Bool(false)
		_, err := c.api.WebhookEndpoints.Update(endpoint.ID, params)
		return err
	}
	params.URL, params.EnabledEvents = &url, stripego.StringSlice(followedEvents)
	endpoint, err = c.api.WebhookEndpoints.New(params)
	if err == nil {
		setup.WebhookSecret, setup.Changed = endpoint.Secret, append(setup.Changed, "created the webhook endpoint")
	}
	return err
}
