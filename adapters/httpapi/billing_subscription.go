package httpapi

import (
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
)

func (s *server) CreatePortalSession(
	ctx context.Context, _ oapi.CreatePortalSessionRequestObject,
) (oapi.CreatePortalSessionResponseObject, error) {
	ctx, call := begin(ctx)
	url, err := s.Subscription.Portal(ctx, call.who)
	return oapi.CreatePortalSession200JSONResponse{URL: url}, err
}

func (s *server) GetSubscription(
	ctx context.Context, _ oapi.GetSubscriptionRequestObject,
) (oapi.GetSubscriptionResponseObject, error) {
	ctx, call := begin(ctx)
	overview, err := s.Subscription.Overview(ctx, call.who)
	org, sub := overview.Access.Org, overview.Subscription
	return oapi.GetSubscription200JSONResponse{
		Plan:               oapi.PlanID(org.Plan),
		Status:             oapi.OrgStatus(overview.Access.Status),
		SubscriptionStatus: string(org.SubscriptionStatus),
		CurrentPeriodEnd:   optional(toAPITime(sub.PeriodEndsAt)),
		TrialEndsAt:        optional(toAPITime(sub.TrialEndsAt)),
		CancelAt:           optional(toAPITime(sub.CancelAt)),
		EndedAt:            optional(toAPITime(sub.EndedAt)),
		GraceEndsAt:        optional(toAPITime(overview.GraceEndsAt)),
		GrantedUntil:       optional(toAPITime(overview.GrantedUntil)),
		UnitsUsed:          overview.UnitsUsed,
		UnitLimit:          optional(org.Plan.Plan().UnitLimit),
		CanManage:          overview.CanManage,
		Payment:            optional(paymentByState[overview.Outstanding]),
		PaymentURL:         optional(overview.PaymentURL),
	}, err
}

var paymentByState = map[billing.InvoiceState]oapi.SubscriptionPayment{
	billing.InvoiceProcessing:  oapi.SubscriptionPaymentProcessing,
	billing.InvoiceDeclined:    oapi.SubscriptionPaymentFailed,
	billing.InvoiceOverdue:     oapi.SubscriptionPaymentFailed,
	billing.InvoiceNeedsAction: oapi.SubscriptionPaymentNeedsAction,
}
