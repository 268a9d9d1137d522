package email

import (
	"fmt"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

var billingReminders = wordings{
	domain.MailTrialEnding: func(mail domain.Mail) letter {
		return reminderLetter(mail, "Trial ends", letter{
			Subject: "The LedgerIQ trial for " + yourAssociation(mail) + " ends soon",
			Heading: "Your free trial ends soon",
			Preview: "Add a way to pay to keep working. Nothing is charged before the trial ends.",
			Before: []string{
				fmt.Sprintf("The free trial for %s ends on %s.", mail.OrgName, mail.When),
				"To keep working, add a way to pay under Billing. Nothing is charged before the trial ends.",
				"If you add none, your association becomes read-only until you do. Its records are never deleted.",
			},
		})
	},
	domain.MailTrialRepeated: func(mail domain.Mail) letter {
		return reminderLetter(mail, "", letter{
			Subject: "Please add a way to pay for " + yourAssociation(mail) + " on LedgerIQ",
			Heading: "This trial cannot go on",
			Preview: "Each person gets one free trial without a card.",
			Before: []string{
				fmt.Sprintf("Each person gets one free trial without a card, and whoever signed up %s has had theirs.",
					mail.OrgName),
				"Add a way to pay under Billing to start the subscription. If your board needs time to decide, " +
					"LedgerIQ support can extend the trial.",
			},
		})
	},
	domain.MailYearlyRenewal: func(mail domain.Mail) letter {
		return reminderLetter(mail, "Renews", letter{
			Subject: "The LedgerIQ subscription for " + yourAssociation(mail) + " renews soon",
			Heading: "Your yearly subscription renews soon",
			Preview: "There is nothing to do if you want to keep it as it is.",
			Before: []string{
				fmt.Sprintf("The subscription for %s renews for another year on %s. %s",
					mail.OrgName, mail.When, mail.About),
				"To change the plan, change how you pay, or cancel, go to Billing before then.",
			},
		})
	},
	domain.MailCancelScheduled: func(mail domain.Mail) letter {
		return reminderLetter(mail, "Ends", letter{
			Subject: "The LedgerIQ subscription for " + yourAssociation(mail) + " is canceled",
			Heading: "Your subscription is canceled",
			Preview: "Everything works until it ends, and you can still change your mind.",
			Before: []string{
				fmt.Sprintf("The subscription for %s is set to end on %s. Everything works until then.",
					mail.OrgName, mail.When),
				"Your records are kept afterward. To keep the subscription, go to Billing before it ends.",
			},
		})
	},
	domain.MailPlanTooSmall: func(mail domain.Mail) letter {
		change := fmt.Sprintf("The plan for %s has changed.", mail.OrgName)
		remedy := "You keep every unit, but cannot add more until you choose a larger plan."
		if mail.When != "" {
			change = fmt.Sprintf("The plan for %s is set to change on %s.", mail.OrgName, mail.When)
			remedy = "You would keep every unit, but could not add more. You can withdraw the change until then."
		}
		return reminderLetter(mail, "Plan changes", letter{
			Subject: "The new LedgerIQ plan for " + yourAssociation(mail) + " is too small",
			Heading: "Your new plan is too small",
			Preview: remedy,
			Before:  []string{change + " " + mail.About, remedy},
		})
	},
	domain.MailUpgradeFailed: func(mail domain.Mail) letter {
		return reminderLetter(mail, "", letter{
			Subject: "The LedgerIQ upgrade for " + yourAssociation(mail) + " did not go through",
			Heading: "Your upgrade did not go through",
			Preview: "Your plan has not changed, and you owe nothing for the upgrade.",
			Before: []string{
				fmt.Sprintf("The payment to move %s to the %s plan did not go through.", mail.OrgName, mail.About),
				"Your plan has not changed, and you owe nothing for the upgrade. You can try again under Billing.",
			},
		})
	},
}

// reminderLetter adds what every reminder has. The mail's When, if it has one, is shown under the given label.
func reminderLetter(mail domain.Mail, dateLabel string, l letter) letter {
	l.Facts = []fact{associationFact(mail), {dateLabel, mail.When}}
	l.Action, l.Reason = "Go to Billing", youPay
	return l
}
