package postgres

import (
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
)

const watchLock = migrationLock + 2

type survey struct{ q *shareddb.Queries }

func (survey) TryLock(ctx context.Context) (bool, error) {
	taken, err := inTx.TryWatchLock(ctx, watchLock)
	return taken, translate(err)
}

func (s survey) WaitingPayers(ctx context.Context) (operations.WaitingPayers, error) {
	unconfirmed, err := s.q.ListUnconfirmedPurchases(ctx)
	if err != nil {
		return operations.WaitingPayers{}, translate(err)
	}
	unprovisioned, err := s.q.ListUnbuiltPurchases(ctx)
	if err != nil {
		return operations.WaitingPayers{}, translate(err)
	}
	unusable, err := s.q.ListUnenteredOrganizations(ctx)
	return operations.WaitingPayers{
		Unconfirmed:   convertRows(unconfirmed, toUnconfirmedPurchase),
		Unprovisioned: convertRows(unprovisioned, toWaitingPurchase),
		Unusable:      convertRows(unusable, toUnusableOrg),
	}, translate(err)
}

func toUnconfirmedPurchase(row shareddb.ListUnconfirmedPurchasesRow) operations.WaitingPurchase {
	return toWaitingPurchase(shareddb.ListUnbuiltPurchasesRow(row))
}

func toWaitingPurchase(row shareddb.ListUnbuiltPurchasesRow) operations.WaitingPurchase {
	signup, _ := toSignup(row.SharedSignup, nil)
	return operations.WaitingPurchase{Signup: signup, Since: row.Since}
}

func toUnusableOrg(row shareddb.ListUnenteredOrganizationsRow) operations.UnusableOrg {
	return operations.UnusableOrg{
		Organization: toOrganization(row.SharedOrganization),
		HasSchema:    row.HasSchema,
		President:    domain.Email(row.President),
		AppointedAt:  row.AppointedAt,
		Mail: operations.MailDelivery{
			QueuedAt:  row.MailQueuedAt,
			Sent:      row.MailStatus == "sent",
			GivenUp:   row.MailStatus == "failed",
			LastError: row.MailError,
		},
	}
}

func (s survey) UnusualAddresses(ctx context.Context) ([]identity.User, error) {
	rows, err := s.q.ListUnusualAddresses(ctx)
	return convertRows(rows, toUser), translate(err)
}
