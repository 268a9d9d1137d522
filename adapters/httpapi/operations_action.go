package httpapi

import (
	"context"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
	"github.com/hoa-ledgeriq/ledgeriq/app/identity/session"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

// act runs an operator's action, with the reason that came with it.
func act(generated context.Context, reason *string, action func(context.Context, organization.Principal) error) error {
	ctx, call := begin(generated)
	who, err := call.who.Because(orZero(reason))
	if err != nil {
		return err
	}
	return action(ctx, who)
}

func (s *server) StartVisit(
	ctx context.Context, in oapi.StartVisitRequestObject,
) (oapi.StartVisitResponseObject, error) {
	var tokens session.Tokens
	err := act(ctx, in.Body.Reason, func(ctx context.Context, who organization.Principal) (err error) {
		tokens, err = s.Console.Visits.Start(ctx, who, in.ID)
		return err
	})
	return oapi.StartVisit200JSONResponse(fromTokens(tokens)), err
}

func (s *server) EndVisit(ctx context.Context, in oapi.EndVisitRequestObject) (oapi.EndVisitResponseObject, error) {
	ctx, call := begin(ctx)
	return oapi.DoneResponse{}, s.Console.Visits.End(ctx, call.who, in.ID)
}

func (s *server) SuspendOrganization(
	ctx context.Context, in oapi.SuspendOrganizationRequestObject,
) (oapi.SuspendOrganizationResponseObject, error) {
	return oapi.DoneResponse{}, act(ctx, in.Body.Reason, func(ctx context.Context, who organization.Principal) error {
		return s.Console.Organizations.Suspend(ctx, who, in.ID)
	})
}

func (s *server) RestoreOrganization(
	ctx context.Context, in oapi.RestoreOrganizationRequestObject,
) (oapi.RestoreOrganizationResponseObject, error) {
	return oapi.DoneResponse{}, act(ctx, in.Body.Reason, func(ctx context.Context, who organization.Principal) error {
		return s.Console.Organizations.Restore(ctx, who, in.ID)
	})
}

func (s *server) GrantAccess(
	ctx context.Context, in oapi.GrantAccessRequestObject,
) (oapi.GrantAccessResponseObject, error) {
	return oapi.DoneResponse{}, act(ctx, in.Body.Reason, func(ctx context.Context, who organization.Principal) error {
		until, err := s.Console.Organizations.LastDay(in.Body.Until)
		if err != nil {
			return err
		}
		return s.Console.Organizations.Grant(ctx, who, in.ID, until, billing.PlanID(orZero(in.Body.PlanID)))
	})
}

func (s *server) RevokeGrant(
	ctx context.Context, in oapi.RevokeGrantRequestObject,
) (oapi.RevokeGrantResponseObject, error) {
	return oapi.DoneResponse{}, act(ctx, in.Body.Reason, func(ctx context.Context, who organization.Principal) error {
		return s.Console.Organizations.Grant(ctx, who, in.ID, time.Time{}, "")
	})
}

func (s *server) ExtendTrial(
	ctx context.Context, in oapi.ExtendTrialRequestObject,
) (oapi.ExtendTrialResponseObject, error) {
	return oapi.DoneResponse{}, act(ctx, in.Body.Reason, func(ctx context.Context, who organization.Principal) error {
		until, err := s.Console.Organizations.LastDay(in.Body.Until)
		if err != nil {
			return err
		}
		return s.Console.Billing.ExtendTrial(ctx, who, in.ID, until)
	})
}

func (s *server) MarkInvoicePaid(
	ctx context.Context, in oapi.MarkInvoicePaidRequestObject,
) (oapi.MarkInvoicePaidResponseObject, error) {
	return oapi.DoneResponse{}, act(ctx, in.Body.Reason, func(ctx context.Context, who organization.Principal) error {
		return s.Console.Billing.MarkPaid(ctx, who, in.ID, in.Body.Invoice)
	})
}

func (s *server) AppointPresident(
	ctx context.Context, in oapi.AppointPresidentRequestObject,
) (oapi.AppointPresidentResponseObject, error) {
	return oapi.DoneResponse{}, act(ctx, in.Body.Reason, func(ctx context.Context, who organization.Principal) error {
		return s.Console.Organizations.Appoint(ctx, who, in.ID, in.Body.Email)
	})
}

func (s *server) SyncOrganization(
	ctx context.Context, in oapi.SyncOrganizationRequestObject,
) (oapi.SyncOrganizationResponseObject, error) {
	reason := orZero(in.Body).Reason
	return oapi.DoneResponse{}, act(ctx, reason, func(ctx context.Context, who organization.Principal) error {
		return s.Console.Billing.Sync(ctx, who, in.ID)
	})
}
