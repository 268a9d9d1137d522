package httpapi

import (
	"bytes"
	"context"
	"mime"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
	"github.com/hoa-ledgeriq/ledgeriq/app/books/export"
)

func (s *server) ExportAuditLog(
	ctx context.Context, in oapi.ExportAuditLogRequestObject,
) (oapi.ExportAuditLogResponseObject, error) {
	ctx, call := begin(ctx)
	file, err := s.Export.HistoryFile(ctx, call.who, toAuditFilter(in.Params))
	return oapi.ExportAuditLog200TextCsvResponse{
		Body:          bytes.NewReader(file.Content),
		ContentLength: int64(len(file.Content)),
		Headers:       oapi.ExportAuditLog200ResponseHeaders(attachment(file)),
	}, err
}

func (s *server) ExportOrg(ctx context.Context, _ oapi.ExportOrgRequestObject) (oapi.ExportOrgResponseObject, error) {
	ctx, call := begin(ctx)
	file, err := s.Export.ArchiveFile(ctx, call.who)
	return oapi.ExportOrg200ApplicationZipResponse{
		Body:          bytes.NewReader(file.Content),
		ContentLength: int64(len(file.Content)),
		Headers:       attachment(file),
	}, err
}

func attachment(file export.File) oapi.ExportOrg200ResponseHeaders {
	return oapi.ExportOrg200ResponseHeaders{
		ContentDisposition: mime.FormatMediaType("attachment", map[string]string{"filename": file.Name}),
	}
}
