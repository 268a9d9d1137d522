package postgres

import (
	"context"
	"strconv"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

type auditLog struct{ q *shareddb.Queries }

func (a auditLog) Add(ctx context.Context, orgID uuid.UUID, entries ...organization.AuditEntry) error {
	columns := shareddb.AddAuditEntriesParams{OrganizationID: orgID}
	for _, entry := range entries {
		columns.Ats = append(columns.Ats, entry.At)
		columns.Categories = append(columns.Categories, string(entry.Action.Category()))
		columns.Actions = append(columns.Actions, string(entry.Action))
		columns.Summaries = append(columns.Summaries, entry.Summary)
		columns.Actors = append(columns.Actors, entry.By.Name)
		columns.ActorNames = append(columns.ActorNames, string(entry.By.FullName))
		columns.ActorIds = append(columns.ActorIds, entry.By.UserID)
		columns.UserIds = append(columns.UserIds, entry.UserID)
	}
	return translate(a.q.AddAuditEntries(ctx, columns))
}

func (a auditLog) Page(
	ctx context.Context, orgID uuid.UUID, filter organization.AuditFilter, page domain.PageRequest,
) (domain.Page[organization.AuditEntry], error) {
	before, err := idBefore(page)
	if err != nil {
		return domain.Page[organization.AuditEntry]{}, err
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
