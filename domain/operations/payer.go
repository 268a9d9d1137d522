package operations

import (
	"cmp"
	"fmt"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

const (
	// payerStepTimeout is how long each step between paying and getting access may take before an alert. Added to the
	// interval between checks, it reports a lasting failure within half a minute.
	payerStepTimeout = 15 * time.Second
	// mailTimeout is how long a mail may stay unsent if no attempt has failed. A slow server can take a minute.
	mailTimeout = 2 * time.Minute
)

// WaitingPurchase is a signup that is waiting for its next step.
type WaitingPurchase struct {
	billing.Signup
	Since time.Time
}

// WaitingSubscription is a subscription that an event has named, and that we have not yet fetched.
type WaitingSubscription struct {
	ID    string
	Since time.Time
}

// UnusableOrg is a provisioned organisation that lacks its schema or an activated president.
type UnusableOrg struct {
	organization.Organization
	HasSchema bool
	// President is empty if it has none.
	President   domain.Email
	AppointedAt time.Time
	// Mail is the state of the president's newest activation mail.
	Mail MailDelivery
}

// MailDelivery is how far a mail has come.
type MailDelivery struct {
	QueuedAt      time.Time
	Sent, GivenUp bool
	// LastError is empty unless an attempt has failed.
	LastError string
}

// WaitingPayers is everyone who has paid, or may have, and does not have access yet.
type WaitingPayers struct {
	// Unconfirmed purchases have an event from Stripe that we have not checked. Unprovisioned ones are
	// paid for, and have no tenant.
	Unconfirmed, Unprovisioned []WaitingPurchase
	Unusable                   []UnusableOrg
	// Unchecked subscriptions were made outside LedgerIQ, and we have failed to fetch them.
	Unchecked []WaitingSubscription
}

// RemindBefore is how long before their first link expires a buyer is reminded.
func RemindBefore(linkLifetime time.Duration) time.Duration { return linkLifetime / 3 }

// Alerts returns an alert for each payer who has waited too long. It looks only at outcomes, so it also catches
// failures that nobody foresaw.
func (w WaitingPayers) Alerts(now time.Time, linkLifetime time.Duration) (alerts []Alert) {
	raise := func(kind AlertKind, subject string, orgID uuid.UUID, detail string) {
		alerts = append(alerts, Alert{Kind: kind, Subject: subject, Scope: ScopePayers, OrgID: orgID, Detail: detail})
	}
	for _, p := range w.Unconfirmed {
		if now.Sub(p.Since) >= payerStepTimeout {
			raise(AlertPaymentUnconfirmed, p.ID.String(), cmp.Or(p.OrgID, p.RenewsOrgID),
				"Stripe has sent news of "+p.Describe()+", which we have not been able to check. "+
					"They may have paid, and be waiting.")
		}
	}
	for _, sub := range w.Unchecked {
		if now.Sub(sub.Since) >= payerStepTimeout {
			raise(AlertPaymentUnconfirmed, sub.ID, uuid.Nil,
				"Stripe has sent news of subscription "+sub.ID+", which had no checkout, "+
					"and we have not been able to check it. Its customer may have paid, and be waiting.")
		}
	}
	for _, p := range w.Unprovisioned {
		if p.Buyer() == "" || now.Sub(p.Since) >= payerStepTimeout {
			alerts = append(alerts, UnprovisionedAlert(p.Signup))
		}
	}
	for _, org := range w.Unusable {
		if kind, what := org.problem(now, linkLifetime); kind != "" {
			detail := fmt.Sprintf("Nobody can work in “%s” (%s): %s.", org.Name, org.ID, what)
			raise(kind, org.ID.String(), org.ID, detail)
		}
	}
	return alerts
}

// UnprovisionedAlert reports a signup that is paid and has no tenant. A caller that knows provisioning cannot succeed
// may raise it at once, without waiting for the periodic check.
func UnprovisionedAlert(signup billing.Signup) Alert {
	kind, lacking := AlertUnprovisioned, "tenant yet"
	if signup.Buyer() == "" {
		kind, lacking = AlertNoBuyerAddress, "usable email address"
	}
	return Alert{
		Kind:    kind,
		Subject: signup.ID.String(),
		Scope:   ScopePayers,
		OrgID:   signup.OrgID,
		Detail:  fmt.Sprintf("There is no %s for %s, which is paid.", lacking, signup.Describe()),
	}
}

// problem says why nobody can use the organisation. The kind is empty while the president still has time to activate.
func (o UnusableOrg) problem(now time.Time, linkLifetime time.Duration) (AlertKind, string) {
	mail, waited := o.Mail, now.Sub(o.Mail.QueuedAt)
	switch {
	case !o.HasSchema:
		return AlertSchemaMissing, fmt.Sprintf("its schema, %s, is gone", o.Schema)
	case o.President == "":
		return AlertNoPresident, "it has no president"
	case mail.GivenUp, !mail.Sent && (waited >= mailTimeout || mail.LastError != "" && waited >= payerStepTimeout):
		return AlertActivationUndelivered, fmt.Sprintf("the activation mail to %s has not gone out (%.300s)",
			o.President, cmp.Or(mail.LastError, "it has not been tried"))
	case now.Sub(o.AppointedAt) >= linkLifetime-RemindBefore(linkLifetime):
		return AlertNotActivated, fmt.Sprintf("%s was mailed a link, and has still not activated", o.President)
	default:
		return "", ""
	}
}
