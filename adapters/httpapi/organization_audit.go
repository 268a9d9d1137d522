package httpapi

import (
	"context"
	"strconv"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

func (s *server) ListAuditLog(
	ctx context.Context, in oapi.ListAuditLogRequestObject,
) (oapi.ListAuditLogResponseObject, error) {
	ctx, call := begin(ctx)
	p := in.Params
	filter := toAuditFilter(oapi.ExportAuditLogParams{
		Category: p.Category,
		ActorID:  p.ActorID,
		From:     p.From,
		Until:    p.Until,
	})
	page, err := s.Audit.Page(ctx, call.who, filter, orZero(p.Cursor), p.Limit)
	return oapi.ListAuditLog200JSONResponse(fromAuditPage(page)), err
}

func fromAuditPage(page domain.Page[organization.AuditEntry]) oapi.AuditPage {
	return oapi.AuditPage{Items: convertAll(page.Items, fromAuditEntry), NextCursor: optional(page.NextCursor())}
}

func toAuditFilter(p oapi.ExportAuditLogParams) organization.AuditFilter {
	return organization.AuditFilter{
		Category: organization.AuditCategory(orZero(p.Category)),
		AuthorID: orZero(p.ActorID),
		From:     orZero(p.From),
		Until:    orZero(p.Until),
	}
}

func fromAuditEntry(entry organization.AuditEntry) oapi.AuditEntry {
	return oapi.AuditEntry{
		ID:        strconv.FormatInt(entry.ID, 10),
		At:        toAPITime(entry.At),
		Category:  oapi.AuditCategory(entry.Action.Category()),
		Action:    string(entry.Action),
		Summary:   entry.Summary,
		Actor:     entry.By.Name,
		ActorName: optional(string(entry.By.FullName)),
		ActorID:   optional(entry.By.UserID),
		UserID:    optional(entry.UserID),
	}
}
