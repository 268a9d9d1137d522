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
	// payerStepTimeout is how long a step towards getting in may take. With the watch's
	// interval, it has a cause that cannot heal reported within half a minute.
	payerStepTimeout = 15 * time.Second
	// mailTimeout is for a mail that has not failed. A slow server can take a minute over one.
	mailTimeout = 2 * time.Minute
)

// WaitingPurchase is a signup that has waited for its next step since some moment.
type WaitingPurchase struct {
	billing.Signup
	Since time.Time
}

// WaitingSubscription is one that we have known by its ID alone since some moment.
type WaitingSubscription struct {
	ID    string
	Since time.Time
}

// UnusableOrg is a complete organisation that no president can work in.
type UnusableOrg struct {
	organization.Organization
	HasSchema bool
	// President is empty if it has none.
	President   domain.Email
	AppointedAt time.Time
	// Mail is what came of their newest activation mail.
	Mail MailDelivery
}

// MailDelivery is how far a mail has come.
type MailDelivery struct {
	QueuedAt      time.Time
	Sent, GivenUp bool
	// LastError is empty unless an attempt has failed.
	LastError string
}

// WaitingPayers is everyone who has paid, or may have, and is not in.
type WaitingPayers struct {
	// Unconfirmed have news from Stripe that we have not checked. Unbuilt are paid for, and have no tenant.
	Unconfirmed, Unprovisioned []WaitingPurchase
	Unusable                   []UnusableOrg
	// Unchecked are subscriptions made outside LedgerIQ, at which we have failed to look.
	Unchecked []WaitingSubscription
}

// RemindBefore is how long before their first link expires a buyer is reminded.
func RemindBefore(linkLifetime time.Duration) time.Duration { return linkLifetime / 3 }

// Alerts names each of them who has waited too long. It goes by outcomes alone, whatever the cause.
func (o WaitingPayers) Alerts(now time.Time, linkLifetime time.Duration) (alerts []Alert) {
	raise := func(kind AlertKind, subject string, orgID uuid.UUID, detail string) {
		alerts = append(alerts, Alert{Kind: kind, Subject: subject, Scope: ScopePayers, OrgID: orgID, Detail: detail})
	}
	for _, p := range o.Unconfirmed {
		if now.Sub(p.Since) >= payerStepTimeout {
			raise(AlertPaymentUnconfirmed, p.ID.String(), cmp.Or(p.OrgID, p.RenewsOrgID),
				"Stripe has sent news of "+p.Describe()+", which we have not been able to check. They may have paid, and be waiting.")
		}
	}
	for _, sub := range o.Unchecked {
		if now.Sub(sub.Since) >= payerStepTimeout {
			raise(AlertPaymentUnconfirmed, sub.ID, uuid.Nil,
				"Stripe has sent news of subscription "+sub.ID+", which had no checkout, and we have not been able to check it. Its customer may have paid, and be waiting.")
		}
	}
	for _, p := range o.Unprovisioned {
		if p.Buyer() == "" || now.Sub(p.Since) >= payerStepTimeout {
			alerts = append(alerts, UnprovisionedAlert(p.Signup))
		}
	}
	for _, org := range o.Unusable {
		if kind, what := org.problem(now, linkLifetime); kind != "" {
			raise(kind, org.ID.String(), org.ID, fmt.Sprintf("Nobody can work in “%s” (%s): %s.", org.Name, org.ID, what))
		}
	}
	return alerts
}

// UnprovisionedAlert is for a signup that is paid and has no tenant. Whoever sees that it cannot get one need not wait for the watch.
func UnprovisionedAlert(signup billing.Signup) Alert {
	kind, lacking := AlertUnprovisioned, "tenant yet"
	if signup.Buyer() == "" {
		kind, lacking = AlertNoBuyerAddress, "usable email address"
	}
	return Alert{Kind: kind, Subject: signup.ID.String(), Scope: ScopePayers, OrgID: signup.OrgID, Detail: fmt.Sprintf(
		"There is no %s for %s, which is paid.", lacking, signup.Describe())}
}

// problem has no kind while the president still has time to activate.
func (o UnusableOrg) problem(now time.Time, linkLifetime time.Duration) (AlertKind, string) {
	mail, waited := o.Mail, now.Sub(o.Mail.QueuedAt)
	switch {
	case !o.HasSchema:
		return AlertSchemaMissing, fmt.Sprintf("its schema, %s, is gone", o.Schema)
	case o.President == "":
		return AlertNoPresident, "it has no president"
	case mail.GivenUp, !mail.Sent && (waited >= mailTimeout || mail.LastError != "" && waited >= payerStepTimeout):
		return AlertActivationUndelivered, fmt.Sprintf("the activation mail to %s has not gone out (%.300s)", o.President, cmp.Or(mail.LastError, "it has not been tried"))
	case now.Sub(o.AppointedAt) >= linkLifetime-RemindBefore(linkLifetime):
		return AlertNotActivated, fmt.Sprintf("%s was mailed a link, and has still not activated", o.President)
	default:
		return "", ""
	}
}
