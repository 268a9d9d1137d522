// Package export gives an organisation its records, as files that a spreadsheet opens.
package export

import (
	"context"
	"io"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/app/throttle"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Service builds the files.
type Service struct {
	DB            ports.Transactions
	Organizations ports.Organizations
	Members       ports.Members
	Invitations   ports.Invitations
	AuditLog      ports.AuditLog
	Tenants       ports.Tenants
	History       ports.History
	Sheets        ports.SheetWriter
	Limiter       *throttle.Limiter
	// Turns bounds how many files are built at once, since each holds a connection for as long as it takes.
	Turns *throttle.Turns
	Now   ports.Clock
}

// File is built whole before any of it is sent, so that a failure is an error and never half a download, and a slow
// download holds no transaction. Its reader must close Content.
type File struct {
	Name    string
	Content io.ReadCloser
	Size    int64
}

// HistoryFile returns every entry of the audit log that matches, as CSV for a board's minutes.
func (s *Service) HistoryFile(
	ctx context.Context, who organization.Principal, filter organization.AuditFilter,
) (File, error) {
	if err := s.allow(ctx, who, organization.PermissionAudit); err != nil {
		return File{}, err
	}
	org, err := s.Organizations.Get(ctx, who.OrgID)
	if err != nil {
		return File{}, ports.OrElse(err, organization.ErrNoOrganization)
	}
	return s.spool(ctx, who, s.fileName("history", ".csv"), func(w io.Writer) error {
		return s.Sheets.WriteCSV(w, s.auditRows(ctx, org.ID, filter, forReading(org.Zone())))
	})
}

// ArchiveFile is WriteArchive, as a download.
func (s *Service) ArchiveFile(ctx context.Context, who organization.Principal) (File, error) {
	if err := s.allow(ctx, who, organization.PermissionExport); err != nil {
		return File{}, err
	}
	return s.spool(ctx, who, s.fileName("export", ".zip"), func(w io.Writer) error { return s.write(ctx, who, w) })
}

func (s *Service) spool(
	ctx context.Context, who organization.Principal, name string, write func(io.Writer) error,
) (File, error) {
	release, err := s.Turns.Take(ctx, who.OrgID)
	if err != nil {
		return File{}, err
	}
	defer release()
	content, size, err := s.Sheets.Spool(write)
	return File{Name: name, Content: content, Size: size}, err
}

// WriteArchive writes a zip of all that the current organisation has.
func (s *Service) WriteArchive(ctx context.Context, who organization.Principal, w io.Writer) error {
	if err := s.allow(ctx, who, organization.PermissionExport); err != nil {
		return err
	}
	return s.write(ctx, who, w)
}

// write reads one snapshot, so that the files agree with each other whatever is written meanwhile.
func (s *Service) write(ctx context.Context, who organization.Principal, w io.Writer) error {
	db := s.DB.ForOrg(who.OrgID)
	err := db.Snapshot(ctx, func(ctx context.Context) error {
		org, err := s.Organizations.Get(ctx, who.OrgID)
		if err != nil {
			return ports.OrElse(err, organization.ErrNoOrganization)
		}
		stored, err := s.Tenants.Open(ctx, org.Schema)
		if err != nil {
			return err
		}
		tables, err := stored.Tables(ctx)
		if err != nil {
			return err
		}
		workbooks, err := s.workbooks(ctx, org, stored, tables)
		if err != nil {
			return err
		}
		return s.Sheets.WriteArchive(w, s.Now(), append(s.sharedSheets(ctx, org), tables...), workbooks)
	})
	if err != nil {
		return err
	}
	entry := who.Did(organization.ActionExported, "Downloaded all of the association's records.")
	return db.Transact(ctx, func(ctx context.Context) error { return s.History.Record(ctx, who.OrgID, entry) })
}

func (s *Service) allow(ctx context.Context, who organization.Principal, permission organization.Permission) error {
	if _, err := who.Require(permission); err != nil {
		return err
	}
	return s.Limiter.Charge(ctx, who, books.FileLimits...)
}

func (s *Service) fileName(what, extension string) string {
	return "ledgeriq-" + what + "-" + s.Now().UTC().Format(time.DateOnly) + extension
}
