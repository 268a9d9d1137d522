package httpapi

import (
	"context"
	"strconv"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

func (s *server) ListAuditLog(
	ctx context.Context, in oapi.ListAuditLogRequestObject,
) (oapi.ListAuditLogResponseObject, error) {
	ctx, call := begin(ctx)
	p := in.Params
	filter := toFilter(oapi.ExportAuditLogParams{
		Category: p.Category,
		ActorID:  p.ActorID,
		From:     p.From,
		Until:    p.Until,
	})
	page, err := s.Audit.Page(ctx, call.who, filter, given(p.Cursor), p.Limit)
	return oapi.ListAuditLog200JSONResponse{
		Items:      convertAll(page.Items, fromEntry),
		NextCursor: optional(page.NextCursor()),
	}, err
}

func toFilter(p oapi.ExportAuditLogParams) organization.AuditFilter {
	return organization.AuditFilter{
		Category: organization.AuditCategory(given(p.Category)),
		ActorID:  given(p.ActorID),
		From:     given(p.From),
		Until:    given(p.Until),
	}
}

func fromEntry(entry organization.AuditEntry) oapi.AuditEntry {
	return oapi.AuditEntry{
		ID:       strconv.FormatInt(entry.ID, 10),
		At:       instant(entry.At),
		Category: oapi.AuditCategory(entry.Action.Category()),
		Action:   string(entry.Action),
		Summary:  entry.Summary,
		Actor:    entry.By.Name,
		ActorID:  optional(entry.By.UserID),
		UserID:   optional(entry.UserID),
	}
}
