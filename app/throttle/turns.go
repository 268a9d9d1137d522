package throttle

import (
	"context"
	"fmt"
	"sync"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// Turns bounds how much of something costly is in use at once in this process: for each organisation, and in all.
// Callers wait for their turn, and one organisation's queue never stands in another's way.
type Turns struct {
	each int
	// all is nil if there is no bound on the total.
	all chan struct{}

	mu    sync.Mutex
	inUse map[uuid.UUID]*share
}

type share struct {
	slots chan struct{}
	// callers counts those who hold a slot or wait for one. The share is forgotten when none is left.
	callers int
}

// NewTurns puts no bound on the total if all is 0.
func NewTurns(each, all int) *Turns {
	t := &Turns{each: each, inUse: map[uuid.UUID]*share{}}
	if all > 0 {
		t.all = make(chan struct{}, all)
	}
	return t
}

// Take waits for a turn. It gives domain.ErrUnavailable if ctx ends first.
func (t *Turns) Take(ctx context.Context, orgID uuid.UUID) (release func(), err error) {
	own := t.join(orgID)
	if err := enter(ctx, own.slots); err != nil {
		t.leave(orgID)
		return nil, err
	}
	releaseOwn := func() { <-own.slots; t.leave(orgID) }
	if t.all == nil {
		return releaseOwn, nil
	}
	if err := enter(ctx, t.all); err != nil {
		releaseOwn()
		return nil, err
	}
	return func() { <-t.all; releaseOwn() }, nil
}

func enter(ctx context.Context, slots chan struct{}) error {
	select {
	case slots <- struct{}{}:
		return nil
	case <-ctx.Done():
		return domain.ErrUnavailable.Because(fmt.Errorf("wait behind other requests: %w", ctx.Err()))
	}
}

func (t *Turns) join(orgID uuid.UUID) *share {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.inUse[orgID] == nil {
		t.inUse[orgID] = &share{slots: make(chan struct{}, t.each)}
	}
	t.inUse[orgID].callers++
	return t.inUse[orgID]
}

func (t *Turns) leave(orgID uuid.UUID) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.inUse[orgID].callers--; t.inUse[orgID].callers == 0 {
		delete(t.inUse, orgID)
	}
}
