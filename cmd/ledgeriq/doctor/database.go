package doctor

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/jobs"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/seal"
	"github.com/hoa-ledgeriq/ledgeriq/cmd/ledgeriq/service"
	"github.com/hoa-ledgeriq/ledgeriq/cmd/ledgeriq/settings"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
)

func examineDatabase(ctx context.Context, config settings.Settings) []operations.Finding {
	d, err := service.Connect(ctx, config.Storage)
	if err != nil {
		return []operations.Finding{
			operations.Fault("database", err.Error(),
				"Check DATABASE_URL, and that the server takes connections from this host."),
		}
	}
	defer d.Close()
	findings := postgres.CheckServer(ctx, d.Pool, d.Server)
	if err := postgres.CheckMigrated(ctx, d.Pool); err != nil {
		return append(findings, operations.Fault("migrations", err.Error(), "Run `ledgeriq migrate`."))
	}
	findings = append(findings, examineCluster(ctx, d, config.DistributeTenants)...)
	return append(findings, postgres.CheckWhole(ctx, d.Pool), examineTenants(ctx, d),
		examineSecrets(ctx, d, config.EncryptionKeys), examineBacklog(ctx, d))
}

func examineTenants(ctx context.Context, d *service.Database) operations.Finding {
	unpublished, err := d.Fleet.Unpublished(ctx)
	behind, behindErr := d.Fleet.Behind(ctx)
	switch err := errors.Join(err, behindErr); {
	case err != nil:
		return operations.Fault("migrations", err.Error(),
			"Correct TENANT_MIGRATIONS_DIR, then run `ledgeriq migrate`.")
	case len(unpublished) > 0:
		return operations.Fault("migrations", unpublished[0].Name+" is new or has changed.", "Run `ledgeriq migrate`.")
	case len(behind) > 0:
		return operations.Fault("migrations", fmt.Sprintf("Tenants that lack a migration: %d.", len(behind)),
			"Run `ledgeriq migrate`.")
	default:
		return operations.Passed("migrations", "The shared schema and every tenant are current")
	}
}

func examineSecrets(ctx context.Context, d *service.Database, keys []string) operations.Finding {
	const subject = "encryption key"
	secrets, err := d.Stores.Secrets.All(ctx)
	all, allErr := seal.New(keys)
	first, firstErr := seal.New(keys[:1])
	if err := errors.Join(err, allErr, firstErr); err != nil {
		return operations.Fault(subject, err.Error(), "Check DATABASE_URL and ENCRYPTION_KEY.")
	}
	older := 0
	for _, secret := range secrets {
		owner := secret.Kind.Owner(secret.ID)
		if _, err := all.Open(secret.Sealed, owner); err != nil {
			return operations.Fault(subject, fmt.Sprintf("A stored %s does not open: %v.", secret.Kind, err),
				"Add the earlier key to ENCRYPTION_KEY, after the present one.")
		} else if _, err := first.Open(secret.Sealed, owner); err != nil {
			older++
		}
	}
	if older > 0 {
		return operations.Warning(subject, fmt.Sprintf("Secrets that still need an older key: %d.", older),
			"Run `ledgeriq keys rotate` before you remove it.")
	}
	return operations.Passed(subject, "The first key opens every stored secret")
}

func examineBacklog(ctx context.Context, d *service.Database) operations.Finding {
	const subject, maxJobLag = "backlog", 2 * time.Minute
	state, err := d.State(ctx)
	delete(state.JobLag, jobs.QueueBulkMail)
	switch {
	case err != nil:
		return operations.Fault(subject, err.Error(), "Run `ledgeriq migrate`.")
	case slices.Max(slices.Collect(maps.Values(state.JobLag))) > maxJobLag:
		return operations.Fault(subject, "Jobs have been due for minutes, and no worker has taken them.",
			"Run at least one `ledgeriq serve` without --only=http.")
	case state.OpenAlerts[operations.SeverityCritical] > 0:
		return operations.Warning(subject,
			fmt.Sprintf("Critical alerts that are open: %d.", state.OpenAlerts[operations.SeverityCritical]),
			"See `ledgeriq alerts`.")
	case state.Unprovisioned > 0:
		return operations.Warning(subject, fmt.Sprintf("Paid purchases with no tenant yet: %d.", state.Unprovisioned),
			"See `ledgeriq signup list` and `ledgeriq jobs list`.")
	case state.FailedJobs > 0:
		return operations.Warning(subject, fmt.Sprintf("Jobs that are failing: %d.", state.FailedJobs),
			"See `ledgeriq jobs list`.")
	default:
		return operations.Passed(subject, "No job is failing or overdue")
	}
}
