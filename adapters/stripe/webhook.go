package stripe

import (
	"encoding/json"
	"regexp"
	"slices"
	"strings"

	"github.com/google/uuid"
	"github.com/stripe/stripe-go/v76/webhook"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
)

var (
	errBadSignature = domain.NewError(domain.KindInvalid, "invalid_signature",
		"The Stripe-Signature header is missing, too old, or does not match the body.")
	errBadEvent = domain.NewError(domain.KindInvalid, "malformed_event",
		"The body is not a Stripe event: it needs to be JSON with an id and a type.")

	identifier = regexp.MustCompile(`^[!-~]{1,255}$`)
)

// envelope is the part of an event that is the same in every API version. stripe-go's own Event rejects other versions,
// or reads their moved fields as empty.
type envelope struct {
	ID       string `json:"id"`
	Type     string `json:"type"`
	Livemode bool   `json:"livemode"`
	Data     any    `json:"data"`
	Request  any    `json:"request"`
}

// ReadEvent implements ports.EventReader.
func (c *Client) ReadEvent(body []byte, signature string) (billing.Event, error) {
	// The library accepts an empty secret as a key, and anyone can sign with that.
	signedWith := func(secret string) bool {
		return secret != "" && webhook.ValidatePayload(body, signature, secret) == nil
	}
	if !slices.ContainsFunc(c.config.WebhookSecrets, signedWith) {
		return billing.Event{}, errBadSignature
	}
	var e envelope
	if json.Unmarshal(body, &e) != nil || !identifier.MatchString(e.ID) || !identifier.MatchString(e.Type) {
		return billing.Event{}, errBadEvent
	}

	event := billing.Event{ID: e.ID, Type: e.Type}
	if liveKey := c.config.live(); e.Livemode != liveKey {
		return event, nil
	}
	var signupID string
	switch {
	case strings.HasPrefix(e.Type, "checkout.session."):
		event.CheckoutID = e.id("id")
	case strings.HasPrefix(e.Type, "customer.subscription."):
		event.SubscriptionID = e.id("id")
		signupID = e.id("metadata." + signupKey)
		price := e.id("items.data.0.price.id")
		for _, prices := range c.config.Prices {
			event.NamesOurPrice = event.NamesOurPrice || slices.Contains(prices, price)
		}
	case strings.HasPrefix(e.Type, "subscription_schedule."):
		event.SubscriptionID = e.id("subscription", "released_subscription")
	case e.Type == "customer.updated" && !e.echoesOurUpdate():
		event.CustomerID, event.AboutCustomer = e.id("id"), true
	case strings.HasPrefix(e.Type, "payment_method."), strings.HasPrefix(e.Type, "customer.discount."):
		event.CustomerID, event.AboutCustomer = e.id("customer"), true
	case e.Type == "charge.refunded":
		event.ChargeID = e.id("id")
	case strings.HasPrefix(e.Type, "charge.dispute."):
		event.ChargeID = e.id("charge")
	case strings.HasPrefix(e.Type, "invoice."):
		// Version 2025-03-31 moved both of these under "parent".
		event.SubscriptionID = e.id("subscription", "parent.subscription_details.subscription")
		signupID = e.id("subscription_details.metadata."+signupKey, "parent.subscription_details.metadata."+signupKey)
	}
	if event.SubscriptionID != "" {
		event.CustomerID = e.id("customer")
	}
	// The signup's ID finds a subscription whose checkout we have not synced yet.
	if id, err := uuid.Parse(signupID); err == nil {
		event.SignupID = id
	}
	return event, nil
}

// echoesOurUpdate reports whether UpdateCustomer caused the event, which then tells us nothing.
func (e envelope) echoesOurUpdate() bool {
	request, _ := e.Request.(map[string]any)
	key, _ := request["idempotency_key"].(string)
	return strings.HasPrefix(key, contactStep)
}

// id returns the first identifier found at one of the dotted paths in the event's object. 0 is a list's first item.
func (e envelope) id(paths ...string) string {
	for _, path := range paths {
		value := e.Data
		for key := range strings.SplitSeq("object."+path, ".") {
			if list, _ := value.([]any); key == "0" && len(list) > 0 {
				value = list[0]
				continue
			}
			object, _ := value.(map[string]any)
			value = object[key]
		}
		if id, _ := value.(string); identifier.MatchString(id) {
			return id
		}
	}
	return ""
}
