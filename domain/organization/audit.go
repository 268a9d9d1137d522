package organization

import (
	"cmp"
	"fmt"
	"strings"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

// AuditAction names a kind of event. Programs filter and branch on these, so none is ever renamed.
type AuditAction string

// The actions.
const (
	ActionOrgCreated       AuditAction = "organization.created"
	ActionOrgUpdated       AuditAction = "organization.updated"
	ActionOrgClosed        AuditAction = "organization.closed"
	ActionOrgReopened      AuditAction = "organization.reopened"
	ActionOrgStatusChanged AuditAction = "organization.status_changed"
	ActionOrgPurged        AuditAction = "organization.purged"
	ActionAccessGranted    AuditAction = "subscription.access_granted"

	ActionUnitAdded   AuditAction = "unit.added"
	ActionUnitUpdated AuditAction = "unit.updated"
	ActionUnitRemoved AuditAction = "unit.removed"
	ActionUnitSold    AuditAction = "unit.sold"

	ActionSubscriptionStarted AuditAction = "subscription.started"
	ActionSubscriptionChanged AuditAction = "subscription.status_changed"
	ActionSubscriptionRenewed AuditAction = "subscription.renewed"
	ActionCancelScheduled     AuditAction = "subscription.cancellation_scheduled"
	ActionCancelWithdrawn     AuditAction = "subscription.cancellation_withdrawn"
	ActionPlanChanged         AuditAction = "subscription.plan_changed"
	ActionPlanChosen          AuditAction = "subscription.plan_chosen"
	ActionPlanChangeWithdrawn AuditAction = "subscription.plan_change_withdrawn"
	ActionIntervalChanged     AuditAction = "subscription.interval_changed"
	ActionBillingUpdated      AuditAction = "subscription.billing_updated"
	ActionTrialChanged        AuditAction = "subscription.trial_changed"
	ActionInvoiceMarkedPaid   AuditAction = "subscription.invoice_marked_paid"
	ActionPaymentFailed       AuditAction = "subscription.payment_failed"

	ActionMemberJoined       AuditAction = "member.joined"
	ActionMemberRoleChanged  AuditAction = "member.role_changed"
	ActionMemberUpdated      AuditAction = "member.updated"
	ActionTermsAccepted      AuditAction = "member.terms_accepted"
	ActionMemberRemoved      AuditAction = "member.removed"
	ActionInvitationSent     AuditAction = "invitation.sent"
	ActionInvitationRevoked  AuditAction = "invitation.revoked"
	ActionInvitationDeclined AuditAction = "invitation.declined"
	ActionHandoverOffered    AuditAction = "handover.offered"
	ActionHandoverCancelled  AuditAction = "handover.cancelled"

	ActionMFARequirementChanged AuditAction = "security.mfa_requirement_changed"
	ActionSignInChanged         AuditAction = "security.sign_in_changed"
	ActionExported              AuditAction = "security.exported"

	ActionSupportAllowed AuditAction = "support.allowed"
	ActionSupportEnded   AuditAction = "support.ended"
	ActionSupportVisited AuditAction = "support.visited"

	ActionChartImported  AuditAction = "import.accounts"
	ActionRosterImported AuditAction = "import.units"
)

// AuditCategory groups actions for people.
type AuditCategory string

var categoryBySubject = map[string]AuditCategory{
	"organization": "organization", "subscription": "billing", "security": "security", "import": "import",
	"member": "membership", "invitation": "membership", "handover": "membership", "unit": "organization",
	"support": "security",
}

// Category follows from the part of the action before its dot.
func (a AuditAction) Category() AuditCategory {
	subject, _, _ := strings.Cut(string(a), ".")
	return categoryBySubject[subject]
}

// Author is how the audit log names the principal who did something.
type Author struct {
	// UserID is uuid.Nil unless the principal is a user.
	UserID uuid.UUID
	// Name identifies the author: a user's address, or a fixed name such as "Stripe".
	Name string
	// FullName is what a user called themselves, which can be anything. It is empty for every other principal.
	FullName domain.Name
}

// AuditEntry is one event in an organisation's audit log, which members see as its history.
type AuditEntry struct {
	ID      int64
	At      time.Time
	Action  AuditAction
	Summary string
	By      Author
	// UserID is the member whom it concerns, if any.
	UserID uuid.UUID
	// Sale is set for ActionUnitSold. It is passed on to the event, and is not stored.
	Sale SaleRef
}

// Did returns an audit entry with the principal as its author. The pages put the author before the summary, so it must
// start with a verb in the past tense, or be a sentence of its own that starts with "The" or "A".
func (p Principal) Did(action AuditAction, format string, args ...any) AuditEntry {
	summary := domain.WithoutBidiControls(fmt.Sprintf(format, args...))
	if strings.HasSuffix(summary, "..") {
		// It ends in a name such as "Acme, Inc.".
		summary = strings.TrimSuffix(summary, ".")
	}
	return AuditEntry{Action: action, By: p.Author(), Summary: summary}
}

// NameOf returns what the principal's audit entries call a user: their name, or else their address. An unverified
// user's name may be a stranger's choice. A buyer can give anyone's address, and must not learn whose it is.
func (p Principal) NameOf(user identity.User) string {
	if user.FullName == "" || !user.EmailVerified || p.kind == kindBuyer {
		return string(user.Email)
	}
	return string(user.FullName)
}

// About names the member whom the entry concerns.
func (e AuditEntry) About(userID uuid.UUID) AuditEntry {
	e.UserID = userID
	return e
}

// WithoutRecords returns the entry as an operator may read it. An entry about a unit names it and its owners, which
// are the association's own records.
func (e AuditEntry) WithoutRecords() AuditEntry {
	if subject, verb, _ := strings.Cut(string(e.Action), "."); subject == "unit" {
		e.Summary = cmp.Or(unitDeeds[verb], "Changed a unit.")
	}
	return e
}

var unitDeeds = map[string]string{"added": "Added a unit.", "removed": "Removed a unit.", "sold": "Recorded a sale."}

// AuditFilter selects audit entries. A zero field matches every entry.
type AuditFilter struct {
	Category    AuditCategory
	AuthorID    uuid.UUID
	From, Until time.Time
}
