package email

import (
	"fmt"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// supportMail tells people what an operator has done to their association.
var supportMail = wordings{
	domain.MailSupportActed: func(mail domain.Mail) letter {
		l := letter{
			Subject: "A note about " + yourAssociation(mail) + " from LedgerIQ support",
			Heading: "A note from support",
			Preview: "We always tell the board what support does to its association.",
			Before:  []string{fmt.Sprintf("In %s, LedgerIQ support has %s.", mail.OrgName, mail.About)},
			After:   []string{"If you did not expect this, or have a question, please reply to this email."},
			Reason:  youBelong,
		}
		if mail.Link != "" {
			l.Action = "See the activity"
		}
		return l
	},
	domain.MailPurchaseMoved: func(mail domain.Mail) letter {
		return letter{
			Subject: "The purchase of " + anAssociation(mail) + " on LedgerIQ was moved to another address",
			Heading: "A purchase was moved",
			Preview: "If it was not yours, there is nothing to do.",
			Before: []string{
				fmt.Sprintf("%s was set up under this address. LedgerIQ support has moved it to another, "+
					"so any link that we sent you for it no longer works.", mail.OrgName),
				"If it was not yours, there is nothing to do.",
			},
			After:  []string{"If it is yours, and you did not ask for this, please reply to this email at once."},
			Reason: "this address was given for an association's president on LedgerIQ",
		}
	},
}
