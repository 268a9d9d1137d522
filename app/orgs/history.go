package orgs

import (
	"bytes"
	"cmp"
	"context"
	"io"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// History shows an organisation's audit log, and exports all that it has.
type History struct {
	*Base
	Sheets ports.Sheets
}

// Page returns part of the audit log.
func (h *History) Page(ctx context.Context, actor domain.Actor, filter domain.AuditFilter, cursor string, size *int) (domain.Page[domain.AuditEntry], error) {
	org, err := actor.Require(domain.PermissionAudit)
	page, pageErr := domain.ParsePageRequest(cursor, size)
	if err := cmp.Or(err, pageErr); err != nil {
		return domain.Page[domain.AuditEntry]{}, err
	}
	return h.DB.Stores().AuditLog.Page(ctx, org.ID, filter, page)
}

// Download is a file, built whole so that a failure is an error and never half a file.
type Download struct {
	Name    string
	Content []byte
}

func (h *History) download(what, extension string, content *bytes.Buffer) Download {
	return Download{Name: "ledgeriq-" + what + "-" + h.Now().UTC().Format(time.DateOnly) + extension, Content: content.Bytes()}
}

// CSV returns every entry of the audit log that matches.
func (h *History) CSV(ctx context.Context, client domain.Client, actor domain.Actor, filter domain.AuditFilter) (Download, error) {
	org, err := actor.Require(domain.PermissionAudit)
	if err == nil {
		err = h.Limiter.Charge(ctx, domain.FileCounters(client, actor)...)
	}
	var content bytes.Buffer
	if err == nil {
		err = h.Sheets.WriteCSV(&content, auditRows(ctx, h.DB.Stores(), org.ID, filter))
	}
	return h.download("history", ".csv", &content), err
}

// Export returns a zip of everything in the actor's organisation.
func (h *History) Export(ctx context.Context, client domain.Client, actor domain.Actor) (Download, error) {
	org, err := actor.Require(domain.PermissionExport)
	if err == nil {
		err = h.Limiter.Charge(ctx, domain.FileCounters(client, actor)...)
	}
	var content bytes.Buffer
	if err == nil {
		err = h.WriteExport(ctx, &content, actor.User.Agent(), org.ID)
	}
	return h.download("export", ".zip", &content), err
}

// WriteExport reads one snapshot, so that the files agree with each other whatever is written meanwhile.
func (h *History) WriteExport(ctx context.Context, w io.Writer, by domain.Agent, orgID uuid.UUID) error {
	err := h.DB.Snapshot(ctx, func(tx ports.Tx) error {
		org, err := tx.Organizations.Get(ctx, orgID)
		if err != nil {
			return ports.OrElse(err, domain.ErrNoOrganization)
		}
		books, err := tx.Tenants.Open(ctx, org.Schema)
		if err != nil {
			return err
		}
		tables, err := books.Tables(ctx)
		if err != nil {
			return err
		}
		return h.Sheets.WriteZip(w, h.Now(), append(sharedSheets(ctx, tx.Stores, org), tables...))
	})
	if err != nil {
		return err
	}
	return h.DB.Transact(ctx, func(tx ports.Tx) error {
		return h.Audit.Record(ctx, tx, orgID, by.Did(domain.ActionExported, "Downloaded all of the association's records."))
	})
}
