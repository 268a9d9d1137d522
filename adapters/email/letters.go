package email

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// letter is the wording of one mail, as plain text. Both layouts are filled from it, so they cannot disagree.
type letter struct {
	// Subject takes a user's text only through quoted, and never at its start or end.
	Subject string
	// Heading and Preview hold no user's text. Preview stands beside the subject in an inbox, which would otherwise
	// show the start of the body, so a letter whose body names an association needs one.
	Heading, Preview string
	Before           []string
	// Code is shown large, for the reader to type.
	Code   string
	Facts  []fact
	Action string
	After  []string
	// Reason completes "You received this email because".
	Reason string
}

// fact is one line of a letter's summary. It is left out if it has no value.
type fact struct{ Label, Value string }

// wordings maps each template to its text.
type wordings map[domain.MailTemplate]func(domain.Mail) letter

func compose(mail domain.Mail) (letter, bool) {
	tables := []wordings{
		identityMail, notices, billingMail, billingReminders, organizationMail, supportMail, operationsMail,
	}
	for _, table := range tables {
		if write, found := table[mail.Template]; found {
			l := write(mail)
			l.Facts = slices.DeleteFunc(l.Facts, func(f fact) bool { return f.Value == "" })
			if len(l.Facts) < 2 {
				// One fact alone would only repeat the body.
				l.Facts = nil
			}
			return l, true
		}
	}
	return letter{}, false
}

const (
	replyIfNotYou   = "If this was not you, please reply to this email at once."
	replyIfNotAsked = "If you did not ask for this, please reply to this email at once."
)

func linkValidity(mail domain.Mail) string {
	return fmt.Sprintf("This link works once, for %s.", durationInWords(mail.LinkLifetime))
}

func durationInWords(d time.Duration) string {
	count, unit := int(d.Minutes()), "minute"
	// A longer time is rounded down, so that the link lasts at least as long as the mail says.
	if d%time.Hour == 0 || d > 2*time.Hour {
		count, unit = int(d.Hours()), "hour"
	}
	if count > 72 && count%24 == 0 && unit == "hour" {
		count, unit = count/24, "day"
	}
	if count != 1 {
		unit += "s"
	}
	return fmt.Sprintf("%d %s", count, unit)
}

// roleFact takes a role as it is written in a sentence.
func roleFact(role string) fact {
	first := min(1, len(role))
	return fact{"Role", strings.ToUpper(role[:first]) + role[first:]}
}
