package operations

import (
	"fmt"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

// AlertScope names the check that raises an alert. The same check closes the alert when it no longer finds the cause.
type AlertScope string

// The scopes of the periodic checks. ScopeNone is for a past event, such as a refund, whose alert only
// an operator can close.
const (
	ScopeNone      AlertScope = ""
	ScopePayers    AlertScope = "payers"
	ScopeStripe    AlertScope = "stripe"
	ScopeWebhooks  AlertScope = "webhooks"
	ScopeAddresses AlertScope = "addresses"
)

// Alert is a problem that needs an operator. Raising one never changes anyone's access.
type Alert struct {
	Kind AlertKind
	// Subject identifies what the alert is about. A kind is raised once for each subject while its cause lasts.
	Subject string
	Scope   AlertScope
	// OrgID is uuid.Nil where there is no organisation.
	OrgID  uuid.UUID
	Detail string
}

// Same reports whether both alerts are about the same problem.
func (a Alert) Same(other Alert) bool { return a.Kind == other.Kind && a.Subject == other.Subject }

// Reopens reports whether the alert is raised again if an operator closes it while its cause lasts. That is so of
// alerts which mean that a payer cannot get in, Stripe refuses us, or webhooks are not being delivered.
func (a Alert) Reopens() bool {
	return a.Scope == ScopePayers || a.Scope == ScopeStripe || a.Scope == ScopeWebhooks
}

// StripeAnswer is Stripe's latest answer to one kind of request that a wrong setting can make it refuse.
type StripeAnswer struct {
	Kind AlertKind
	// Request completes "Stripe refuses …".
	Request string
	// Reason is empty if Stripe accepted the request.
	Reason string
}

// Alert returns the alert to raise if Stripe refused the request.
func (a StripeAnswer) Alert() Alert {
	return Alert{
		Kind:    a.Kind,
		Subject: a.Request,
		Scope:   ScopeStripe,
		Detail:  "Stripe refuses " + a.Request + ": " + a.Reason,
	}
}

// ParkedWebhooksAlert reports outgoing webhooks whose delivery is no longer being retried.
func ParkedWebhooksAlert(count int) Alert {
	return Alert{
		Kind:    AlertWebhookParked,
		Subject: "WEBHOOK_URL",
		Scope:   ScopeWebhooks,
		Detail: fmt.Sprintf("WEBHOOK_URL answered 410 Gone, or failed for three days. "+
			"Events that are parked, and not being tried: %d.", count),
	}
}

// UnusableAddressAlert reports a user whose stored address cannot be typed, and could not be repaired.
func UnusableAddressAlert(user identity.User, why string) Alert {
	return Alert{
		Kind:    AlertUnusableAddress,
		Subject: user.ID.String(),
		Scope:   ScopeAddresses,
		Detail: fmt.Sprintf("Account %s cannot sign in or reset its password by its address, %+q: %s.",
			user.ID, user.Email, why),
	}
}
