// Package cleanup removes rows that have expired. No rule depends on it: each checks expiry as it reads.
package cleanup

import (
	"context"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/app/organization/backend"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

const (
	day = 24 * time.Hour
	// batch keeps each statement short, so that a backlog shrinks even if the job times out.
	batch = 1000
)

// Service is the scheduled clean-up.
type Service struct {
	Expired ports.Expired
	Feed    *backend.Feed
	Now     ports.Clock
}

// Run removes everything that is past its retention.
func (s *Service) Run(ctx context.Context) error {
	// Only an event with a position is deleted, and with no reader none would get one.
	if err := s.Feed.Place(ctx); err != nil {
		return err
	}
	now := s.Now()
	cutoffs := ports.Cutoffs{
		Counters:          now,
		Challenges:        now.Add(-day),
		Sessions:          now.Add(-identity.EndedSessionsKept),
		Activations:       now.Add(-7 * day),
		Invitations:       now.Add(-30 * day),
		KnownDevices:      now.Add(-identity.KnownDeviceLifetime),
		RememberedDevices: now,
		Visits:            now,
		Mail:              now.Add(-domain.MailKept),
		// Until then, a replayed code ends its session.
		AuthorizationCodes: now.Add(-day),
		ServiceTokens:      now,
		Events:             now.Add(-organization.EventsKept),
		// Stripe can send an event again for 30 days.
		BillingEvents:  now.Add(-45 * day),
		ExpiredSignups: now.Add(-operations.FunnelWindow),
		// Twice a token's life, in case a replica was slow to learn of the new key.
		SigningKeys: now.Add(-2 * identity.AccessTokenLifetime),
	}
	for {
		deleted, err := s.Expired.Delete(ctx, cutoffs, batch)
		if err != nil || deleted == 0 {
			return err
		}
	}
}
