package service

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/oidc"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/seal"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/stripe"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/webauthn"
	"github.com/hoa-ledgeriq/ledgeriq/cmd/ledgeriq/settings"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// checkTimeout keeps one silent server from hiding the other findings.
const checkTimeout = 30 * time.Second

// Examine checks everything that the settings name, at once, and changes nothing.
func Examine(ctx context.Context, config settings.Settings) []domain.Finding {
	ctx, cancel := context.WithTimeout(ctx, checkTimeout)
	defer cancel()
	one := func(finding domain.Finding) []domain.Finding { return []domain.Finding{finding} }
	provider := func(subject, prefix string, registration *oidc.Config, open func(oidc.Config) *oidc.Provider) func() []domain.Finding {
		return func() []domain.Finding {
			if registration == nil {
				return one(domain.Fine(subject, "Not set up, and so not offered"))
			}
			return one(open(*registration).Check(ctx, subject, prefix, config.AppURL+"/api/auth/"+strings.ToLower(prefix)+"/callback"))
		}
	}
	checks := []func() []domain.Finding{
		func() []domain.Finding { return one(examineAddress(config)) },
		func() []domain.Finding { return examineDatabase(ctx, config) },
		func() []domain.Finding { return one(config.SMTP.Check(ctx)) },
		func() []domain.Finding {
			if config.Stripe == nil {
				return one(domain.Warning("stripe", "Billing is off, so nobody can buy.", "Set STRIPE_SECRET_KEY, and run `ledgeriq stripe setup`."))
			}
			return stripe.New(*config.Stripe).Check(ctx, settings.StripeWebhookURL(config.AppURL))
		},
		provider("google", "GOOGLE", config.Google, oidc.NewGoogle),
		provider("microsoft", "AZURE", config.Microsoft, oidc.NewMicrosoft),
		func() []domain.Finding { return one(webauthn.Check(config.WebAuthn, config.AppURL)) },
	}
	findings := make([][]domain.Finding, len(checks))
	var running sync.WaitGroup
	for i, check := range checks {
		running.Go(func() { findings[i] = check() })
	}
	running.Wait()
	return slices.Concat(findings...)
}

func examineAddress(config settings.Settings) domain.Finding {
	switch {
	case !strings.HasPrefix(config.AppURL, "https://"):
		return domain.Warning("address", config.AppURL+" is not https, so passwords and cookies travel in the clear.", "Put a proxy that ends TLS in front, and set APP_URL to its address.")
	case len(config.TrustedProxies) == 0:
		return domain.Warning("address", "No proxy is trusted, so all visitors share one rate limit.", "Set TRUSTED_PROXIES to the address of the proxy that ends TLS.")
	default:
		return domain.Fine("address", config.AppURL)
	}
}

func examineDatabase(ctx context.Context, config settings.Settings) []domain.Finding {
	d, err := Connect(ctx, config.Storage)
	if err != nil {
		return []domain.Finding{domain.Fault("database", err.Error(), "Check DATABASE_URL, and that the server takes connections from this host.")}
	}
	defer d.Close()
	findings := postgres.CheckServer(ctx, d.pool, d.pooled)
	if err := postgres.CheckMigrated(ctx, d.pool); err != nil {
		return append(findings, domain.Fault("migrations", err.Error(), "Run `ledgeriq migrate`."))
	}
	return append(findings, d.examineTenants(ctx), d.examineSecrets(ctx, config.EncryptionKeys), d.examineBacklog(ctx))
}

func (d *Database) examineTenants(ctx context.Context) domain.Finding {
	unpublished, err := d.Fleet.Unpublished(ctx)
	behind, behindErr := d.Fleet.Behind(ctx)
	switch err := errors.Join(err, behindErr); {
	case err != nil:
		return domain.Fault("migrations", err.Error(), "Correct TENANT_MIGRATIONS_DIR, then run `ledgeriq migrate`.")
	case len(unpublished) > 0:
		return domain.Fault("migrations", unpublished[0].Name+" is new or has changed.", "Run `ledgeriq migrate`.")
	case len(behind) > 0:
		return domain.Fault("migrations", fmt.Sprintf("Tenants that lack a migration: %d.", len(behind)), "Run `ledgeriq migrate`.")
	default:
		return domain.Fine("migrations", "The shared schema and every tenant are current")
	}
}

func (d *Database) examineSecrets(ctx context.Context, keys []string) domain.Finding {
	const subject = "encryption key"
	secrets, err := d.db.Stores().Secrets.All(ctx)
	all, allErr := seal.New(keys)
	first, firstErr := seal.New(keys[:1])
	if err := errors.Join(err, allErr, firstErr); err != nil {
		return domain.Fault(subject, err.Error(), "Check DATABASE_URL and ENCRYPTION_KEY.")
	}
	older := 0
	for _, secret := range secrets {
		owner := secret.Kind.Owner(secret.ID)
		if _, err := all.Open(secret.Sealed, owner); err != nil {
			return domain.Fault(subject, fmt.Sprintf("A stored %s does not open: %v.", secret.Kind, err), "Add the earlier key to ENCRYPTION_KEY, after the present one.")
		} else if _, err := first.Open(secret.Sealed, owner); err != nil {
			older++
		}
	}
	if older > 0 {
		return domain.Warning(subject, fmt.Sprintf("Secrets that still need an older key: %d.", older), "Run `ledgeriq keys rotate` before you remove it.")
	}
	return domain.Fine(subject, "The first key opens every stored secret")
}

func (d *Database) examineBacklog(ctx context.Context) domain.Finding {
	const subject, patience = "backlog", 2 * time.Minute
	state, err := d.state(ctx)
	switch {
	case err != nil:
		return domain.Fault(subject, err.Error(), "Run `ledgeriq migrate`.")
	case slices.Max(slices.Collect(maps.Values(state.JobLag))) > patience:
		return domain.Fault(subject, "Jobs have been due for minutes, and no worker has taken them.", "Run at least one `ledgeriq serve` without --only=http.")
	case state.Unprovisioned > 0:
		return domain.Warning(subject, fmt.Sprintf("Paid purchases with no tenant yet: %d.", state.Unprovisioned), "See `ledgeriq signup list` and `ledgeriq jobs list`.")
	case state.FailedJobs > 0:
		return domain.Warning(subject, fmt.Sprintf("Jobs that are failing: %d.", state.FailedJobs), "See `ledgeriq jobs list`.")
	default:
		return domain.Fine(subject, "No job is failing or overdue")
	}
}
