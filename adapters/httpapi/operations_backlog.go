package httpapi

import (
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

func (s *server) ListWaitingPurchases(
	ctx context.Context, in oapi.ListWaitingPurchasesRequestObject,
) (oapi.ListWaitingPurchasesResponseObject, error) {
	ctx, call := begin(ctx)
	request, err := domain.ParsePageRequest(orZero(in.Params.Cursor), in.Params.Limit)
	if err != nil {
		return nil, err
	}
	page, err := s.Console.Backlog.Purchases(ctx, call.who, request)
	return oapi.ListWaitingPurchases200JSONResponse{
		Items:      convertAll(page.Items, fromPurchase),
		NextCursor: optional(page.NextCursor()),
	}, err
}

func fromPurchase(signup billing.Signup) oapi.WaitingPurchase {
	return oapi.WaitingPurchase{
		ID:             signup.ID,
		CreatedAt:      toAPITime(signup.CreatedAt),
		Name:           string(signup.OrgName()),
		Email:          optional(string(signup.Buyer())),
		Payment:        string(signup.Payment),
		SubscriptionID: optional(signup.SubscriptionID),
	}
}

func (s *server) SetBuyerEmail(
	ctx context.Context, in oapi.SetBuyerEmailRequestObject,
) (oapi.SetBuyerEmailResponseObject, error) {
	return oapi.DoneResponse{}, act(ctx, in.Body.Reason, func(ctx context.Context, who organization.Principal) error {
		return s.Console.Backlog.SetBuyerEmail(ctx, who, in.ID, in.Body.Email)
	})
}

func (s *server) ListFailedJobs(
	ctx context.Context, in oapi.ListFailedJobsRequestObject,
) (oapi.ListFailedJobsResponseObject, error) {
	ctx, call := begin(ctx)
	request, err := domain.ParsePageRequest(orZero(in.Params.Cursor), in.Params.Limit)
	if err != nil {
		return nil, err
	}
	page, err := s.Console.Backlog.Jobs(ctx, call.who, request)
	return oapi.ListFailedJobs200JSONResponse{
		Items:      convertAll(page.Items, fromFailedJob),
		NextCursor: optional(page.NextCursor()),
	}, err
}

func fromFailedJob(job ports.FailedJob) oapi.FailedJob {
	return oapi.FailedJob{
		ID:        job.ID,
		Kind:      job.Kind,
		Attempts:  job.Attempts,
		NextTry:   optionalTime(job.NextTry),
		LastError: job.LastError,
	}
}

func (s *server) RetryJob(ctx context.Context, in oapi.RetryJobRequestObject) (oapi.RetryJobResponseObject, error) {
	reason := orZero(in.Body).Reason
	return oapi.DoneResponse{}, act(ctx, reason, func(ctx context.Context, who organization.Principal) error {
		return s.Console.Backlog.RetryJob(ctx, who, in.Number)
	})
}

func (s *server) ListMail(ctx context.Context, in oapi.ListMailRequestObject) (oapi.ListMailResponseObject, error) {
	ctx, call := begin(ctx)
	request, err := domain.ParsePageRequest(orZero(in.Params.Cursor), in.Params.Limit)
	if err != nil {
		return nil, err
	}
	page, err := s.Console.Backlog.Mail(ctx, call.who, orZero(in.Params.To), orZero(in.Params.Failed), request)
	return oapi.ListMail200JSONResponse(fromMailPage(page)), err
}

// fromMailPage leaves out any link, with which an operator could sign in as its reader.
func fromMailPage(page domain.Page[ports.MailRecord]) oapi.OperatorMailPage {
	items := convertAll(page.Items, func(mail ports.MailRecord) oapi.OperatorMail {
		return oapi.OperatorMail{
			ID:        mail.ID,
			To:        string(mail.To),
			Template:  string(mail.Template),
			Status:    mail.Status,
			Bounced:   mail.Bounced(),
			Attempts:  mail.Attempts,
			QueuedAt:  toAPITime(mail.QueuedAt),
			SentAt:    optionalTime(mail.SentAt),
			LastError: optional(mail.LastError),
		}
	})
	return oapi.OperatorMailPage{Items: items, NextCursor: optional(page.NextCursor())}
}

func (s *server) RetryMail(ctx context.Context, in oapi.RetryMailRequestObject) (oapi.RetryMailResponseObject, error) {
	reason := orZero(in.Body).Reason
	return oapi.DoneResponse{}, act(ctx, reason, func(ctx context.Context, who organization.Principal) error {
		return s.Console.Backlog.RetryMail(ctx, who, in.ID)
	})
}

func (s *server) ListOperatorLog(
	ctx context.Context, in oapi.ListOperatorLogRequestObject,
) (oapi.ListOperatorLogResponseObject, error) {
	ctx, call := begin(ctx)
	request, err := domain.ParsePageRequest(orZero(in.Params.Cursor), in.Params.Limit)
	if err != nil {
		return nil, err
	}
	filter := ports.LogFilter{SubjectID: orZero(in.Params.SubjectID), WithoutLooks: orZero(in.Params.WithoutLooks)}
	page, err := s.Console.Log.Page(ctx, call.who, filter, request)
	return oapi.ListOperatorLog200JSONResponse{
		Items:      convertAll(page.Items, fromOperatorEntry),
		NextCursor: optional(page.NextCursor()),
	}, err
}

func fromOperatorEntry(entry operations.OperatorEntry) oapi.OperatorLogEntry {
	return oapi.OperatorLogEntry{
		ID:       entry.ID,
		At:       toAPITime(entry.At),
		Operator: entry.Operator,
		Command:  entry.Command,
		Subject:  entry.Subject,
		Reason:   entry.Reason,
	}
}
