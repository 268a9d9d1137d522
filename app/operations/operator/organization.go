package operator

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/app/books/export"
	"github.com/hoa-ledgeriq/ledgeriq/app/organization/provision"
	"github.com/hoa-ledgeriq/ledgeriq/app/organization/tenant"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Organizations is the operators' changes to an organisation.
type Organizations struct {
	DB            ports.Transactions
	Log           *Log
	Statuses      *tenant.Statuses
	Provisioner   *provision.Provisioner
	Presidents    *provision.Presidents
	Exports       *export.Service
	Organizations ports.Organizations
	Orders        ports.Orders
	Schemas       ports.Schemas
	History       ports.History
	Now           ports.Clock
	BillingNow    ports.Clock
}

func logSubject(org organization.Summary) string { return fmt.Sprintf("%s (%s)", org.Name, org.ID) }

// change locks an organisation whose tenant is complete, runs edit, and logs the command.
func (o *Organizations) change(
	ctx context.Context, who organization.Principal, command string, id uuid.UUID,
	edit func(context.Context, organization.Organization) error,
) error {
	return o.Log.change(ctx, who, command, func(ctx context.Context) (string, error) {
		org, err := o.Organizations.Lock(ctx, id)
		if err != nil {
			return "", ports.OrElse(err, notFound("That organisation has just been purged."))
		}
		if !org.Provisioned() {
			return "", operations.ErrNotProvisioned
		}
		return logSubject(org.Summary), edit(ctx, org)
	})
}

// Suspend shuts every member out. Billing goes on.
func (o *Organizations) Suspend(ctx context.Context, who organization.Principal, id uuid.UUID) error {
	return o.change(ctx, who, "org suspend", id, func(ctx context.Context, org organization.Organization) error {
		org.SuspendedAt = cmp.Or(org.SuspendedAt, o.Now())
		return o.Statuses.Save(ctx, who, org)
	})
}

// Restore lifts a suspension.
func (o *Organizations) Restore(ctx context.Context, who organization.Principal, id uuid.UUID) error {
	return o.change(ctx, who, "org restore", id, func(ctx context.Context, org organization.Organization) error {
		if org.SuspendedAt.IsZero() {
			return operations.ErrNotSuspended
		}
		org.SuspendedAt = time.Time{}
		return o.Statuses.Save(ctx, who, org)
	})
}

// Grant gives full access until a time, whatever billing says. The zero time takes that back.
// The plan may be empty, and can be set only where no subscription decides it.
func (o *Organizations) Grant(
	ctx context.Context, who organization.Principal, id uuid.UUID, until time.Time, plan billing.PlanID,
) error {
	command := "org grant" + grantFlags(until, plan)
	return o.change(ctx, who, command, id, func(ctx context.Context, before organization.Organization) error {
		if until.IsZero() && before.GrantedUntil.IsZero() {
			return notFound("It has no grant to take back.")
		}
		org := before
		org.GrantedUntil, org.Plan = until, cmp.Or(plan, org.Plan)
		if org.Plan != before.Plan && !org.SubscriptionStatus.Ended() {
			return operations.ErrPlanSetByStripe
		}
		return o.Statuses.SaveEdit(ctx, who, before, org)
	})
}

func grantFlags(until time.Time, plan billing.PlanID) string {
	flags := " --revoke"
	if !until.IsZero() {
		flags = " --until " + until.UTC().Format(time.DateOnly)
	}
	if plan != "" {
		flags += " --plan " + string(plan)
	}
	return flags
}

// Create builds a tenant that nobody has paid for. Once its grant ends it is archived, and can subscribe.
func (o *Organizations) Create(
	ctx context.Context, who organization.Principal, rawName, rawEmail string, plan billing.PlanID, until time.Time,
) (uuid.UUID, error) {
	var form domain.Validation
	name := domain.Parse(&form, "name", rawName, domain.ParseName)
	email := domain.Parse(&form, "email", rawEmail, domain.ParseEmail)
	if err := form.Err(); err != nil {
		return uuid.Nil, err
	}
	org := organization.New(name, plan)
	org.SubscriptionStatus, org.GrantedUntil = billing.SubscriptionCanceled, until
	command := "org create --email " + string(email) + grantFlags(until, plan)
	return org.ID, o.Log.change(ctx, who, command, func(ctx context.Context) (string, error) {
		if err := o.Statuses.Save(ctx, who, org); err != nil {
			return "", err
		}
		_, err := o.Provisioner.Build(ctx, who, org, email, domain.OccasionAppointment)
		return logSubject(org.Summary), err
	})
}

// Appoint makes someone president, a member or not. Any other president stays one until the board decides otherwise.
func (o *Organizations) Appoint(ctx context.Context, who organization.Principal, id uuid.UUID, rawEmail string) error {
	email, err := domain.ParseEmail(rawEmail)
	if err != nil {
		return err
	}
	command := "org appoint " + string(email)
	return o.change(ctx, who, command, id, func(ctx context.Context, org organization.Organization) error {
		return o.Presidents.Appoint(ctx, who, org.Summary, email, domain.OccasionAppointment)
	})
}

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
