package email

import (
	"fmt"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

var billingMail = wordings{
	domain.MailPaymentFailed: func(mail domain.Mail) letter {
		return letter{
			Subject: "Your LedgerIQ payment failed",
			Before: []string{
				fmt.Sprintf("The subscription payment for %s did not go through. Often a card has simply expired.",
					mail.OrgName),
			},
			Action: "Pay now",
			After: []string{
				"You can also sign in to LedgerIQ and change how you pay under Billing.", unpaidWarning(mail.About),
			},
		}
	},
	domain.MailPaymentNeedsAction: func(mail domain.Mail) letter {
		return letter{
			Subject: "Please confirm your LedgerIQ payment",
			Before: []string{
				fmt.Sprintf("The subscription payment for %s is waiting for you to confirm it with your bank.",
					mail.OrgName),
			},
			Action: "Confirm the payment",
			After:  []string{unpaidWarning(mail.About)},
		}
	},
	domain.MailInvoiceOverdue: func(mail domain.Mail) letter {
		return letter{
			Subject: "Your LedgerIQ invoice is overdue",
			Before: []string{
				fmt.Sprintf("An invoice for %s is past its due date. If your payment is already on its way, thank you.",
					mail.OrgName),
			},
			Action: "See the invoice",
			After:  []string{unpaidWarning(mail.About)},
		}
	},
	domain.MailFirstPaymentFailed: func(domain.Mail) letter {
		return letter{
			Subject: "Your bank did not complete your LedgerIQ payment",
			Before: []string{
				"Your bank payment did not go through, so we have canceled that subscription. " +
					"You will not be billed for it.",
			},
			Action: "Try again",
		}
	},
	domain.MailOrgReadOnly: func(mail domain.Mail) letter {
		return letter{
			Subject: "Your association is now read-only on LedgerIQ",
			Before: []string{
				fmt.Sprintf("%s is now read-only, because its subscription is unpaid. "+
					"Members can still see everything, but cannot make changes.", mail.OrgName),
			},
			Action: "Go to Billing",
			After:  []string{"Full access returns once it is paid. Nothing has been deleted."},
		}
	},
	domain.MailOrgArchived: func(mail domain.Mail) letter {
		return letter{
			Subject: "Your LedgerIQ subscription has ended",
			Before: []string{
				fmt.Sprintf("The subscription for %s has ended. Its president and treasurer can still sign in, "+
					"to download its records or subscribe again. Other members cannot open it.", mail.OrgName),
			},
			Action: "Go to Billing",
			After:  []string{"Nothing has been deleted. If you subscribe again, everything is as you left it."},
		}
	},
	domain.MailTrialEnded: func(mail domain.Mail) letter {
		return letter{
			Subject: "Your LedgerIQ trial has ended",
			Before: []string{
				fmt.Sprintf("The free trial for %s has ended. Members can still see everything, "+
					"but cannot make changes.", mail.OrgName),
			},
			Action: "Go to Billing",
			After:  []string{"Add a way to pay to carry on. Nothing has been deleted."},
		}
	},
	domain.MailGrantEnded: func(mail domain.Mail) letter {
		return letter{
			Subject: "Your free access to LedgerIQ has ended",
			Before: []string{
				fmt.Sprintf("Free access for %s has ended. Its president and treasurer can still sign in, "+
					"to download its records or choose a plan. Other members cannot open it.", mail.OrgName),
			},
			Action: "Go to Billing",
			After:  []string{"Nothing has been deleted. If you subscribe, everything is as you left it."},
		}
	},
}

// unpaidWarning says what follows if the bill stays unpaid.
// The deadline is empty once the grace period is over, and during a grant.
func unpaidWarning(deadline string) string {
	const kept = " Its records are never deleted."
	if deadline == "" {
		return "A bill that stays unpaid leaves your association read-only until it is paid." + kept
	}
	return fmt.Sprintf("If the bill stays unpaid, your association loses full access by %s at the latest.",
		deadline) + kept
}
