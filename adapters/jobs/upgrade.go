package jobs

import (
	"context"
	"log/slog"
	"slices"
	"strings"
	"time"

	"github.com/jackc/pgx/v5/pgxpool"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// During a rolling upgrade, replicas of the previous release run beside ours. They would fail every attempt at a newer
// kind of job or mail, so those go to queues that the older replicas do not read.
const (
	queueNewerBilling = "billing_2"
	queueNewerMail    = "mail_2"
)

var newerQueues = []string{queueNewerBilling, queueNewerMail, queueCodes, QueueBulkMail, queueCustomers, queuePlacement}

// releasedMail lists the templates that release f32459f can render. Never add to it.
var releasedMail = strings.Fields(`
	activation welcome sign_in payment_failed payment_action_required first_payment_failed organization_read_only
	organization_archived trial_ended grant_ended operator_alert invite_member role_changed member_removed
	handover_offered handed_over organization_closed verify_email confirm_email reset_password password_changed
	email_change_asked email_changed mfa_enabled mfa_disabled mfa_reset recovery_codes_replaced recovery_code_used
	passkey_added passkey_removed provider_linked provider_unlinked factors_removed codes_guessed account_deleted`)

func mailQueue(template domain.MailTemplate) string {
	switch {
	case slices.Contains(releasedMail, string(template)):
		return queueMail
	case template == domain.MailSignInCode:
		return queueCodes
	default:
		return queueNewerMail
	}
}

const reclaimInterval = 15 * time.Second

// reclaimDiscarded requeues jobs that an older replica has discarded, until ctx ends. While such a replica is River's
// leader, it rescues abandoned jobs in every queue, and discards those of a kind that it does not know.
func reclaimDiscarded(ctx context.Context, pool *pgxpool.Pool, log *slog.Logger) {
	for {
		_, err := pool.Exec(ctx,
			`UPDATE `+schema+`.river_job SET state = 'available', finalized_at = NULL, scheduled_at = now()
			WHERE state = 'discarded' AND queue = ANY ($1) AND attempt < max_attempts`, newerQueues)
		if err != nil && ctx.Err() == nil {
			log.WarnContext(ctx, "could not look for jobs that an older replica has discarded", "error", err)
		}
		select {
		case <-ctx.Done():
			return
		case <-time.After(reclaimInterval):
		}
	}
}
