package httpapi

import (
	"context"
	"math"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
	"github.com/hoa-ledgeriq/ledgeriq/app/operations/operator"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

func (s *server) SearchOrganizations(
	ctx context.Context, in oapi.SearchOrganizationsRequestObject,
) (oapi.SearchOrganizationsResponseObject, error) {
	ctx, call := begin(ctx)
	request, err := domain.ParsePageRequest(orZero(in.Params.Cursor), in.Params.Limit)
	if err != nil {
		return nil, err
	}
	search := ports.OrgSearch{
		Words:  orZero(in.Params.Q),
		Status: organization.Status(orZero(in.Params.Status)),
		AtRisk: orZero(in.Params.AtRisk),
		ByName: orZero(in.Params.Sort) == "name",
	}
	page, err := s.Console.Browser.Organizations(ctx, call.who, search, request)
	return oapi.SearchOrganizations200JSONResponse{
		Items:      convertAll(page.Items, fromOrgRow),
		NextCursor: optional(page.NextCursor()),
		Total:      page.Total,
	}, err
}

func fromOrgRow(org operator.OrgRow) oapi.OperatorOrganization {
	return oapi.OperatorOrganization{
		ID:        org.ID,
		Name:      string(org.Name),
		Status:    oapi.OrgStatus(org.Status),
		Plan:      oapi.PlanID(org.Plan),
		CreatedAt: toAPITime(org.CreatedAt),
		President: optional(string(org.President)),
	}
}

func (s *server) InspectOrganization(
	ctx context.Context, in oapi.InspectOrganizationRequestObject,
) (oapi.InspectOrganizationResponseObject, error) {
	ctx, call := begin(ctx)
	look, err := s.Console.OrgLooks.Get(ctx, call.who, in.ID)
	return oapi.InspectOrganization200JSONResponse{
		ID:                 look.ID,
		Name:               string(look.Name),
		Status:             oapi.OrgStatus(look.Status),
		StatusReason:       look.StatusReason,
		Plan:               oapi.PlanID(look.Plan),
		CreatedAt:          toAPITime(look.CreatedAt),
		Address:            string(look.Address),
		SchemaName:         string(look.Schema),
		RequireMfa:         look.RequireMFA,
		GrantedUntil:       optionalTime(look.GrantedUntil),
		SupportAccessUntil: optionalTime(look.SupportUntil),
		Subscription:       fromBillingLook(look.Billing),
		Alerts:             convertAll(look.Alerts, fromAlert),
		MemberCount:        look.Members.Total,
		Members:            fromMemberPage(look.Members),
		History:            fromAuditPage(look.History),
		Mail:               fromMailPage(look.Mail),
	}, err
}

func fromBillingLook(sub *operator.BillingLook) *oapi.OperatorSubscription {
	if sub == nil {
		return nil
	}
	body := &oapi.OperatorSubscription{
		ID:             sub.ID,
		CustomerID:     sub.CustomerID,
		StripeURL:      optional(sub.DashboardURL),
		Status:         string(sub.Status),
		Plan:           oapi.PlanID(sub.Plan),
		Interval:       oapi.BillingInterval(sub.Interval),
		Collection:     oapi.Collection(sub.Collection),
		PeriodEndsAt:   optionalTime(sub.PeriodEndsAt),
		TrialEndsAt:    optionalTime(sub.TrialEndsAt),
		CancelAt:       optionalTime(sub.CancelAt),
		BillingEmail:   optional(string(sub.Customer.Email)),
		UnpaidInvoices: convertAll(sub.Unpaid, fromInvoice),
	}
	if sub.Recurring.Known() && !sub.Status.Ended() {
		body.MonthlyCents = new(int64(math.Round(sub.Recurring.MonthlyCents(sub.Customer.Discount))))
	}
	return body
}

func (s *server) InspectMembers(
	ctx context.Context, in oapi.InspectMembersRequestObject,
) (oapi.InspectMembersResponseObject, error) {
	ctx, call := begin(ctx)
	request, err := domain.ParsePageRequest(orZero(in.Params.Cursor), in.Params.Limit)
	if err != nil {
		return nil, err
	}
	page, err := s.Console.OrgLooks.MembersOf(ctx, call.who, in.ID, request)
	return oapi.InspectMembers200JSONResponse(fromMemberPage(page)), err
}

func fromMemberPage(page domain.Page[organization.Member]) oapi.OperatorMemberPage {
	items := convertAll(page.Items, func(member organization.Member) oapi.OperatorMember {
		return oapi.OperatorMember{
			UserID:    member.ID,
			Email:     string(member.Email),
			FullName:  string(member.FullName),
			Role:      oapi.Role(member.Role),
			Activated: member.EmailVerified,
			EndsAt:    optionalTime(member.EndsAt),
		}
	})
	return oapi.OperatorMemberPage{Items: items, NextCursor: optional(page.NextCursor())}
}

func (s *server) InspectHistory(
	ctx context.Context, in oapi.InspectHistoryRequestObject,
) (oapi.InspectHistoryResponseObject, error) {
	ctx, call := begin(ctx)
	request, err := domain.ParsePageRequest(orZero(in.Params.Cursor), in.Params.Limit)
	if err != nil {
		return nil, err
	}
	page, err := s.Console.OrgLooks.HistoryOf(ctx, call.who, in.ID, request)
	return oapi.InspectHistory200JSONResponse(fromAuditPage(page)), err
}

func (s *server) InspectMail(
	ctx context.Context, in oapi.InspectMailRequestObject,
) (oapi.InspectMailResponseObject, error) {
	ctx, call := begin(ctx)
	request, err := domain.ParsePageRequest(orZero(in.Params.Cursor), in.Params.Limit)
	if err != nil {
		return nil, err
	}
	page, err := s.Console.OrgLooks.MailOf(ctx, call.who, in.ID, request)
	return oapi.InspectMail200JSONResponse(fromMailPage(page)), err
}
