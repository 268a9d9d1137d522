package operator

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Backlog is the work that is waiting or has failed: alerts, jobs, mail and purchases.
type Backlog struct {
	Log          *Log
	Safeguards   *Safeguards
	AlertLog     ports.AlertLog
	FailedJobs   ports.FailedJobs
	Directory    ports.Directory
	Outbox       ports.Outbox
	Signups      ports.Signups
	Unfinished   ports.UnfinishedSignups
	SyncJobs     ports.SyncJobs
	DeliveryJobs ports.DeliveryJobs
	Now          ports.Clock
}

// Alerts lists the open alerts, or all of them, newest first.
func (b *Backlog) Alerts(
	ctx context.Context, who organization.Principal, filter ports.AlertFilter, page domain.PageRequest,
) (domain.Page[ports.AlertRecord], error) {
	if err := requireOperator(who); err != nil {
		return domain.Page[ports.AlertRecord]{}, err
	}
	return b.AlertLog.Page(ctx, filter, page)
}

// mostUrgent is how many alerts lead the overview.
const mostUrgent = 5

// UrgentAlerts lists a few open alerts, critical ones first, and counts them all.
func (b *Backlog) UrgentAlerts(
	ctx context.Context, who organization.Principal,
) (urgent []ports.AlertRecord, open int, _ error) {
	if err := requireOperator(who); err != nil {
		return nil, 0, err
	}
	for _, kinds := range [][]operations.AlertKind{operations.SeverityCritical.Kinds(), nil} {
		page, err := b.AlertLog.Page(ctx, ports.AlertFilter{Kinds: kinds}, domain.PageRequest{Size: mostUrgent})
		if err != nil {
			return nil, 0, err
		}
		for _, alert := range page.Items {
			if len(urgent) < mostUrgent && !slices.Contains(urgent, alert) {
				urgent = append(urgent, alert)
			}
		}
	}
	counts, err := b.AlertLog.CountOpen(ctx)
	return urgent, counts[operations.SeverityCritical] + counts[operations.SeverityWarning], err
}

// CloseAlert closes one by hand. It reports whether the alert will be raised again if its cause lasts.
func (b *Backlog) CloseAlert(ctx context.Context, who organization.Principal, id int64) (reopens bool, err error) {
	err = b.Log.change(ctx, who, "alerts close", func(ctx context.Context) (string, error) {
		alert, err := b.AlertLog.Get(ctx, id)
		if err != nil {
			return "", ports.OrElse(err, notFound("No alert has the ID %d.", id))
		}
		reopens = alert.Reopens()
		return fmt.Sprintf("%d (%s)", id, alert.Kind), b.AlertLog.Close(ctx, id, who.Name, reopens, b.Now())
	})
	return reopens, err
}

// Jobs lists the background work that has failed.
func (b *Backlog) Jobs(
	ctx context.Context, who organization.Principal, page domain.PageRequest,
) (domain.Page[ports.FailedJob], error) {
	if err := requireOperator(who); err != nil {
		return domain.Page[ports.FailedJob]{}, err
	}
	return b.FailedJobs.List(ctx, page)
}

// RetryJob makes a failed job due now.
func (b *Backlog) RetryJob(ctx context.Context, who organization.Principal, id int64) error {
	if err := requireOperator(who); err != nil {
		return err
	}
	if err := b.FailedJobs.Retry(ctx, id); err != nil {
		return ports.OrElse(err, notFound("Job %d is not among those that have failed.", id))
	}
	return b.Log.Add(ctx, who, "jobs retry", fmt.Sprint(id))
}

// Mail lists what was sent, or should have been. The address may be empty.
func (b *Backlog) Mail(
	ctx context.Context, who organization.Principal, rawTo string, failedOnly bool, page domain.PageRequest,
) (domain.Page[ports.MailRecord], error) {
	to, err := domain.ParseField("to", rawTo, domain.OrBlank(domain.ParseEmail))
	if err := cmp.Or(requireOperator(who), err); err != nil {
		return domain.Page[ports.MailRecord]{}, err
	}
	return b.Directory.Mail(ctx, ports.MailFilter{To: to, Troubled: failedOnly}, page)
}

// RetryMail tries an unsent mail again now. Its link keeps its first expiry.
func (b *Backlog) RetryMail(ctx context.Context, who organization.Principal, id uuid.UUID) error {
	return b.Log.change(ctx, who, "mail retry", func(ctx context.Context) (string, error) {
		template, bulk, err := b.Outbox.Revive(ctx, id)
		if err != nil {
			return "", ports.OrElse(err, notFound("No unsent mail has the ID %s.", id))
		}
		if bulk {
			return id.String(), b.DeliveryJobs.DeliverBulkMail(ctx, id)
		}
		return id.String(), b.DeliveryJobs.DeliverMail(ctx, id, template)
	})
}

// Purchases lists the signups that have been paid for, or are being, and have no tenant yet.
func (b *Backlog) Purchases(
	ctx context.Context, who organization.Principal, request domain.PageRequest,
) (page domain.Page[billing.Signup], _ error) {
	if err := requireOperator(who); err != nil {
		return page, err
	}
	after, err := uuid.Parse(cmp.Or(request.After, uuid.Nil.String()))
	if err != nil {
		return page, domain.ErrBadCursor
	}
	paying := []billing.Payment{billing.PaymentProcessing, billing.PaymentSettled}
	if page.Items, err = b.Unfinished.Page(ctx, paying, after, request.Size+1); len(page.Items) > request.Size {
		page.Items, page.Last = page.Items[:request.Size], page.Items[request.Size-1].ID.String()
	}
	return page, err
}

// SetBuyerEmail gives an address to a payer for whom Stripe has no usable one, and lets the purchase go on.
func (b *Backlog) SetBuyerEmail(ctx context.Context, who organization.Principal, id uuid.UUID, rawEmail string) error {
	email, err := domain.ParseField("email", rawEmail, domain.ParseEmail)
	if err != nil {
		return err
	}
	return b.Log.weighty(ctx, who, "signup set-email "+string(email), func(ctx context.Context) (string, error) {
		if err := b.Safeguards.refuseOperator(ctx, who, email); err != nil {
			return "", err
		}
		signup, err := b.Signups.Lock(ctx, id)
		if err != nil || signup.Buyer() != "" || signup.HasOrganization() {
			return "", cmp.Or(ports.OrElse(err, nil), notFound("No signup with the ID %s lacks an address.", id))
		}
		signup.Email = email
		if err := b.Signups.Update(ctx, signup); err != nil {
			return "", err
		}
		return id.String(), b.SyncJobs.SyncSignup(ctx, id)
	})
}
