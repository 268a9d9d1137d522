package email

import (
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

const resetIfNotYou = "If this was you, there is nothing to do. " +
	"If not, reset your password from the sign-in page, then check your ways of signing in."

// notices are the mails that report a change to how someone signs in.
var notices = wordings{
	domain.NoticePasswordChanged: notice("Your LedgerIQ password was changed", "Password changed",
		"Your password was changed, and your other devices were signed out.", resetIfNotYou),
	domain.NoticeEmailChangeAsked: notice(
		"A new address was requested for your LedgerIQ account", "New address requested",
		"Someone signed in to your account asked to move it to {}. Nothing changes until that address is confirmed.",
		resetIfNotYou),
	domain.NoticeMFAEnabled: notice("Two-step verification is on", "Two-step verification added",
		"Signing in to LedgerIQ now also needs a code from your authenticator app.", resetIfNotYou),
	domain.NoticeMFADisabled: notice("Two-step verification is off", "Two-step verification removed",
		"Signing in to LedgerIQ no longer needs a code from your authenticator app.", resetIfNotYou),
	domain.NoticeMFAReset: notice("Your two-step verification was reset", "Two-step verification reset",
		"LedgerIQ support has removed your authenticator app and recovery codes, and signed you out everywhere. "+
			"Sign in, then turn it on again.",
		replyIfNotAsked),
	domain.NoticeSessionsEnded: notice("You were signed out of LedgerIQ everywhere", "Signed out everywhere",
		"LedgerIQ support has signed your account out on every device. You can sign in again as usual.",
		replyIfNotAsked),
	domain.NoticeCodesReplaced: notice("Your recovery codes were replaced", "New recovery codes",
		"You have a new set of recovery codes. The old ones no longer work.", resetIfNotYou),
	domain.NoticeRecoveryCodeUsed: notice("A recovery code was used", "Recovery code used",
		"One of your recovery codes was used. Each works once, so make a new set if you are running low.",
		resetIfNotYou),
	domain.NoticeCodesGuessed: notice("Too many wrong codes on your LedgerIQ account", "Too many wrong codes",
		"Someone got past your password or linked account, then entered too many wrong codes. "+
			"Codes from your app are paused for a while; recovery codes and passkeys still work.",
		resetIfNotYou),
	domain.NoticeFactorsRemoved: notice(
		"Please set up your sign-in protection again", "Protect your account again",
		"Two-step verification, passkeys or linked accounts had been added before this address was confirmed. "+
			"We could not be sure that you added them, so we have removed them.",
		"If you had added any, please add them again."),
	domain.NoticePasskeyAdded: notice("A passkey was added", "Passkey added",
		"The passkey “{}” can now sign in to your LedgerIQ account.", resetIfNotYou),
	domain.NoticePasskeyRemoved: notice("A passkey was removed", "Passkey removed",
		"The passkey “{}” can no longer sign in to your LedgerIQ account.", resetIfNotYou),
	domain.NoticePasskeyMoved: notice("A passkey seems to have moved", "Passkey moved",
		"The passkey “{}” was just used, and is now kept differently than before. "+
			"That happens when it moves to another password manager, or when syncing is turned on or off.",
		resetIfNotYou),
	domain.NoticeProviderLinked: notice("A new way of signing in was added", "Account linked",
		"You can now sign in to LedgerIQ with {}.", resetIfNotYou),
	domain.NoticeProviderUnlinked: notice("A way of signing in was removed", "Account unlinked",
		"You can no longer sign in to LedgerIQ with {}.", resetIfNotYou),
}

// notice builds a security notice, with mail.About in place of {} in its text.
func notice(subject, heading, text, advice string) func(domain.Mail) letter {
	return func(mail domain.Mail) letter {
		return letter{
			Subject: subject,
			Heading: heading,
			Before:  []string{strings.Replace(text, "{}", mail.About, 1)},
			Action:  "Go to Settings",
			After:   []string{advice},
			Reason:  "we tell you of every change to how your LedgerIQ account signs in",
		}
	}
}
