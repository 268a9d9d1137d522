package domain

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/google/uuid"
)

// Alert is something about billing that only a person can decide. None changes anyone's access.
type Alert struct {
	Kind string
	// Subject is what it is about. Each kind is raised once for each subject.
	Subject string
	// OrgID is uuid.Nil where there is no organisation yet.
	OrgID  uuid.UUID
	Detail string
}

func alert(kind, subject string, orgID uuid.UUID, format string, args ...any) Alert {
	return Alert{Kind: kind, Subject: subject, OrgID: orgID, Detail: fmt.Sprintf(format, args...)}
}

// SubscriptionAlerts lists what is odd about a subscription just fetched. kept is all of its organisation's.
func SubscriptionAlerts(org Organization, sub Subscription, kept []Subscription) (alerts []Alert) {
	invoice := sub.LatestInvoice
	raise := func(when bool, kind, subject, what string) {
		if when {
			alerts = append(alerts, alert(kind, subject, org.ID, "Subscription %s of “%s” %s", sub.ID, org.Name, what))
		}
	}
	live := 0
	for _, each := range kept {
		if !each.Status.Ended() {
			live++
		}
	}
	raise(sub.Plan == "", "unknown_price", sub.ID, "is on an unknown price, so its plan is unchanged. Add the price to that plan's setting.")
	raise(!sub.Status.Known(), "unknown_status", sub.ID+" "+string(sub.Status), "has a status that we do not know, so its access is unchanged.")
	raise(invoice.State == InvoiceUnissued, "invoice_not_issued", invoice.ID, "has an invoice that Stripe could not finalise, so it is not being charged.")
	raise(invoice.State == InvoiceAbandoned && sub.Status == SubscriptionActive, "invoice_abandoned", invoice.ID, "is active, but its latest invoice was voided or written off.")
	raise(!sub.EndedAt.IsZero() && invoice.PaidAt.After(sub.EndedAt), "paid_after_end", invoice.ID, "was paid after it ended. That revives nothing, so consider a refund.")
	raise(live > 1 && !sub.Status.Ended(), "double_subscription", org.SubscriptionID, "is not its only live one, so the association pays twice. Cancel one.")
	return alerts
}

// ChargeAlerts lists the ways in which a payment has gone back.
func ChargeAlerts(org Organization, charge Charge) (alerts []Alert) {
	if charge.Disputed {
		alerts = append(alerts, alert("dispute", charge.ID, org.ID, "“%s” has disputed payment %s. Answer it in Stripe; their access is unchanged.", org.Name, charge.ID))
	}
	if cents := charge.RefundedCents; cents > 0 {
		alerts = append(alerts, alert("refund", fmt.Sprint(charge.ID, " ", cents), org.ID,
			"$%d.%02d of payment %s has been refunded to “%s”. A refund does not cancel the subscription.", cents/100, cents%100, charge.ID, org.Name))
	}
	return alerts
}

// DuplicateAlerts flags a buyer's second association of the same name. Other names are a manager's ordinary business.
func DuplicateAlerts(org Organization, earlier []Membership) []Alert {
	letters := func(name Name) string {
		return strings.ToLower(strings.Join(strings.FieldsFunc(string(name), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }), ""))
	}
	for _, membership := range earlier {
		if letters(membership.Org.Name) == letters(org.Name) {
			return []Alert{alert("likely_duplicate", org.ID.String(), org.ID,
				"“%s” (subscription %s) was bought by someone who already has an association of that name (subscription %s). They may have paid twice.",
				org.Name, org.SubscriptionID, membership.Org.SubscriptionID)}
		}
	}
	return nil
}

// NoAddressAlert is for a payer whom we cannot write to.
func NoAddressAlert(signup Signup) Alert {
	return alert("no_buyer_address", signup.ID.String(), uuid.Nil, "Signup %s is paid, but has no usable email address. Give it one with `ledgeriq signup set-email`.", signup.ID)
}

// StrayAlert is for a live subscription to one of our plans that no signup started: one made in the dashboard, or lost with a restored backup.
func StrayAlert(sub Subscription) Alert {
	return alert("unknown_subscription", sub.ID, uuid.Nil, "Subscription %s has no signup in this database, so it gives nobody access. Someone may be paying for nothing.", sub.ID)
}

// UnprovisionedAlert is for a payer whose tenant could not be built.
func UnprovisionedAlert(signup Signup) Alert {
	return alert("paid_but_unprovisioned", signup.ID.String(), signup.OrgID, "Signup %s is paid, but building its tenant fails. The log has the cause.", signup.ID)
}
