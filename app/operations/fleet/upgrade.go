package fleet

import (
	"context"
	"errors"
	"slices"
	"sync"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Outcome is what came of a run.
type Outcome struct {
	Changed  int
	Failures []Failure
}

// Failure is a tenant that was left as it was.
type Failure struct {
	Org organization.Organization
	Err error
}

// Upgrade brings each tenant up to date in a transaction of its own, so a kill loses only those under way.
// It looks again until none is left but those that failed. progress is called by one goroutine at a time.
func (s *Service) Upgrade(
	ctx context.Context, parallel int, progress func(done, total int),
) (outcome Outcome, err error) {
	var (
		mu        sync.Mutex
		exclusive sync.RWMutex
		failed    = map[uuid.UUID]bool{}
	)
	for {
		behind, err := s.Behind(ctx)
		behind = slices.DeleteFunc(behind, func(org organization.Organization) bool { return failed[org.ID] })
		if err != nil || len(behind) == 0 {
			return outcome, err
		}
		total := outcome.Changed + len(outcome.Failures) + len(behind)
		queue := make(chan organization.Organization, len(behind))
		for _, org := range behind {
			queue <- org
		}
		close(queue)

		var workers sync.WaitGroup
		for range parallel {
			workers.Go(func() {
				for org := range queue {
					err := s.upgradeOrRetryAlone(ctx, &exclusive, org.ID)
					if ctx.Err() != nil {
						return
					}
					mu.Lock()
					if failed[org.ID] = err != nil; err != nil {
						outcome.Failures = append(outcome.Failures, Failure{org, err})
					} else {
						outcome.Changed++
					}
					progress(outcome.Changed+len(outcome.Failures), total)
					mu.Unlock()
				}
			})
		}
		workers.Wait()
	}
}

// upgradeOrRetryAlone upgrades a tenant in parallel with others. If it collides with one, it is tried again alone.
func (s *Service) upgradeOrRetryAlone(ctx context.Context, exclusive *sync.RWMutex, orgID uuid.UUID) error {
	exclusive.RLock()
	err := s.upgrade(ctx, orgID)
	exclusive.RUnlock()
	if !errors.Is(err, ports.ErrCollided) {
		return err
	}
	exclusive.Lock()
	defer exclusive.Unlock()
	return s.upgrade(ctx, orgID)
}

// upgrade reads the tenant's version under its lock, so that two runs at once apply nothing twice.
func (s *Service) upgrade(ctx context.Context, orgID uuid.UUID) error {
	return s.DB.Transact(ctx, func(ctx context.Context) error {
		org, err := s.Organizations.Lock(ctx, orgID)
		if err != nil {
			return ports.OrElse(err, nil)
		}
		sequence, err := s.Migrations.Published(ctx)
		if err != nil {
			return err
		}
		return s.Schemas.Upgrade(ctx, org, sequence)
	})
}
