package stripe

import (
	"context"
	"net/http"
	"net/url"
	"regexp"
	"strings"

	stripego "github.com/stripe/stripe-go/v76"
)

// objectID splits an ID into its prefix and the rest. Only text of this shape ever reaches a request's path.
var objectID = regexp.MustCompile(`^([a-z_]+?)_(?:test_|live_)?[A-Za-z0-9]{8,}$`)

// collections gives the path of each kind of object that leads to a customer. The service needs a permission to read
// each of them anyway.
var collections = map[string]string{
	"ch": "charges", "py": "charges", "pi": "payment_intents", "pm": "payment_methods", "in": "invoices",
	"cs": "checkout/sessions", "sub": "subscriptions", "sub_sched": "subscription_schedules",
	"re": "refunds", "pyr": "refunds", "dp": "disputes", "du": "disputes",
}

// CustomerOf implements ports.StripeDirectory.
func (c *Client) CustomerOf(ctx context.Context, id string) (string, error) {
	parts := objectID.FindStringSubmatch(id)
	if parts == nil || collections[parts[1]] == "" {
		return "", nil
	}
	var object struct {
		stripego.APIResource
		Customer string `json:"customer"`
		Charge   string `json:"charge"`
	}
	path, params := "/v1/"+collections[parts[1]]+"/"+id, &stripego.Params{Context: ctx}
	switch err := c.api.Charges.B.Call(http.MethodGet, path, c.config.SecretKey, params, &object); {
	case isRefusal(statusOf(err)):
		return "", nil
	case err != nil:
		return "", errUnavailable.Saying("Stripe did not answer, so that ID could not be looked up.").
			Because(c.readableError(err))
	case object.Customer == "" && collections[parts[1]] != "charges":
		// A refund and a dispute name only their charge.
		return c.CustomerOf(ctx, object.Charge)
	default:
		return object.Customer, nil
	}
}

// DashboardURL implements ports.StripeDirectory.
func (c *Client) DashboardURL(subscriptionID string) string {
	mode := "test/"
	if c.config.live() {
		mode = ""
	}
	return "https://dashboard.stripe.com/" + mode + "subscriptions/" + url.PathEscape(subscriptionID)
}

func (c Config) live() bool { return strings.Contains(c.SecretKey, "_live_") }
