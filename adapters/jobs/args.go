package jobs

import (
	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// Waiting jobs outlive a release, so these kinds and keys are never renamed.

type processEventArgs struct {
	EventID string `json:"event_id"`
}

func (processEventArgs) Kind() string { return "process_stripe_event" }

type syncSignupArgs struct {
	SignupID uuid.UUID `json:"signup_id"`
}

func (syncSignupArgs) Kind() string { return "sync_signup" }

type provisionArgs struct {
	SignupID uuid.UUID `json:"signup_id"`
}

func (provisionArgs) Kind() string { return "provision" }

type resendActivationArgs struct {
	Email domain.Email `json:"email"`
}

func (resendActivationArgs) Kind() string { return "resend_activation" }

type passwordResetArgs struct {
	Email domain.Email `json:"email"`
}

func (passwordResetArgs) Kind() string { return "send_password_reset" }

type deliverMailArgs struct {
	MailID uuid.UUID `json:"mail_id"`
}

func (deliverMailArgs) Kind() string { return "deliver_mail" }

type deliverBulkMailArgs struct {
	MailID uuid.UUID `json:"mail_id"`
}

func (deliverBulkMailArgs) Kind() string { return "deliver_bulk_mail" }

type emailCodeArgs struct {
	ChallengeHash []byte `json:"challenge_hash"`
}

func (emailCodeArgs) Kind() string { return "send_email_code" }

type cleanupArgs struct{}

func (cleanupArgs) Kind() string { return "cleanup" }

type cancelUnpaidArgs struct {
	SubscriptionID string `json:"subscription_id"`
}

func (cancelUnpaidArgs) Kind() string { return "cancel_subscription" }

type cancelClosedArgs struct {
	SubscriptionID string `json:"subscription_id"`
}

func (cancelClosedArgs) Kind() string { return "end_subscription" }

type reconcileArgs struct {
	Position string `json:"position"`
}

func (reconcileArgs) Kind() string { return "reconcile" }

type remindArgs struct{}

func (remindArgs) Kind() string { return "remind_buyers" }

type deliverWebhookArgs struct {
	EventID uuid.UUID `json:"event_id"`
	// Body is text, because jsonb would reorder it.
	Body string `json:"body"`
}

func (deliverWebhookArgs) Kind() string { return "deliver_webhook" }

type noteLapsesArgs struct{}

func (noteLapsesArgs) Kind() string { return "note_lapses" }

type adoptArgs struct {
	SubscriptionID string `json:"subscription_id"`
}

func (adoptArgs) Kind() string { return "adopt_subscription" }

type expireCheckoutArgs struct {
	SignupID uuid.UUID `json:"signup_id"`
}

func (expireCheckoutArgs) Kind() string { return "expire_checkout" }

type syncCustomerArgs struct {
	OrgID       uuid.UUID `json:"organization_id"`
	OnlyIfDue   bool      `json:"only_if_due,omitempty"`
	OnlyIfStale bool      `json:"only_if_stale,omitempty"`
}

func (syncCustomerArgs) Kind() string { return "sync_customer" }

type placeTenantArgs struct {
	OrgID uuid.UUID `json:"organization_id"`
}

func (placeTenantArgs) Kind() string { return "place_tenant" }
