package email

import (
	"fmt"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

var organizationMail = wordings{
	domain.MailInvitation: func(mail domain.Mail) letter {
		return letter{
			Subject: "You are invited to join an association on LedgerIQ",
			Before: []string{
				fmt.Sprintf("%s has invited you to join %s on LedgerIQ, as %s.", mail.From, mail.OrgName, mail.About),
			},
			Action: "Accept the invitation",
			After:  []string{linkValidity(mail), "If you were not expecting it, you can ignore this email."},
		}
	},
	domain.MailRoleChanged: func(mail domain.Mail) letter {
		return letter{
			Subject: "Your role on LedgerIQ has changed",
			Before:  []string{fmt.Sprintf("Your role in %s is now %s.", mail.OrgName, mail.About)},
			Action:  "See the members",
		}
	},
	domain.MailRemoved: func(mail domain.Mail) letter {
		return letter{
			Subject: "You are no longer a member of an association on LedgerIQ",
			Before: []string{
				fmt.Sprintf("You have been removed from %s on LedgerIQ. Your account, and any other association, "+
					"stays as it is.", mail.OrgName),
				"If this is a mistake, ask its president for a new invitation.",
			},
		}
	},
	domain.MailHandoverOffered: func(mail domain.Mail) letter {
		return letter{
			Subject: "You are asked to take over as president",
			Before: []string{
				fmt.Sprintf("%s would like you to take over as president of %s on LedgerIQ.", mail.About, mail.OrgName),
				"The president looks after its members and its subscription. Nothing changes unless you accept.",
			},
			Action: "Accept or decline",
			After:  []string{"The offer stands for " + durationInWords(organization.HandoverLifetime) + "."},
		}
	},
	domain.MailHandedOver: func(mail domain.Mail) letter {
		return letter{
			Subject: "Your association has a new president",
			Before: []string{
				fmt.Sprintf("%s has accepted the presidency of %s on LedgerIQ.", mail.About, mail.OrgName),
				"If the subscription is paid with your own card, ask them to change it under Billing.",
			},
			Action: "See the members",
		}
	},
	domain.MailTrustedRole: func(mail domain.Mail) letter {
		return letter{
			Subject: "Someone was offered or given a trusted role in your association",
			Before: []string{
				fmt.Sprintf("This was done in %s by %s:", mail.OrgName, mail.From),
				mail.About,
				"That role can pay, download the records or manage members, so we always tell the president.",
			},
			Action: "See the members",
			After: []string{
				"If you expected this, there is nothing to do. If not, withdraw the offer or remove that person. " +
					"If it was done in your name, also change your password, which signs your other devices out.",
			},
		}
	},
	domain.MailLeave: func(mail domain.Mail) letter {
		return letter{
			Subject: "Your association's LedgerIQ subscription has ended",
			Before: []string{
				fmt.Sprintf("You could not sign in because the subscription for %s has ended. "+
					"Its president or treasurer can renew it.", mail.OrgName),
				"If you no longer want to be a member, you can leave. You keep your account, " +
					"and can then sign in to delete it.",
			},
			Action: "Leave the association",
			After:  []string{linkValidity(mail), "To stay, do nothing."},
		}
	},
	domain.MailOrgClosed: func(mail domain.Mail) letter {
		return letter{
			Subject: "Your association on LedgerIQ is closed",
			Before: []string{
				fmt.Sprintf("%s is closed, and will not be billed again. Its records are kept: "+
					"you can download them, or subscribe again.", mail.OrgName),
			},
			Action: "Download your records",
			After:  []string{replyIfNotYou},
		}
	},
}
