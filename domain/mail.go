package domain

import (
	"time"

	"github.com/google/uuid"
)

// MailTemplate names a kind of message.
type MailTemplate string

// The messages that we send.
const (
	MailActivation MailTemplate = "activation"
	MailWelcome    MailTemplate = "welcome"
	// MailSignIn tells a buyer who already has an account that the association is ready.
	MailSignIn MailTemplate = "sign_in"

	MailPaymentFailed      MailTemplate = "payment_failed"
	MailPaymentNeedsAction MailTemplate = "payment_action_required"
	MailInvoiceOverdue     MailTemplate = "invoice_overdue"
	MailFirstPaymentFailed MailTemplate = "first_payment_failed"
	MailOrgReadOnly        MailTemplate = "organization_read_only"
	MailOrgArchived        MailTemplate = "organization_archived"
	MailTrialEnded         MailTemplate = "trial_ended"
	MailGrantEnded         MailTemplate = "grant_ended"
	MailTrialEnding        MailTemplate = "trial_ending"
	// MailTrialRepeated says that a trial without a card has been ended, because its buyer has had one.
	MailTrialRepeated   MailTemplate = "trial_repeated"
	MailCancelScheduled MailTemplate = "cancellation_scheduled"
	MailYearlyRenewal   MailTemplate = "yearly_renewal"
	MailPlanTooSmall    MailTemplate = "plan_too_small"
	MailUpgradeFailed   MailTemplate = "upgrade_failed"
	MailOperatorAlert   MailTemplate = "operator_alert"

	MailInvitation      MailTemplate = "invite_member"
	MailRoleChanged     MailTemplate = "role_changed"
	MailRemoved         MailTemplate = "member_removed"
	MailHandoverOffered MailTemplate = "handover_offered"
	MailHandedOver      MailTemplate = "handed_over"
	MailTrustedRole     MailTemplate = "trusted_role"
	// MailLeave carries a link for leaving an archived organisation, for a member who can no longer sign in.
	MailLeave     MailTemplate = "leave_organization"
	MailOrgClosed MailTemplate = "organization_closed"

	MailMembershipEnding  MailTemplate = "membership_ending"
	MailMembershipEnded   MailTemplate = "membership_ended"
	MailMembershipChanged MailTemplate = "membership_changed"
	// MailMembersEnding tells a president whose memberships are about to end.
	MailMembersEnding MailTemplate = "members_ending"

	// MailSupportActed tells a board what an operator has done to its association.
	MailSupportActed MailTemplate = "support_acted"
	// MailPurchaseMoved tells a buyer's first address that an operator has given the association to another.
	MailPurchaseMoved MailTemplate = "purchase_moved"

	MailVerifyEmail   MailTemplate = "verify_email"
	MailConfirmEmail  MailTemplate = "confirm_email"
	MailResetPassword MailTemplate = "reset_password"
	MailSignInCode    MailTemplate = "sign_in_code"
	MailNewDevice     MailTemplate = "new_device"
)

// The notices that follow a change to how someone signs in.
const (
	NoticePasswordChanged  MailTemplate = "password_changed"
	NoticeEmailChangeAsked MailTemplate = "email_change_asked"
	NoticeEmailChanged     MailTemplate = "email_changed"
	NoticeMFAEnabled       MailTemplate = "mfa_enabled"
	NoticeMFADisabled      MailTemplate = "mfa_disabled"
	NoticeMFAReset         MailTemplate = "mfa_reset"
	NoticeCodesReplaced    MailTemplate = "recovery_codes_replaced"
	NoticeRecoveryCodeUsed MailTemplate = "recovery_code_used"
	NoticePasskeyAdded     MailTemplate = "passkey_added"
	NoticePasskeyRemoved   MailTemplate = "passkey_removed"
	NoticePasskeyMoved     MailTemplate = "passkey_moved"
	NoticeProviderLinked   MailTemplate = "provider_linked"
	NoticeProviderUnlinked MailTemplate = "provider_unlinked"
	NoticeFactorsRemoved   MailTemplate = "factors_removed"
	NoticeCodesGuessed     MailTemplate = "codes_guessed"
	NoticeSessionsEnded    MailTemplate = "sessions_ended"
	NoticeAccountDeleted   MailTemplate = "account_deleted"
)

// Occasion is why MailActivation or MailSignIn is sent, and chooses its wording. It is passed in Mail.About.
type Occasion string

// The occasions.
const (
	OccasionPurchase Occasion = ""
	// OccasionAppointment is for a president whom an operator has named, and who bought nothing.
	OccasionAppointment Occasion = "appointment"
	// OccasionRepeat is for a link that is sent again, to a buyer or an appointed president.
	OccasionRepeat Occasion = "repeat"
)

// Mail is a message to one person.
type Mail struct {
	ID       uuid.UUID
	Template MailTemplate
	To       Email
	// OrgID and OrgName are set for a mail about an association.
	OrgID   uuid.UUID
	OrgName Name
	// About names what a notice concerns: an address, a passkey, a provider, a role, a person or a deadline.
	About string
	// From identifies whoever caused the mail, as the audit log does: a member's address, or a fixed name such as
	// "LedgerIQ support". It is empty if nobody did, or if the reader may not see the address.
	From string
	// FromName is the name that the member who caused the mail has chosen, if any.
	FromName Name
	// Role is the role that MailTrustedRole concerns, or that the sender of MailInvitation will step down to.
	// It is as written in a sentence.
	Role string
	// When is a moment in words, such as the end of a membership, or the time of a sign-in.
	When string
	// Amount is that of the invoice which the mail concerns, as written.
	Amount string
	// Paying is true if a payment is already on its way, so that the mail must not ask for one.
	Paying bool
	// Link may hold a token, so it is stored encrypted and erased once sent. For MailSignInCode it is the code.
	Link string
	// LinkLifetime is zero for a link that does not expire.
	LinkLifetime time.Duration
	// DedupKey is an optional deduplication key. Of the mails with the same key and recipient, only the first is sent.
	DedupKey string
}

// MailKept is how long the record of a mail is kept. Its DedupKey lasts no longer.
const MailKept = 180 * 24 * time.Hour

// OrgLink returns the URL of a page, naming the organisation because the reader may belong to several.
func OrgLink(appURL, page string, orgID uuid.UUID) string {
	return appURL + page + "?org=" + orgID.String()
}
