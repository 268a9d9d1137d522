package postgres

import (
	"context"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

type expired struct{ q *shareddb.Queries }

func (e expired) Delete(ctx context.Context, before ports.Cutoffs, batch int) (int64, error) {
	var total int64
	for _, kind := range []struct {
		delete func(context.Context, time.Time, int32) (int64, error)
		cutoff time.Time
	}{
		{e.q.DeleteExpiredRateLimits, before.Counters},
		{e.q.DeleteExpiredAuthorizationCodes, before.AuthorizationCodes},
		{e.q.DeleteExpiredServiceTokens, before.ServiceTokens},
		{e.q.DeleteExpiredEvents, before.Events},
		{e.q.DeleteExpiredSessions, before.Sessions},
		{e.q.DeleteExpiredChallenges, before.Challenges},
		{e.q.DeleteUnusedKnownDevices, before.KnownDevices},
		{e.q.DeleteExpiredRememberedDevices, before.RememberedDevices},
		{e.q.DeleteExpiredInviteTokens, before.Activations},
		{e.q.DeleteExpiredInvitations, before.Invitations},
		{e.q.DeleteRetiredSigningKeys, before.SigningKeys},
		{e.q.DeleteExpiredStripeEvents, before.BillingEvents},
		{e.q.DeleteExpiredSignups, before.ExpiredSignups},
		{e.q.DeleteExpiredMail, before.Mail},
		{e.q.DeleteExpiredSupportVisits, before.Visits},
	} {
		deleted, err := kind.delete(ctx, kind.cutoff, int32(batch))
		if err != nil {
			return total, translate(err)
		}
		total += deleted
	}
	return total, nil
}
