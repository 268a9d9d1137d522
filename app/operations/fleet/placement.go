package fleet

import (
	"context"
	"errors"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Placement moves tenants from a Citus coordinator to its workers.
// Every tenant is built on the coordinator, so that a payer gets one even while a worker is down.
type Placement struct {
	DB            ports.Transactions
	Cluster       ports.Cluster
	Migrations    ports.TenantMigrations
	Organizations ports.Organizations
}

var errBehind = errors.New("it lacks a migration; run `ledgeriq migrate` first")

// Nodes describes the cluster, or gives operations.ErrNoCluster.
func (p *Placement) Nodes(ctx context.Context) (nodes operations.Nodes, err error) {
	err = p.DB.Transact(ctx, func(ctx context.Context) error {
		nodes, err = p.Cluster.Nodes(ctx)
		return err
	})
	return nodes, err
}

// OnCoordinator lists the organisations whose tenant has yet to be moved.
func (p *Placement) OnCoordinator(ctx context.Context) (ids []uuid.UUID, err error) {
	err = p.DB.Transact(ctx, func(ctx context.Context) error {
		ids, err = p.Cluster.OnCoordinator(ctx)
		return err
	})
	return ids, err
}

// Place moves one tenant, unless it is on a worker already, has been purged, or the database has no Citus.
func (p *Placement) Place(ctx context.Context, orgID uuid.UUID) error {
	if err := p.check(ctx); errors.Is(err, operations.ErrNoCluster) {
		return nil
	} else if err != nil {
		return err
	}
	_, _, err := p.move(ctx, orgID)
	return err
}

// PlaceAll moves the oldest tenants that are on the coordinator, up to limit, each in a transaction of its own.
// It goes on past a tenant that fails, but stops if the cluster does.
func (p *Placement) PlaceAll(
	ctx context.Context, limit int, progress func(done, total int),
) (outcome Outcome, err error) {
	if err := p.check(ctx); err != nil {
		return outcome, err
	}
	waiting, err := p.OnCoordinator(ctx)
	if err != nil {
		return outcome, err
	}
	waiting = waiting[:min(len(waiting), limit)]
	for i, id := range waiting {
		if org, moved, err := p.move(ctx, id); err != nil {
			if err := p.check(ctx); err != nil {
				return outcome, err
			}
			outcome.Failures = append(outcome.Failures, Failure{org, err})
		} else if moved {
			outcome.Changed++
		}
		progress(i+1, len(waiting))
	}
	return outcome, nil
}

// check comes before any lock, so that no tenant is kept waiting for a node that does not answer.
func (p *Placement) check(ctx context.Context) error {
	nodes, err := p.Nodes(ctx)
	if err != nil {
		return err
	}
	return nodes.CheckPlaceable()
}

func (p *Placement) move(ctx context.Context, orgID uuid.UUID) (org organization.Organization, moved bool, err error) {
	org.ID = orgID
	err = p.DB.TransactYielding(ctx, func(ctx context.Context) error {
		locked, err := p.Organizations.Lock(ctx, orgID)
		if err != nil {
			return ports.OrElse(err, nil)
		}
		org = locked
		sequence, err := p.Migrations.Published(ctx)
		if err != nil {
			return err
		}
		// The ledger's triggers work on a worker only in their current form.
		if pending, _ := sequence.Pending(org.SchemaVersion); len(pending) > 0 {
			return errBehind
		}
		moved, err = p.Cluster.Distribute(ctx, org.Schema)
		return err
	})
	return org, moved, err
}
