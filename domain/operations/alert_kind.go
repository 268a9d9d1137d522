package operations

import (
	"cmp"
	"maps"
	"slices"
)

// Severity is how soon an alert needs a person.
type Severity string

// The severities.
const (
	// SeverityCritical means that someone has paid and cannot get in, or that nobody can buy.
	SeverityCritical Severity = "critical"
	SeverityWarning  Severity = "warning"
)

// AlertKind names a kind of problem. Scripts branch on these values, so none may be renamed.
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
		"Find the buyer in Stripe, then give their address under Stuck, or with `ledgeriq signup set-email`. " +
			"If they cannot be reached, refund them and cancel the subscription."},
	AlertUnprovisioned: {SeverityCritical,
		"`ledgeriq jobs list` has the cause. Mend it, then run `ledgeriq stripe reconcile`."},
	AlertPaymentUnconfirmed: {SeverityCritical,
		"`ledgeriq jobs list` and `ledgeriq doctor` have the cause. Mend it, then run `ledgeriq jobs retry --all`."},
	AlertActivationUndelivered: {SeverityCritical,
		"If the address is wrong, find the buyer in Stripe, and correct it on the association's page " +
			"or with `ledgeriq user correct-email`. Otherwise run `ledgeriq doctor`, and resend the link."},
	AlertNotActivated: {SeverityWarning,
		"Contact them, then resend the link or correct the address, on the association's page or with " +
			"`ledgeriq user resend-activation` or `correct-email`. " +
			"If they do not want it, cancel the subscription in Stripe."},
	AlertNoPresident: {SeverityCritical,
		"Ask the board who it should be, then appoint them on its page, or with `ledgeriq org appoint`."},
	AlertSchemaMissing: {SeverityCritical,
		"Restore that schema from a backup."},

	AlertKeyRefused: {SeverityCritical,
		"Correct STRIPE_SECRET_KEY or its permissions, restart, and run `ledgeriq doctor`."},
	AlertCheckoutRefused: {SeverityCritical,
		"Run `ledgeriq doctor`, and correct the price in Stripe or that plan's price setting."},
	AlertPortalRefused: {SeverityCritical,
		"Run `ledgeriq stripe setup`, and use the settings that it prints."},
	AlertMissingAtStripe: {SeverityCritical,
		"Check that STRIPE_SECRET_KEY is of the same account and mode as before, " +
			"then run `ledgeriq stripe reconcile`."},

	AlertUnknownSubscription: {SeverityCritical,
		"Find out whose it is. If that association has a customer in Stripe, remake it there. " +
			"Otherwise cancel and refund it."},
	AlertUnknownPrice: {SeverityWarning,
		"Add the price to that plan's setting, restart, and run `ledgeriq stripe reconcile`."},
	AlertUnknownStatus: {SeverityWarning,
		"Look at it in Stripe, and suspend the association or grant it access if need be."},
	AlertSeveralPlans: {SeverityWarning,
		"Remove all but one of the plans from it in Stripe."},
	AlertCollectionPaused: {SeverityWarning,
		"Resume collection in Stripe, or close this alert if the pause is meant."},
	AlertInvoiceNotIssued: {SeverityWarning,
		"Fix the cause that the invoice shows in Stripe, often the customer's tax address, and finalise it."},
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
		"Fix the receiver or WEBHOOK_URL. Within 30 days, `ledgeriq jobs retry --all` sends them again."},
	AlertUnusableAddress: {SeverityWarning,
		"Run `ledgeriq user correct-email ID RIGHT`, or `ledgeriq user delete ID` if the account is not needed."},
}

// Severity returns how urgent the kind is. A kind that this release does not know is a warning.
func (k AlertKind) Severity() Severity { return cmp.Or(alertKinds[k].severity, SeverityWarning) }

// Action says what the operator should do.
func (k AlertKind) Action() string { return alertKinds[k].action }

// Kinds lists the kinds of alert that have this severity.
func (s Severity) Kinds() []AlertKind {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(alertKinds)), func(k AlertKind) bool { return k.Severity() != s })
}
