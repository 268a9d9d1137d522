package postgres

import (
	"context"
	"math"
	"strconv"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

type auditLog struct{ q *shareddb.Queries }

func (a auditLog) Add(ctx context.Context, orgID uuid.UUID, entry organization.AuditEntry) error {
	return translate(a.q.AddAuditEntry(ctx, shareddb.AddAuditEntryParams{
		OrganizationID: orgID,
		At:             entry.At,
		Category:       string(entry.Action.Category()),
		Action:         string(entry.Action),
		Summary:        entry.Summary,
		Actor:          entry.By.Name,
		ActorName:      new(string(entry.By.FullName)),
		ActorID:        nullable(entry.By.UserID),
		UserID:         nullable(entry.UserID),
	}))
}

func (a auditLog) Page(
	ctx context.Context, orgID uuid.UUID, filter organization.AuditFilter, page domain.PageRequest,
) (_ domain.Page[organization.AuditEntry], err error) {
	before := int64(math.MaxInt64)
	if page.After != "" {
		if before, err = strconv.ParseInt(page.After, 10, 64); err != nil {
			return domain.Page[organization.AuditEntry]{}, domain.ErrBadCursor
		}
	}
	rows, err := a.q.ListAuditEntries(ctx, shareddb.ListAuditEntriesParams{
		OrganizationID: orgID,
		Before:         before,
		Category:       nullable(string(filter.Category)),
		ActorID:        nullable(filter.AuthorID),
		Since:          nullable(filter.From),
		Until:          nullable(filter.Until),
		Batch:          pageLimit(page),
	})
	return toPage(rows, page, func(row shareddb.ListAuditEntriesRow) (organization.AuditEntry, string) {
		return organization.AuditEntry{
			ID:      row.ID,
			At:      row.At,
			Action:  organization.AuditAction(row.Action),
			Summary: row.Summary,
			By: organization.Author{
				UserID: orZero(row.ActorID), Name: row.Actor, FullName: domain.Name(row.ActorName),
			},
			UserID: orZero(row.UserID),
		}, strconv.FormatInt(row.ID, 10)
	}), translate(err)
}
