package operations

import (
	"cmp"
	"fmt"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

// Severity is how soon an alert needs a person.
type Severity string

// The severities.
const (
	// SeverityCritical means that someone has paid and cannot get in, or that nobody can buy.
	SeverityCritical Severity = "critical"
	SeverityWarning  Severity = "warning"
)

// AlertKind names a kind of trouble. Scripts branch on these, so none is ever renamed.
type AlertKind string

// The kinds of alert.
const (
	AlertNoBuyerAddress        AlertKind = "no_buyer_address"
	AlertUnprovisioned         AlertKind = "paid_but_unprovisioned"
	AlertPaymentUnconfirmed    AlertKind = "payment_unconfirmed"
	AlertActivationUndelivered AlertKind = "activation_undelivered"
	AlertNotActivated          AlertKind = "not_activated"
	AlertNoPresident           AlertKind = "no_president"
	AlertSchemaMissing         AlertKind = "schema_missing"

	AlertKeyRefused      AlertKind = "stripe_key_refused"
	AlertCheckoutRefused AlertKind = "checkout_refused"
	AlertPortalRefused   AlertKind = "portal_refused"
	AlertMissingAtStripe AlertKind = "missing_at_stripe"

	AlertUnknownSubscription AlertKind = "unknown_subscription"
	AlertUnknownPrice        AlertKind = "unknown_price"
	AlertUnknownStatus       AlertKind = "unknown_status"
	AlertSeveralPlans        AlertKind = "several_plans"
	AlertCollectionPaused    AlertKind = "collection_paused"
	AlertInvoiceNotIssued    AlertKind = "invoice_not_issued"
	AlertInvoiceAbandoned    AlertKind = "invoice_abandoned"
	AlertInvoiceLeftOpen     AlertKind = "invoice_left_open"
	AlertDoubleSubscription  AlertKind = "double_subscription"
	AlertLikelyDuplicate     AlertKind = "likely_duplicate"
	AlertPaidAfterEnd        AlertKind = "paid_after_end"
	AlertDispute             AlertKind = "dispute"
	AlertRefund              AlertKind = "refund"

	AlertWebhookParked   AlertKind = "webhook_parked"
	AlertUnusableAddress AlertKind = "unusable_address"
)

// alertKinds is the one table of how urgent each kind is, and what to do about it.
var alertKinds = map[AlertKind]struct {
	severity Severity
	action   string
}{
	AlertNoBuyerAddress: {SeverityCritical,
		"Find the buyer in Stripe, then run `ledgeriq signup set-email ID EMAIL`. If they cannot be reached, refund them and cancel the subscription."},
	AlertUnprovisioned: {SeverityCritical,
		"`ledgeriq jobs list` has the cause. Mend it, then run `ledgeriq stripe reconcile`."},
	AlertPaymentUnconfirmed: {SeverityCritical,
		"`ledgeriq jobs list` and `ledgeriq doctor` have the cause. Mend it, then run `ledgeriq jobs retry --all`."},
	AlertActivationUndelivered: {SeverityCritical,
		"If the address is wrong, find the buyer in Stripe and run `ledgeriq user correct-email WRONG RIGHT`. " +
			"Otherwise run `ledgeriq doctor`, then `ledgeriq user resend-activation EMAIL`."},
	AlertNotActivated: {SeverityWarning,
		"Contact them, then run `ledgeriq user resend-activation EMAIL` or `ledgeriq user correct-email WRONG RIGHT`. " +
			"If they do not want it, cancel the subscription in Stripe."},
	AlertNoPresident: {SeverityCritical,
		"Ask the board who it should be, then run `ledgeriq org appoint ORG EMAIL`."},
	AlertSchemaMissing: {SeverityCritical,
		"Restore that schema from a backup."},

	AlertKeyRefused: {SeverityCritical,
		"Correct STRIPE_SECRET_KEY or its permissions, restart, and run `ledgeriq doctor`."},
	AlertCheckoutRefused: {SeverityCritical,
		"Run `ledgeriq doctor`, and correct the price in Stripe or that plan's price setting."},
	AlertPortalRefused: {SeverityCritical,
		"Run `ledgeriq stripe setup`, and use the settings that it prints."},
	AlertMissingAtStripe: {SeverityCritical,
		"Check that STRIPE_SECRET_KEY is of the same account and mode as before, then run `ledgeriq stripe reconcile`."},

	AlertUnknownSubscription: {SeverityCritical,
		"Find out whose it is. Remake it in Stripe under the association's own customer, or cancel and refund it."},
	AlertUnknownPrice: {SeverityWarning,
		"Add the price to that plan's setting, restart, and run `ledgeriq stripe reconcile`."},
	AlertUnknownStatus: {SeverityWarning,
		"Look at it in Stripe, and suspend the association or grant it access if need be."},
	AlertSeveralPlans: {SeverityWarning,
		"Remove all but one of the plans from it in Stripe."},
	AlertCollectionPaused: {SeverityWarning,
		"Resume collection in Stripe, or close this alert if the pause is meant."},
	AlertInvoiceNotIssued: {SeverityWarning,
		"Mend the cause that the invoice shows in Stripe, often the customer's tax address, and finalise it."},
	AlertInvoiceAbandoned: {SeverityWarning,
		"Bill it again in Stripe, or close this alert if it was forgiven."},
	AlertInvoiceLeftOpen: {SeverityWarning,
		"Ask them to pay it, or void it in Stripe."},
	AlertDoubleSubscription: {SeverityWarning,
		"Cancel one in Stripe, and consider a refund."},
	AlertLikelyDuplicate: {SeverityWarning,
		"Ask the buyer. Cancel and refund the newer one, or close this alert."},
	AlertPaidAfterEnd: {SeverityWarning,
		"Consider a refund, then close this alert."},
	AlertDispute: {SeverityWarning,
		"Answer it in Stripe before its deadline, then close this alert."},
	AlertRefund: {SeverityWarning,
		"Cancel the subscription too if that was meant, then close this alert."},

	AlertWebhookParked: {SeverityWarning,
		"Mend the receiver or WEBHOOK_URL. Within 30 days, `ledgeriq jobs retry --all` sends them again."},
	AlertUnusableAddress: {SeverityWarning,
		"Run `ledgeriq user correct-email ID RIGHT`, or `ledgeriq user delete ID` if the account is not needed."},
}

// Severity is a warning for a kind that a later release has added.
func (k AlertKind) Severity() Severity { return cmp.Or(alertKinds[k].severity, SeverityWarning) }

// Action says what the operator should do.
func (k AlertKind) Action() string { return alertKinds[k].action }

// AlertScope names the check that raises an alert, and so also knows when its cause has gone.
type AlertScope string

// The scopes of the periodic checks. An alert with ScopeNone tells of something past, which only a person can close.
const (
	ScopeNone      AlertScope = ""
	ScopePayers    AlertScope = "payers"
	ScopeStripe    AlertScope = "stripe"
	ScopeWebhooks  AlertScope = "webhooks"
	ScopeAddresses AlertScope = "addresses"
)

// Alert is something that needs a person. None changes anyone's access.
type Alert struct {
	Kind AlertKind
	// Subject is what it is about. Each kind is raised once for each subject, until its cause has gone.
	Subject string
	Scope   AlertScope
	// OrgID is uuid.Nil where there is no organisation.
	OrgID  uuid.UUID
	Detail string
}

// Same reports whether both are about the same trouble.
func (a Alert) Same(other Alert) bool { return a.Kind == other.Kind && a.Subject == other.Subject }

// Reopens is true of an alert that guards the promise. If closed while its cause lasts, it is raised again.
func (a Alert) Reopens() bool {
	return a.Scope == ScopePayers || a.Scope == ScopeStripe || a.Scope == ScopeWebhooks
}

// StripeAnswer is Stripe's latest answer to one kind of request that a setting can spoil.
type StripeAnswer struct {
	Kind AlertKind
	// Request completes "Stripe refuses …".
	Request string
	// Reason is empty if Stripe accepted the request.
	Reason string
}

// Alert describes the refusal.
func (r StripeAnswer) Alert() Alert {
	return Alert{Kind: r.Kind, Subject: r.Request, Scope: ScopeStripe, Detail: "Stripe refuses " + r.Request + ": " + r.Reason}
}

// ParkedWebhooksAlert is for events that are no longer being tried.
func ParkedWebhooksAlert(count int) Alert {
	return Alert{Kind: AlertWebhookParked, Subject: "WEBHOOK_URL", Scope: ScopeWebhooks, Detail: fmt.Sprintf(
		"WEBHOOK_URL answered 410 Gone, or failed for three days. Events that are parked, and not being tried: %d.", count)}
}

// UnusableAddressAlert is for an account whose stored address nobody can type, and which we could not repair.
func UnusableAddressAlert(user identity.User, why string) Alert {
	return Alert{Kind: AlertUnusableAddress, Subject: user.ID.String(), Scope: ScopeAddresses, Detail: fmt.Sprintf(
		"Account %s cannot sign in or reset its password by its address, %+q: %s.", user.ID, user.Email, why)}
}
