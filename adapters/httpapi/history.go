package httpapi

import (
	"bytes"
	"context"
	"mime"
	"strconv"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
	"github.com/hoa-ledgeriq/ledgeriq/app/orgs"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

func (s *server) ListAuditLog(ctx context.Context, in oapi.ListAuditLogRequestObject) (oapi.ListAuditLogResponseObject, error) {
	ctx, call := begin(ctx)
	p := in.Params
	filter := toFilter(oapi.ExportAuditLogParams{Category: p.Category, ActorID: p.ActorID, From: p.From, Until: p.Until})
	page, err := s.History.Page(ctx, call.actor, filter, given(p.Cursor), p.Limit)
	return oapi.ListAuditLog200JSONResponse{Items: convertAll(page.Items, fromEntry), NextCursor: optional(page.NextCursor())}, err
}

func (s *server) ExportAuditLog(ctx context.Context, in oapi.ExportAuditLogRequestObject) (oapi.ExportAuditLogResponseObject, error) {
	ctx, call := begin(ctx)
	file, err := s.History.CSV(ctx, call.client, call.actor, toFilter(in.Params))
	return oapi.ExportAuditLog200TextCsvResponse{
		Body: bytes.NewReader(file.Content), ContentLength: int64(len(file.Content)), Headers: oapi.ExportAuditLog200ResponseHeaders(attachment(file)),
	}, err
}

func (s *server) ExportOrg(ctx context.Context, _ oapi.ExportOrgRequestObject) (oapi.ExportOrgResponseObject, error) {
	ctx, call := begin(ctx)
	file, err := s.History.Export(ctx, call.client, call.actor)
	return oapi.ExportOrg200ApplicationZipResponse{Body: bytes.NewReader(file.Content), ContentLength: int64(len(file.Content)), Headers: attachment(file)}, err
}

func attachment(file orgs.Download) oapi.ExportOrg200ResponseHeaders {
	return oapi.ExportOrg200ResponseHeaders{ContentDisposition: mime.FormatMediaType("attachment", map[string]string{"filename": file.Name})}
}

func toFilter(p oapi.ExportAuditLogParams) domain.AuditFilter {
	return domain.AuditFilter{Category: domain.AuditCategory(given(p.Category)), ActorID: given(p.ActorID), From: given(p.From), Until: given(p.Until)}
}

func fromEntry(entry domain.AuditEntry) oapi.AuditEntry {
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
