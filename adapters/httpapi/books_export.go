package httpapi

import (
	"context"
	"io"
	"mime"
	"net/http"
	"time"

	"github.com/gin-gonic/gin"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
	"github.com/hoa-ledgeriq/ledgeriq/app/books/export"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

// stallLimit is how long a download may go without the client taking any of it.
const stallLimit = 2 * time.Minute

func (s *server) ExportAuditLog(
	ctx context.Context, in oapi.ExportAuditLogRequestObject,
) (oapi.ExportAuditLogResponseObject, error) {
	file, err := download(ctx, func(ctx context.Context, who organization.Principal) (export.File, error) {
		return s.Export.HistoryFile(ctx, who, toAuditFilter(in.Params))
	})
	return oapi.ExportAuditLog200TextCsvResponse{
		Body:          file.Content,
		ContentLength: file.Size,
		Headers:       oapi.ExportAuditLog200ResponseHeaders(attachment(file)),
	}, err
}

func (s *server) ExportOrg(ctx context.Context, _ oapi.ExportOrgRequestObject) (oapi.ExportOrgResponseObject, error) {
	file, err := download(ctx, s.Export.ArchiveFile)
	return oapi.ExportOrg200ApplicationZipResponse{
		Body:          file.Content,
		ContentLength: file.Size,
		Headers:       attachment(file),
	}, err
}

// download builds a file with no deadline, since a large tenant could meet none. The work stops if the client leaves,
// and the reply if the client stalls. The generated code closes the file once it is sent.
func download(
	generated context.Context, build func(context.Context, organization.Principal) (export.File, error),
) (export.File, error) {
	ctx, call := begin(generated)
	ctx, cancel := context.WithCancel(context.WithoutCancel(ctx))
	defer cancel()
	defer context.AfterFunc(call.request.Context(), cancel)()

	defer saveMemory()()

	reply := http.NewResponseController(generated.(*gin.Context).Writer)
	// A deadline that has passed cannot be extended, so it is lifted first.
	_ = reply.SetWriteDeadline(time.Time{})
	file, err := build(ctx, call.who)
	if err != nil {
		_ = reply.SetWriteDeadline(time.Now().Add(stallLimit))
		return export.File{}, err
	}
	file.Content = pacedBody{ReadCloser: file.Content, reply: reply}
	return file, nil
}

// pacedBody gives the client more time with each piece that it takes.
type pacedBody struct {
	io.ReadCloser
	reply *http.ResponseController
}

func (b pacedBody) Read(p []byte) (int, error) {
	_ = b.reply.SetWriteDeadline(time.Now().Add(stallLimit))
	return b.ReadCloser.Read(p)
}

func attachment(file export.File) oapi.ExportOrg200ResponseHeaders {
	return oapi.ExportOrg200ResponseHeaders{
		ContentDisposition: mime.FormatMediaType("attachment", map[string]string{"filename": file.Name}),
	}
}
