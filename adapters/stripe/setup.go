package stripe

import (
	"context"
	"fmt"
	"slices"

	stripego "github.com/stripe/stripe-go/v76"

	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
)

// followedEvents leaves out invoice.created, since failing to answer that would delay Stripe's invoices.
var followedEvents = slices.Concat(accessEvents, detailEvents)

// detailEvents keep the billing page and the report current, and resume a paused trial at once.
// The reconciler makes up for them.
var detailEvents = []string{
	"customer.updated", "payment_method.attached", "payment_method.updated", "payment_method.automatically_updated",
	"customer.subscription.pending_update_applied", "customer.subscription.pending_update_expired",
	"customer.subscription.trial_will_end", "subscription_schedule.updated", "subscription_schedule.released",
	"invoice.finalized", "customer.discount.created", "customer.discount.updated", "customer.discount.deleted",
}

var accessEvents = []string{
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
	Prices              map[billing.Price]string
	PortalConfiguration string
	// WebhookSecret is empty unless the endpoint is new: Stripe shows it only once.
	WebhookSecret string
	// Changed describes everything created or updated.
	Changed []string
	// Left describes what the operator must do by hand.
	Left []string
}

// SetUp finds or creates the products, prices, portal configuration and webhook endpoint. A second run changes nothing.
// Without yearly, it leaves out each yearly price that the settings do not name.
func (c *Client) SetUp(ctx context.Context, webhookURL string, yearly bool) (Setup, error) {
	setup := Setup{Prices: map[billing.Price]string{}}
	var prices []*stripego.Price
	products := map[billing.PlanID]string{}
	for _, wanted := range billing.Prices() {
		if wanted.Interval == billing.Yearly && !yearly && !c.Sells(wanted) {
			continue
		}
		price, err := c.ensurePrice(ctx, wanted, products[wanted.Plan], &setup)
		if err != nil {
			return setup, fmt.Errorf("set up the %s plan: %w", wanted.Plan.Plan().Name, c.readableError(err))
		}
		setup.Prices[wanted], products[wanted.Plan], prices = price.ID, price.Product.ID, append(prices, price)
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

// ensurePrice puts a new price on the given product, which is that of the plan's monthly price.
func (c *Client) ensurePrice(
	ctx context.Context, wanted billing.Price, productID string, setup *Setup,
) (*stripego.Price, error) {
	price, err := c.findPrice(ctx, wanted)
	if isMissing(err) && c.Sells(wanted) {
		return nil, fmt.Errorf("this account and mode have no price %s; clear that setting to have one found or made",
			c.priceID(wanted))
	} else if err != nil {
		return nil, err
	}
	if price != nil {
		return price, checkPrice(price, wanted)
	}
	if productID == "" {
		if productID, err = c.ensureProduct(ctx, wanted.Plan.Plan()); err != nil {
			return nil, err
		}
	}
	setup.Changed = append(setup.Changed, "created the "+priceName(wanted)+" price")
	return c.api.Prices.New(&stripego.PriceParams{
		Params:    stripego.Params{Context: ctx},
		Product:   &productID,
		LookupKey: stripego.String(lookupKey(wanted)),
		// Automatic tax and the portal's plan changes both need this to be stated.
		TaxBehavior: stripego.String(string(stripego.PriceTaxBehaviorExclusive)),
		Currency:    stripego.String(billing.PlanCurrency),
		UnitAmount:  stripego.Int64(int64(wanted.StandardCents())),
		Recurring:   &stripego.PriceRecurringParams{Interval: stripego.String(string(wanted.Interval))},
	})
}

func priceName(price billing.Price) string {
	if price.Interval == billing.Yearly {
		return "yearly " + price.Plan.Plan().Name
	}
	return price.Plan.Plan().Name
}

// checkPrice takes any amount for a year, since the pricing page reads that from Stripe.
func checkPrice(price *stripego.Price, wanted billing.Price) error {
	recurs := price.Recurring != nil && string(price.Recurring.Interval) == string(wanted.Interval) &&
		price.Recurring.IntervalCount == 1
	sound := price.Active && recurs && price.Currency == billing.PlanCurrency && price.Product != nil
	switch {
	case wanted.Interval == billing.Yearly && (!sound || price.UnitAmount <= 0):
		return fmt.Errorf("%s is not an active price of a fixed number of dollars a year", price.ID)
	case wanted.Interval == billing.Monthly && (!sound || price.UnitAmount != int64(wanted.StandardCents())):
		return fmt.Errorf("%s is not an active price of $%d a month, which is what the pricing page says",
			price.ID, wanted.StandardCents()/100)
	default:
		return nil
	}
}

// findPrice prefers the price that the settings name, so that one made by hand is reused and not duplicated.
func (c *Client) findPrice(ctx context.Context, wanted billing.Price) (price *stripego.Price, err error) {
	if c.Sells(wanted) {
		return c.api.Prices.Get(c.priceID(wanted), &stripego.PriceParams{Params: stripego.Params{Context: ctx}})
	}
	found := c.api.Prices.List(&stripego.PriceListParams{
		ListParams: onePage(ctx, ""),
		LookupKeys: stripego.StringSlice([]string{lookupKey(wanted)}),
	})
	if found.Next() {
		price = found.Price()
	}
	return price, found.Err()
}

// ensureProduct gives the product a fixed ID, so that a run which stopped before creating the price finds it again.
func (c *Client) ensureProduct(ctx context.Context, plan billing.Plan) (id string, err error) {
	base, id := stripego.Params{Context: ctx}, "ledgeriq_"+string(plan.ID)
	if _, err = c.api.Products.Get(id, &stripego.ProductParams{Params: base}); isMissing(err) {
		_, err = c.api.Products.New(&stripego.ProductParams{
			Params: base,
			ID:     &id,
			Name:   stripego.String("LedgerIQ " + plan.Name),
		})
	}
	return id, err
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
