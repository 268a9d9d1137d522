package email

import (
	"fmt"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

func composeBilling(mail domain.Mail) (letter, bool) {
	const ifUnpaid = "If the bill stays unpaid, your association becomes read-only. Its records are never deleted."
	switch mail.Template {
	case domain.MailPaymentFailed:
		return letter{
			Subject: "Your LedgerIQ payment failed",
			Before:  []string{fmt.Sprintf("The subscription payment for %s did not go through. Often a card has simply expired.", mail.OrgName)},
			Action:  "Pay now",
			After:   []string{"You can also sign in to LedgerIQ and change how you pay under Billing.", ifUnpaid},
		}, true
	case domain.MailPaymentNeedsAction:
		return letter{
			Subject: "Please confirm your LedgerIQ payment",
			Before:  []string{fmt.Sprintf("The subscription payment for %s is waiting for you to confirm it with your bank.", mail.OrgName)},
			Action:  "Confirm the payment",
			After:   []string{ifUnpaid},
		}, true
	case domain.MailFirstPaymentFailed:
		return letter{
			Subject: "Your bank did not complete your LedgerIQ payment",
			Before:  []string{"Your bank payment did not go through, so we have canceled that subscription. You will not be billed for it."},
			Action:  "Try again",
		}, true
	case domain.MailOperatorAlert:
		return letter{Subject: "LedgerIQ billing needs a look", Before: []string{mail.About}}, true
	default:
		return letter{}, false
	}
}
