package stripe

import (
	stripego "github.com/stripe/stripe-go/v76"
	"github.com/stripe/stripe-go/v76/billingportal/configuration"
	portalsession "github.com/stripe/stripe-go/v76/billingportal/session"
	"github.com/stripe/stripe-go/v76/charge"
	checkoutsession "github.com/stripe/stripe-go/v76/checkout/session"
	"github.com/stripe/stripe-go/v76/customer"
	"github.com/stripe/stripe-go/v76/dispute"
	"github.com/stripe/stripe-go/v76/invoice"
	"github.com/stripe/stripe-go/v76/paymentintent"
	"github.com/stripe/stripe-go/v76/paymentmethod"
	"github.com/stripe/stripe-go/v76/price"
	"github.com/stripe/stripe-go/v76/product"
	"github.com/stripe/stripe-go/v76/refund"
	"github.com/stripe/stripe-go/v76/subscription"
	"github.com/stripe/stripe-go/v76/subscriptionschedule"
	"github.com/stripe/stripe-go/v76/webhookendpoint"
)

// api has the parts of Stripe's API that we call. The library's client.API would compile and link all 130.
type api struct {
	BillingPortalConfigurations configuration.Client
	BillingPortalSessions       portalsession.Client
	Charges                     charge.Client
	CheckoutSessions            checkoutsession.Client
	Customers                   customer.Client
	Disputes                    dispute.Client
	Invoices                    invoice.Client
	PaymentIntents              paymentintent.Client
	PaymentMethods              paymentmethod.Client
	Prices                      price.Client
	Products                    product.Client
	Refunds                     refund.Client
	SubscriptionSchedules       subscriptionschedule.Client
	Subscriptions               subscription.Client
	WebhookEndpoints            webhookendpoint.Client
}

func newAPI(backend stripego.Backend, key string) api {
	return api{
		BillingPortalConfigurations: configuration.Client{B: backend, Key: key},
		BillingPortalSessions:       portalsession.Client{B: backend, Key: key},
		Charges:                     charge.Client{B: backend, Key: key},
		CheckoutSessions:            checkoutsession.Client{B: backend, Key: key},
		Customers:                   customer.Client{B: backend, Key: key},
		Disputes:                    dispute.Client{B: backend, Key: key},
		Invoices:                    invoice.Client{B: backend, Key: key},
		PaymentIntents:              paymentintent.Client{B: backend, Key: key},
		PaymentMethods:              paymentmethod.Client{B: backend, Key: key},
		Prices:                      price.Client{B: backend, Key: key},
		Products:                    product.Client{B: backend, Key: key},
		Refunds:                     refund.Client{B: backend, Key: key},
		SubscriptionSchedules:       subscriptionschedule.Client{B: backend, Key: key},
		Subscriptions:               subscription.Client{B: backend, Key: key},
		WebhookEndpoints:            webhookendpoint.Client{B: backend, Key: key},
	}
}
