package postgres

import (
	"context"
	"sync"

	"github.com/google/uuid"
)

// shares bounds the connections that each organisation holds at once. Its other requests wait here, holding none.
type shares struct {
	size int

	mu    sync.Mutex
	inUse map[uuid.UUID]*share
}

type share struct {
	slots chan struct{}
	// callers counts those who hold a slot or wait for one. The share is forgotten when none is left.
	callers int
}

// newShares gives each organisation a sixth of the pool, so that several can be blocked at once, as during a migration.
// Each gets at least two connections if the pool allows, so that an export does not block its other requests.
func newShares(poolSize int) *shares {
	return &shares{size: max(1, poolSize/6, min(2, poolSize/2)), inUse: map[uuid.UUID]*share{}}
}

func (s *shares) take(ctx context.Context, orgID uuid.UUID) (release func(), err error) {
	own := s.join(orgID)
	select {
	case own.slots <- struct{}{}:
		return func() { <-own.slots; s.leave(orgID) }, nil
	case <-ctx.Done():
		s.leave(orgID)
		return nil, ctx.Err()
	}
}

func (s *shares) join(orgID uuid.UUID) *share {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.inUse[orgID] == nil {
		s.inUse[orgID] = &share{slots: make(chan struct{}, s.size)}
	}
	s.inUse[orgID].callers++
	return s.inUse[orgID]
}

func (s *shares) leave(orgID uuid.UUID) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.inUse[orgID].callers--; s.inUse[orgID].callers == 0 {
		delete(s.inUse, orgID)
	}
}
