package export

import (
	"context"
	"strconv"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

type writeRow = func(cells ...string) error

// sharedSheets is the part of an export that lies outside the tenant's schema.
func (s *Service) sharedSheets(ctx context.Context, org organization.Organization) []ports.Sheet {
	details := func(write writeRow) error {
		err := write("id", "name", "address", "time_zone", "fiscal_year_start_month", "plan", "require_mfa")
		if err != nil {
			return err
		}
		return write(org.ID.String(), string(org.Name), string(org.Address), org.TimeZone,
			strconv.Itoa(int(org.FiscalYearStart)), string(org.Plan), strconv.FormatBool(org.RequireMFA))
	}
	members := func(write writeRow) error {
		all, err := s.Members.Of(ctx, org.ID)
		if err == nil {
			err = write("user_id", "email", "full_name", "role", "joined_at", "ends_at", "acts_for_treasurer")
		}
		for i := 0; i < len(all) && err == nil; i++ {
			m := all[i]
			err = write(m.ID.String(), string(m.Email), string(m.FullName), string(m.Role), timestamp(m.JoinedAt),
				timestamp(m.EndsAt), strconv.FormatBool(m.ActsForTreasurer))
		}
		return err
	}
	invitations := func(write writeRow) error {
		all, err := s.Invitations.Of(ctx, org.ID)
		if err == nil {
			err = write("email", "role", "sent_at", "expires_at", "ends_at")
		}
		for i := 0; i < len(all) && err == nil; i++ {
			sent := all[i]
			err = write(string(sent.Email), string(sent.Role), timestamp(sent.SentAt), timestamp(sent.ExpiresAt),
				timestamp(sent.EndsAt))
		}
		return err
	}
	return []ports.Sheet{
		{Name: "organization", Rows: details},
		{Name: "members", Rows: members},
		{Name: "invitations", Rows: invitations},
		{Name: "audit_log", Rows: s.auditRows(ctx, org.ID, organization.AuditFilter{}, forArchive)},
	}
}

// auditLayout is the columns of a sheet of history.
type auditLayout struct {
	header []string
	cells  func(organization.AuditEntry) []string
}

var forArchive = auditLayout{
	header: []string{"at", "category", "action", "actor", "summary", "actor_name"},
	cells: func(e organization.AuditEntry) []string {
		return []string{
			timestamp(e.At), string(e.Action.Category()), string(e.Action), e.By.Name, e.Summary, string(e.By.FullName),
		}
	},
}

// forReading keeps the time zone in a cell of its own, so that a spreadsheet reads the time as a time.
func forReading(zone *time.Location) auditLayout {
	return auditLayout{
		header: []string{"When", "Time zone", "Who", "What happened", "Category", "Reference", "Name"},
		cells: func(e organization.AuditEntry) []string {
			at, category := e.At.In(zone), string(e.Action.Category())
			return []string{
				at.Format(time.DateTime), at.Format("MST"), e.By.Name, e.Summary, category, string(e.Action),
				string(e.By.FullName),
			}
		},
	}
}

func (s *Service) auditRows(
	ctx context.Context, orgID uuid.UUID, filter organization.AuditFilter, layout auditLayout,
) ports.Rows {
	return func(write writeRow) error {
		if err := write(layout.header...); err != nil {
			return err
		}
		return s.eachEntry(ctx, orgID, filter, func(entry organization.AuditEntry) error {
			return write(layout.cells(entry)...)
		})
	}
}

func (s *Service) eachEntry(
	ctx context.Context, orgID uuid.UUID, filter organization.AuditFilter, visit func(organization.AuditEntry) error,
) error {
	for request := (domain.PageRequest{Size: domain.MaxPageSize}); ; {
		page, err := s.AuditLog.Page(ctx, orgID, filter, request)
		if err != nil {
			return err
		}
		if err := each(page.Items, visit); err != nil {
			return err
		}
		if request.After = page.Last; request.After == "" {
			return nil
		}
	}
}

// each stops at visit's first error.
func each[T any](items []T, visit func(T) error) error {
	for _, item := range items {
		if err := visit(item); err != nil {
			return err
		}
	}
	return nil
}

func timestamp(t time.Time) string {
	if t.IsZero() {
		return ""
	}
	return t.UTC().Format(time.RFC3339)
}
