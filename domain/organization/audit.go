package organization

import (
	"fmt"
	"strings"
	"time"

	"github.com/google/uuid"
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

	ActionSubscriptionStarted AuditAction = "subscription.started"
	ActionSubscriptionChanged AuditAction = "subscription.status_changed"
	ActionSubscriptionRenewed AuditAction = "subscription.renewed"
	ActionCancelScheduled     AuditAction = "subscription.cancellation_scheduled"
	ActionCancelWithdrawn     AuditAction = "subscription.cancellation_withdrawn"
	ActionPlanChanged         AuditAction = "subscription.plan_changed"
	ActionPaymentFailed       AuditAction = "subscription.payment_failed"

	ActionMemberJoined      AuditAction = "member.joined"
	ActionMemberRoleChanged AuditAction = "member.role_changed"
	ActionMemberRemoved     AuditAction = "member.removed"
	ActionInvitationSent    AuditAction = "invitation.sent"
	ActionInvitationRevoked AuditAction = "invitation.revoked"
	ActionHandoverOffered   AuditAction = "handover.offered"
	ActionHandoverCancelled AuditAction = "handover.cancelled"

	ActionMFARequirementChanged AuditAction = "security.mfa_requirement_changed"
	ActionSignInChanged         AuditAction = "security.sign_in_changed"
	ActionExported              AuditAction = "security.exported"

	ActionChartImported  AuditAction = "import.accounts"
	ActionRosterImported AuditAction = "import.units"
)

// AuditCategory groups actions for people.
type AuditCategory string

var categoryBySubject = map[string]AuditCategory{
	"organization": "organization", "subscription": "billing", "security": "security", "import": "import",
	"member": "membership", "invitation": "membership", "handover": "membership",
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
	Name   string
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
}

// Did returns an audit entry with the principal as its author.
func (p Principal) Did(action AuditAction, format string, args ...any) AuditEntry {
	return AuditEntry{Action: action, By: p.Author(), Summary: fmt.Sprintf(format, args...)}
}

// About names the member whom the entry concerns.
func (e AuditEntry) About(userID uuid.UUID) AuditEntry {
	e.UserID = userID
	return e
}

// AuditFilter selects audit entries. A zero field matches every entry.
type AuditFilter struct {
	Category    AuditCategory
	AuthorID    uuid.UUID
	From, Until time.Time
}
