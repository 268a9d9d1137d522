package operator

import (
	"cmp"
	"context"
	"io"
	"slices"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

// Export writes what the organisation's own export would, in any status.
func (o *Organizations) Export(
	ctx context.Context, who organization.Principal, org organization.Summary, w io.Writer,
) error {
	if err := requireOperator(who); err != nil {
		return err
	}
	if !org.Provisioned() {
		return operations.ErrNotProvisioned
	}
	who = who.In(organization.Access{Membership: organization.Membership{Org: org}})
	if err := o.Exports.WriteArchive(ctx, who, w); err != nil {
		return err
	}
	return o.Log.Add(ctx, who, "org export", logSubject(org))
}

// CheckPurge refuses an organisation that anyone can use, or that Stripe may still bill.
func (o *Organizations) CheckPurge(org organization.Summary) error {
	if !org.Ended(o.BillingNow()) || !org.SubscriptionStatus.Ended() {
		return operations.ErrNotArchived
	}
	return nil
}

// Purge deletes an archived organisation, its schema and its history, for good. Its members can still sign in.
func (o *Organizations) Purge(ctx context.Context, who organization.Principal, id uuid.UUID) error {
	purge := func(ctx context.Context, org organization.Organization) error {
		if err := o.CheckPurge(org.Summary); err != nil {
			return err
		}
		renewals, err := o.Orders.Renewals(ctx, id)
		if err != nil || slices.ContainsFunc(renewals, billing.Signup.Undecided) {
			return cmp.Or(err, error(operations.ErrRenewalPending))
		}
		// The entry is deleted with the organisation. It is recorded for its webhook.
		entry := who.Did(organization.ActionOrgPurged, "Purged the association.")
		if err := o.History.Record(ctx, id, entry); err != nil {
			return err
		}
		return o.Schemas.Drop(ctx, org)
	}
	return o.DB.TransactYielding(ctx, func(ctx context.Context) error {
		return o.change(ctx, who, "org purge", id, purge)
	})
}
