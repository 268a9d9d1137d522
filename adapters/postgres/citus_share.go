package postgres

import (
	"context"
	"errors"
	"fmt"
	"sync"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// workerShares bounds the connections that each Citus worker's tenants hold at once.
// A worker that hangs then leaves the rest of the pool to the others.
type workerShares struct {
	size int
	// slots holds a channel for each worker, by its group ID.
	slots sync.Map
}

// workerTurn is one transaction's place in a worker's share. It travels in the context.
type workerTurn struct {
	shares       *workerShares
	held, wanted chan struct{}
}

type workerTurnKey struct{}

var errWorkerBusy = errors.New("the tenant's worker has its whole share of the connections")

// run calls transact, which learns its worker only once it has a connection. If that worker's share is taken,
// transact rolls back, and is called again after a wait that holds no connection.
func (s *workerShares) run(ctx context.Context, transact func(context.Context) error) error {
	turn := &workerTurn{shares: s}
	defer turn.release()
	ctx = context.WithValue(ctx, workerTurnKey{}, turn)
	for {
		if err := transact(ctx); !errors.Is(err, errWorkerBusy) {
			return err
		}
		select {
		case turn.wanted <- struct{}{}:
			turn.held = turn.wanted
		case <-ctx.Done():
			return domain.ErrUnavailable.Because(fmt.Errorf("%w: %w", errWorkerBusy, ctx.Err()))
		}
	}
}

// claimWorker takes a turn at once, or gives errWorkerBusy. Only a transaction from ForOrg needs one.
func claimWorker(ctx context.Context, group int32) error {
	turn, ok := ctx.Value(workerTurnKey{}).(*workerTurn)
	if !ok {
		return nil
	}
	slots, _ := turn.shares.slots.LoadOrStore(group, make(chan struct{}, turn.shares.size))
	if turn.wanted = slots.(chan struct{}); turn.wanted == turn.held {
		return nil
	}
	// The tenant may have been moved during the wait.
	turn.release()
	select {
	case turn.wanted <- struct{}{}:
		turn.held = turn.wanted
		return nil
	default:
		return errWorkerBusy
	}
}

func (t *workerTurn) release() {
	if t.held != nil {
		<-t.held
		t.held = nil
	}
}
