package postgres

import (
	"context"
	"runtime"
	"sync"
	"sync/atomic"
	"time"
)

// batcher joins concurrent calls into one statement, since a round trip costs more than a row. It caches nothing:
// a call joins only a statement that has not been sent yet, so it sees every earlier commit.
// The statement must not wait for a row's lock, or one caller would hold up the others.
type batcher[In, Row any] struct {
	query func(context.Context, []In) ([]Row, error)
	// slots bounds the statements in flight. Calls are joined only while none is free.
	slots chan struct{}
	// busy is true if the last statement was shared.
	busy atomic.Bool

	mu   sync.Mutex
	open *batch[In, Row]
}

type batch[In, Row any] struct {
	inputs []In

	done chan struct{}
	rows []Row
	err  error
}

// slotWait keeps a few stalled connections from holding up every request.
const slotWait = 25 * time.Millisecond

func newBatcher[In, Row any](query func(context.Context, []In) ([]Row, error)) *batcher[In, Row] {
	return &batcher[In, Row]{query: query, slots: make(chan struct{}, max(1, runtime.GOMAXPROCS(0)/2))}
}

// do returns the rows of the whole batch, which its callers share. Each must pick out its own, and change none.
func (b *batcher[In, Row]) do(ctx context.Context, input In) ([]Row, error) {
	if _, err := Tx(ctx); err == nil {
		// A transaction runs alone: it must see its own writes, and other requests must not.
		rows, err := b.query(ctx, []In{input})
		return rows, translate(err)
	}
	joined, first := b.join(input)
	if first {
		b.send(ctx, joined)
		return joined.rows, translate(joined.err)
	}
	select {
	case <-joined.done:
		return joined.rows, translate(joined.err)
	case <-ctx.Done():
		return nil, translate(ctx.Err())
	}
}

func (b *batcher[In, Row]) join(input In) (joined *batch[In, Row], first bool) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if first = b.open == nil; first {
		b.open = &batch[In, Row]{done: make(chan struct{})}
	}
	b.open.inputs = append(b.open.inputs, input)
	return b.open, first
}

func (b *batcher[In, Row]) send(ctx context.Context, joined *batch[In, Row]) {
	defer close(joined.done)
	select {
	case b.slots <- struct{}{}:
		defer func() { <-b.slots }()
	case <-time.After(slotWait):
	}
	if b.busy.Load() {
		// Requests that are ready to run get the chance to join.
		runtime.Gosched()
	}
	b.mu.Lock()
	b.open = nil
	b.mu.Unlock()
	b.busy.Store(len(joined.inputs) > 1)

	// If the first caller disconnects, the statement must still answer the others.
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), finishTimeout)
	defer cancel()
	joined.rows, joined.err = b.query(ctx, joined.inputs)
}
