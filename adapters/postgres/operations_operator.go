package postgres

import (
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

type directory struct{ q *shareddb.Queries }

func (d directory) Organizations(ctx context.Context, words string) ([]organization.Organization, error) {
	rows, err := d.q.SearchOrganizations(ctx, words)
	return convertRows(rows, toOrganization), translate(err)
}

func (d directory) People(ctx context.Context, words string, limit int) ([]identity.User, error) {
	rows, err := d.q.SearchUsers(ctx, words, int32(limit))
	return convertRows(rows, toUser), translate(err)
}

func (d directory) Mail(ctx context.Context, to domain.Email, troubled bool, limit int) ([]ports.MailRecord, error) {
	rows, err := d.q.ListMail(ctx, string(to), troubled, int32(limit))
	return convertRows(rows, func(row shareddb.ListMailRow) ports.MailRecord {
		return ports.MailRecord{
			ID:        row.ID,
			To:        domain.Email(row.ToEmail),
			Template:  domain.MailTemplate(row.Template),
			Status:    row.Status,
			Attempts:  int(row.Attempts),
			LastError: orZero(row.LastError),
			QueuedAt:  row.CreatedAt,
			Link:      row.ExposedLink,
		}
	}), translate(err)
}

func (d directory) Backlog(ctx context.Context) (ports.Backlog, error) {
	row, err := d.q.GetBacklog(ctx)
	return ports.Backlog{
		Unprovisioned: int(row.Unprovisioned),
		MailWaiting:   int(row.MailWaiting),
		MailFailed:    int(row.MailFailed),
		Tenants:       int(row.Tenants),
	}, translate(err)
}

type operatorLog struct{ q *shareddb.Queries }

func (o operatorLog) Add(ctx context.Context, entry operations.OperatorEntry) error {
	return translate(o.q.AddOperatorEntry(ctx, shareddb.AddOperatorEntryParams(entry)))
}

func (o operatorLog) Latest(ctx context.Context, limit int) ([]operations.OperatorEntry, error) {
	rows, err := o.q.ListOperatorEntries(ctx, int32(limit))
	return convertRows(rows, func(row shareddb.SharedOperatorLog) operations.OperatorEntry {
		return operations.OperatorEntry{
			At:       row.At,
			Operator: row.Operator,
			Command:  row.Command,
			Subject:  row.Subject,
			Reason:   row.Reason,
		}
	}), translate(err)
}
