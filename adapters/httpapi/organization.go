package httpapi

import (
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
	"github.com/hoa-ledgeriq/ledgeriq/app/orgs"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

func (s *server) GetOrg(ctx context.Context, _ oapi.GetOrgRequestObject) (oapi.GetOrgResponseObject, error) {
	ctx, call := begin(ctx)
	details, err := s.Organizations.Get(ctx, call.actor)
	return oapi.GetOrg200JSONResponse(fromDetails(details)), err
}

func (s *server) UpdateOrg(ctx context.Context, in oapi.UpdateOrgRequestObject) (oapi.UpdateOrgResponseObject, error) {
	ctx, call := begin(ctx)
	details, err := s.Organizations.Update(ctx, call.actor, domain.OrgChange{
		Name: in.Body.Name, Address: in.Body.Address, TimeZone: in.Body.TimeZone, FiscalYearStart: in.Body.FiscalYearStartMonth, RequireMFA: in.Body.RequireMfa,
	})
	return oapi.UpdateOrg200JSONResponse(fromDetails(details)), err
}

func (s *server) CloseOrg(ctx context.Context, _ oapi.CloseOrgRequestObject) (oapi.CloseOrgResponseObject, error) {
	ctx, call := begin(ctx)
	return oapi.DoneResponse{}, s.Organizations.Close(ctx, call.actor)
}

func fromDetails(details orgs.Details) oapi.OrgDetails {
	org := details.Org
	reply := oapi.OrgDetails{
		ID:                   org.ID,
		Name:                 string(org.Name),
		Plan:                 oapi.PlanID(org.Plan),
		Status:               oapi.OrgStatus(details.Status),
		Role:                 oapi.Role(details.Role),
		Address:              string(org.Address),
		TimeZone:             org.TimeZone,
		FiscalYearStartMonth: int(org.FiscalYearStart),
		RequireMfa:           org.RequireMFA,
		Permissions:          convertTexts[string](details.Permissions()),
		GrantableRoles:       convertTexts[oapi.Role](details.Role.Grantable()),
		Counts:               oapi.OrgCounts{Members: details.Members, Units: details.Units, Accounts: details.Accounts},
	}
	if details.Handover != nil {
		reply.Handover = new(fromHandover(*details.Handover))
	}
	return reply
}
