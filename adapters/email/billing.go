package email

import (
	"cmp"
	"fmt"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

const (
	youPay = "you are this association's president or treasurer on LedgerIQ"
	// paymentOnItsWay takes the place of any request to pay.
	paymentOnItsWay = "Your bank payment is on its way, so there is nothing more to do. " +
		"Full access returns as soon as it clears."
)

var billingMail = wordings{
	domain.MailPaymentFailed: func(mail domain.Mail) letter {
		return unpaidLetter(mail, letter{
			Subject: "The LedgerIQ payment for " + yourAssociation(mail) + " failed",
			Heading: "A payment did not go through",
			Preview: "Often a card has simply expired. You can pay now, or change how you pay.",
			Before: []string{
				fmt.Sprintf("The subscription payment for %s did not go through. Often a card has simply expired.",
					mail.OrgName),
			},
			Action: "Pay now",
			After:  []string{"You can also sign in to LedgerIQ and change how you pay under Billing."},
		})
	},
	domain.MailPaymentNeedsAction: func(mail domain.Mail) letter {
		return unpaidLetter(mail, letter{
			Subject: "Please confirm the payment for " + yourAssociation(mail) + " on LedgerIQ",
			Heading: "Please confirm your payment",
			Preview: "Your bank needs you to confirm it.",
			Before: []string{
				fmt.Sprintf("The subscription payment for %s is waiting for you to confirm it with your bank.",
					mail.OrgName),
			},
			Action: "Confirm the payment",
		})
	},
	domain.MailInvoiceOverdue: func(mail domain.Mail) letter {
		return unpaidLetter(mail, letter{
			Subject: "The LedgerIQ invoice for " + yourAssociation(mail) + " is overdue",
			Heading: "An invoice is overdue",
			Preview: "If your payment is already on its way, thank you.",
			Before: []string{
				fmt.Sprintf("An invoice for %s is past its due date. If your payment is already on its way, thank you.",
					mail.OrgName),
			},
			Action: "See the invoice",
		})
	},
	domain.MailFirstPaymentFailed: firstPaymentFailedLetter,
	domain.MailOrgReadOnly: func(mail domain.Mail) letter {
		return lostAccessLetter(mail, letter{
			Subject: "Access to " + yourAssociation(mail) + " on LedgerIQ is now read-only",
			Heading: "Changes are paused",
			Before: []string{
				fmt.Sprintf("%s is now read-only, because we have not received its subscription payment. %s",
					mail.OrgName, readOnlyMeans),
			},
		}, "Full access returns once the bill is paid.")
	},
	domain.MailOrgArchived: func(mail domain.Mail) letter {
		return lostAccessLetter(mail, letter{
			Subject: "The LedgerIQ subscription for " + yourAssociation(mail) + " has ended",
			Heading: "Your subscription has ended",
			Before:  []string{fmt.Sprintf("The subscription for %s has ended. %s", mail.OrgName, endedMeans)},
		}, "If you subscribe again, everything is as you left it.")
	},
	domain.MailTrialEnded: func(mail domain.Mail) letter {
		return lostAccessLetter(mail, letter{
			Subject: "The LedgerIQ trial for " + yourAssociation(mail) + " has ended",
			Heading: "Your free trial has ended",
			Before:  []string{fmt.Sprintf("The free trial for %s has ended. %s", mail.OrgName, readOnlyMeans)},
		}, "To keep working, add a way to pay under Billing.")
	},
	domain.MailGrantEnded: func(mail domain.Mail) letter {
		return lostAccessLetter(mail, letter{
			Subject: "Free access to LedgerIQ for " + yourAssociation(mail) + " has ended",
			Heading: "Your free access has ended",
			Before:  []string{fmt.Sprintf("Free access for %s has ended. %s", mail.OrgName, endedMeans)},
		}, "To keep working, choose a plan under Billing. Everything is as you left it.")
	},
}

const (
	readOnlyMeans = "Everyone can still see its records, but nobody can make changes."
	endedMeans    = "Its president and treasurer can still sign in and download its records. Nobody else can open it."
)

// unpaidLetter adds what follows if the bill stays unpaid. The mail's About is the deadline, which is empty once the
// grace period is over, and during a grant.
func unpaidLetter(mail domain.Mail, l letter) letter {
	warning := "A bill that stays unpaid leaves your association read-only until it is paid."
	if mail.About != "" {
		warning = fmt.Sprintf("If the bill stays unpaid, your association loses full access by %s at the latest.",
			mail.About)
	}
	l.Before = append(l.Before, warning+" Its records are never deleted.")
	l.Facts, l.Reason = []fact{associationFact(mail), {"Amount", mail.Amount}, {"Pay by", mail.About}}, youPay
	return l
}

// lostAccessLetter adds how to get access back, which is only to wait if a payment is already on its way.
func lostAccessLetter(mail domain.Mail, l letter, remedy string) letter {
	if mail.Paying {
		remedy = paymentOnItsWay
	}
	l.Preview = "Nothing has been deleted. " + remedy
	l.Before = append(l.Before, l.Preview)
	l.Facts = []fact{associationFact(mail), {"Changed by", sender(mail).String()}}
	l.Action, l.Reason = "Go to Billing", youPay
	return l
}

func firstPaymentFailedLetter(mail domain.Mail) letter {
	l := letter{
		Subject: "Your bank payment to LedgerIQ for " + yourAssociation(mail) + " did not go through",
		Heading: "Your bank payment failed",
		Preview: "We have canceled that subscription, and you will not be billed for it.",
		Before: []string{
			fmt.Sprintf("Your bank payment for %s did not go through, so we have canceled that subscription. "+
				"You will not be billed for it.", cmp.Or(mail.OrgName, "your association")),
		},
		Action: "Try again",
		Reason: "this address was given for a purchase of LedgerIQ",
	}
	if mail.Paying {
		l.Before = append(l.Before, "Your newer payment is on its way, so there is nothing more to do.")
		l.Action = "Go to Billing"
	}
	return l
}
