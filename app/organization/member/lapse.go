package member

import (
	"context"
	"errors"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// lapseBatch is how many members one transaction removes, since it keeps the organisation locked.
const lapseBatch = 100

// Lapses is the scheduled work on memberships that have an end date. Access does not depend on it.
type Lapses struct {
	DB            ports.Transactions
	Registry      *Registry
	Organizations ports.Organizations
	Store         ports.Lapses
	Now           ports.Clock
}

// Record removes the members who have lapsed, and sends the reminders that are due.
func (l *Lapses) Record(ctx context.Context) error {
	due, err := l.Store.Due(ctx, l.Now().Add(organization.LapseNotice))
	// One failure does not stop the rest.
	for _, orgID := range due {
		err = errors.Join(err, l.recordIn(ctx, orgID))
	}
	return err
}

func (l *Lapses) recordIn(ctx context.Context, orgID uuid.UUID) (err error) {
	for more := true; more && err == nil; {
		err = l.DB.Transact(ctx, func(ctx context.Context) (err error) {
			more, err = l.recordBatch(ctx, orgID)
			return err
		})
	}
	return err
}

func (l *Lapses) recordBatch(ctx context.Context, orgID uuid.UUID) (more bool, _ error) {
	org, err := l.Organizations.Lock(ctx, orgID)
	if err != nil {
		return false, ports.OrElse(err, nil)
	}
	lapsed, err := l.Store.In(ctx, orgID, lapseBatch)
	if err != nil {
		return false, err
	}
	if len(lapsed) == 0 {
		return false, l.Registry.Remind(ctx, org)
	}
	for _, member := range lapsed {
		mail := domain.Mail{Template: domain.MailMembershipEnded, To: member.Email, OrgID: org.ID, OrgName: org.Name}
		if err := l.Registry.Mail.Add(ctx, mail); err != nil {
			return false, err
		}
	}
	return true, l.Registry.RemoveLapsed(ctx, org.Summary, lapsed)
}
