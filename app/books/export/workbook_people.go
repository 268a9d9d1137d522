package export

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

func (r readable) people() ports.Worksheet {
	return ports.Worksheet{
		Name: "People",
		Columns: []ports.Column{
			text("Name", 28), text("Email", 34), text("Role", 16), moment("Joined"), moment("Term ends"),
			text("Acts for the treasurer", 22),
		},
		Rows: func(write writeRow) error {
			return each(r.members, func(m organization.Member) error {
				return write(string(m.FullName), string(m.Email), capitalised(m.Role.Label()), r.local(m.JoinedAt),
					r.local(m.EndsAt), yesOrNo(m.ActsForTreasurer))
			})
		},
	}
}

func (r readable) invitations(all []organization.Invitation) ports.Worksheet {
	return ports.Worksheet{
		Name: "Invitations",
		Columns: []ports.Column{
			text("Email", 34), text("Role", 16), moment("Sent"), moment("Expires"), moment("Term ends"),
		},
		Rows: func(write writeRow) error {
			return each(all, func(sent organization.Invitation) error {
				return write(string(sent.Email), capitalised(sent.Role.Label()), r.local(sent.SentAt),
					r.local(sent.ExpiresAt), r.local(sent.EndsAt))
			})
		},
	}
}

func (r readable) about(org organization.Organization, now time.Time) ports.Worksheet {
	fiscalYear := ""
	if org.FiscalYearStart > 0 {
		fiscalYear = org.FiscalYearStart.String()
	}
	return ports.Worksheet{
		Name: "Association",
		Columns: []ports.Column{
			text("Association", 34), text("Mailing address", 44), text("Fiscal year starts", 18), text("Plan", 14),
			text("Time zone of all times", 24), moment("Exported"),
		},
		Rows: func(write writeRow) error {
			return write(string(org.Name), string(org.Address), fiscalYear, org.Plan.Plan().Name, r.zone.String(),
				r.local(now))
		},
	}
}

func (s *Service) history(ctx context.Context, orgID uuid.UUID, r readable) ports.Worksheet {
	return ports.Worksheet{
		Name:    "History",
		Columns: []ports.Column{moment("When"), text("Name", 24), text("Who", 32), text("What happened", 90)},
		Rows: func(write writeRow) error {
			return s.eachEntry(ctx, orgID, organization.AuditFilter{}, func(e organization.AuditEntry) error {
				return write(r.local(e.At), string(e.By.FullName), e.By.Name, e.Summary)
			})
		},
	}
}
