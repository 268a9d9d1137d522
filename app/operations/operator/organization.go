package operator

import (
	"cmp"
	"context"
	"fmt"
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
	Safeguards    *Safeguards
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

var errNoSuchOrg = notFound("There is no such association. It may have been purged.")

func logSubject(org organization.Summary) string { return fmt.Sprintf("%s (%s)", org.Name, org.ID) }

// change locks an organisation whose tenant is complete, runs edit, and logs the command.
func (o *Organizations) change(
	ctx context.Context, who organization.Principal, command string, id uuid.UUID,
	edit func(context.Context, organization.Organization) error,
) error {
	return o.Log.weighty(ctx, who, command, func(ctx context.Context) (string, error) {
		org, err := o.Organizations.Lock(ctx, id)
		if err != nil {
			return "", ports.OrElse(err, errNoSuchOrg)
		}
		if err := o.Safeguards.refuseOwnOrg(ctx, who, id); err != nil {
			return "", err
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
		if !org.SuspendedAt.IsZero() {
			return nil
		}
		org.SuspendedAt = o.Now()
		if err := o.Statuses.Save(ctx, who, org); err != nil {
			return err
		}
		const deed = "suspended it. Nobody can open it for now, and its records are kept"
		return o.Safeguards.tell(ctx, org.Summary, notice{deed: deed, to: theBoard})
	})
}

// Restore lifts a suspension.
func (o *Organizations) Restore(ctx context.Context, who organization.Principal, id uuid.UUID) error {
	return o.change(ctx, who, "org restore", id, func(ctx context.Context, org organization.Organization) error {
		if org.SuspendedAt.IsZero() {
			return operations.ErrNotSuspended
		}
		org.SuspendedAt = time.Time{}
		if err := o.Statuses.Save(ctx, who, org); err != nil {
			return err
		}
		return o.Safeguards.tell(ctx, org.Summary, notice{deed: "lifted its suspension", to: theBoard})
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
		if err := o.Statuses.SaveEdit(ctx, who, before, org); err != nil || org == before {
			return err
		}
		if _, mailed := organization.AccessLostMail(org, o.Statuses.Of(org.Summary)); mailed {
			return nil
		}
		deed := "given it full access until " + org.FormatTime(until)
		if until.IsZero() {
			deed = "taken back the free access that it had been given"
		}
		return o.Safeguards.tell(ctx, org.Summary, notice{deed: deed, to: thePayers})
	})
}

// LastDay reads the last day of a grant or a trial, and returns its end.
func (o *Organizations) LastDay(raw string) (time.Time, error) {
	return domain.ParseField("until", raw, func(raw string) (time.Time, error) {
		end, err := operations.ParseLastDay(raw, o.BillingNow())
		if err != nil {
			return end, err
		}
		// This catches a mistyped year.
		return organization.ParseEnd(end, o.BillingNow())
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
	email, err := domain.ParseField("email", rawEmail, domain.ParseEmail)
	if err != nil {
		return err
	}
	command := "org appoint " + string(email)
	return o.change(ctx, who, command, id, func(ctx context.Context, org organization.Organization) error {
		return o.appoint(ctx, who, org.Summary, email, domain.OccasionAppointment)
	})
}

// appoint needs the organisation locked.
func (o *Organizations) appoint(
	ctx context.Context, who organization.Principal, org organization.Summary, email domain.Email,
	occasion domain.Occasion,
) error {
	if err := o.Safeguards.refuseOperator(ctx, who, email); err != nil {
		return err
	}
	members, err := o.Safeguards.Members.Of(ctx, org.ID)
	if _, presides := thePresidents(members).WithEmail(email); err != nil || presides {
		return err
	}
	if err := o.Presidents.Appoint(ctx, who, org, email, occasion); err != nil {
		return err
	}
	return o.Safeguards.tell(ctx, org, notice{deed: "made " + string(email) + " its president", to: theRestOfTheBoard})
}
