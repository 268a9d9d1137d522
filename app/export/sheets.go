package export

import (
	"cmp"
	"context"
	"errors"
	"strconv"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// sharedSheets is the part of an export that lies outside the tenant's schema.
func sharedSheets(ctx context.Context, stores ports.Stores, org domain.Organization) []ports.Sheet {
	details := func(write func(...string) error) error {
		return errors.Join(
			write("id", "name", "address", "time_zone", "fiscal_year_start_month", "plan", "require_mfa"),
			write(org.ID.String(), string(org.Name), string(org.Address), org.TimeZone, strconv.Itoa(int(org.FiscalYearStart)), string(org.Plan), strconv.FormatBool(org.RequireMFA)),
		)
	}
	members := func(write func(...string) error) error {
		all, err := stores.Members.Of(ctx, org.ID)
		err = cmp.Or(err, write("user_id", "email", "full_name", "role", "joined_at"))
		for _, member := range all {
			err = cmp.Or(err, write(member.ID.String(), string(member.Email), string(member.FullName), string(member.Role), stamp(member.JoinedAt)))
		}
		return err
	}
	invitations := func(write func(...string) error) error {
		all, err := stores.Invitations.Of(ctx, org.ID)
		err = cmp.Or(err, write("email", "role", "sent_at", "expires_at"))
		for _, invitation := range all {
			err = cmp.Or(err, write(string(invitation.Email), string(invitation.Role), stamp(invitation.SentAt), stamp(invitation.ExpiresAt)))
		}
		return err
	}
	return []ports.Sheet{
		{Name: "organization", Rows: details},
		{Name: "members", Rows: members},
		{Name: "invitations", Rows: invitations},
		{Name: "audit_log", Rows: auditRows(ctx, stores, org.ID, domain.AuditFilter{}, forArchive)},
	}
}

// auditLayout is the columns of a sheet of history.
type auditLayout struct {
	header []string
	cells  func(domain.AuditEntry) []string
}

var forArchive = auditLayout{[]string{"at", "category", "action", "actor", "summary"}, func(e domain.AuditEntry) []string {
	return []string{stamp(e.At), string(e.Action.Category()), string(e.Action), e.By.Name, e.Summary}
}}

// forReading keeps the zone in a cell of its own, so that a spreadsheet takes the time as one.
func forReading(zone *time.Location) auditLayout {
	return auditLayout{[]string{"When", "Time zone", "Who", "What happened", "Category", "Reference"}, func(e domain.AuditEntry) []string {
		at := e.At.In(zone)
		return []string{at.Format(time.DateTime), at.Format("MST"), e.By.Name, e.Summary, string(e.Action.Category()), string(e.Action)}
	}}
}

func auditRows(ctx context.Context, stores ports.Stores, orgID uuid.UUID, filter domain.AuditFilter, layout auditLayout) ports.Rows {
	return func(write func(...string) error) error {
		err := write(layout.header...)
		for request := (domain.PageRequest{Size: domain.MaxPageSize}); err == nil; {
			var page domain.Page[domain.AuditEntry]
			page, err = stores.AuditLog.Page(ctx, orgID, filter, request)
			for _, entry := range page.Items {
				err = cmp.Or(err, write(layout.cells(entry)...))
			}
			if request.After = page.Last; request.After == "" {
				break
			}
		}
		return err
	}
}

func stamp(t time.Time) string { return t.UTC().Format(time.RFC3339) }
