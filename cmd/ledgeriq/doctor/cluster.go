package doctor

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres"
	"github.com/hoa-ledgeriq/ledgeriq/cmd/ledgeriq/service"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
)

// examineCluster reports nothing for a database without Citus, unless DISTRIBUTE_TENANTS is set.
func examineCluster(ctx context.Context, d *service.Database, distribute bool) []operations.Finding {
	const subject = "citus"
	nodes, err := d.Placement.Nodes(ctx)
	switch {
	case errors.Is(err, operations.ErrNoCluster) && !distribute:
		return nil
	case errors.Is(err, operations.ErrNoCluster):
		return []operations.Finding{operations.Fault(subject, "DISTRIBUTE_TENANTS is set, but "+err.Error()+".",
			"Run CREATE EXTENSION citus on every node, or remove the setting.")}
	case err == nil:
		err = nodes.CheckPlaceable()
	}
	if err != nil {
		return []operations.Finding{operations.Fault(subject, "No tenant can be placed or migrated: "+err.Error()+".",
			"Start each node, let this role connect to it from the others, and add workers with citus_add_node.")}
	}

	var workers []string
	for _, node := range nodes {
		if node.TakesTenants || node.Tenants > 0 {
			workers = append(workers, fmt.Sprintf("%d on %s", node.Tenants, node.Address))
		}
	}
	findings := append([]operations.Finding{operations.Passed(subject, "Tenants: "+strings.Join(workers, ", "))},
		postgres.CheckCluster(ctx, d.Pool)...)
	switch waiting, err := d.Placement.OnCoordinator(ctx); {
	case err != nil:
		return append(findings, operations.Fault(subject, err.Error(), "Check DATABASE_URL."))
	case !distribute:
		return append(findings, operations.Warning(subject, "New tenants stay on the coordinator.",
			"Set DISTRIBUTE_TENANTS=true."))
	case len(waiting) > 0:
		return append(findings, operations.Warning(subject,
			fmt.Sprintf("Tenants that are still on the coordinator: %d.", len(waiting)), "Run `ledgeriq distribute`."))
	default:
		return findings
	}
}
