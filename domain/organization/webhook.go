package organization

import (
	"slices"
	"time"

	"github.com/google/uuid"
)

// WebhookEvent tells another service of a change. It describes the organisation as that change left it.
type WebhookEvent struct {
	ID     uuid.UUID
	Action AuditAction
	At     time.Time
	Org    Organization
	// UserID is set for a change of membership. Role is then empty if the user is no longer a member.
	UserID uuid.UUID
	Role   Role
}

var webhookActions = []AuditAction{
	ActionOrgCreated, ActionOrgUpdated, ActionOrgStatusChanged, ActionOrgPurged,
	ActionPlanChanged, ActionMFARequirementChanged,
	ActionMemberJoined, ActionMemberRoleChanged, ActionMemberRemoved,
}

// HasWebhook reports whether other services are told of the action.
func (a AuditAction) HasWebhook() bool { return slices.Contains(webhookActions, a) }
