package tenant

import (
	"context"
	"slices"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Onboarding reads and advances the checklist. It implements ports.Checklist.
type Onboarding struct {
	Guard *Guard
	Store ports.Onboarding
	Now   ports.Clock
}

// Progress returns the current organisation's checklist.
func (o *Onboarding) Progress(ctx context.Context, who organization.Principal) (organization.Onboarding, error) {
	org, err := who.Require(organization.PermissionView)
	if err != nil {
		return organization.Onboarding{}, err
	}
	return o.Store.Get(ctx, org.ID)
}

// Complete marks one step done at a member's request.
func (o *Onboarding) Complete(
	ctx context.Context, who organization.Principal, rawStep string,
) (progress organization.Onboarding, err error) {
	edit := func(ctx context.Context, _ organization.Principal, org organization.Organization) error {
		step, err := domain.ParseField("step", rawStep, organization.ParseOnboardingStep)
		if err == nil {
			progress, err = o.advance(ctx, org.ID, step)
		}
		return err
	}
	err = o.Guard.Change(ctx, who, organization.PermissionSetUp, edit)
	return progress, err
}

// CompleteStep marks a step done, in the transaction that does the step's work.
// It locks the checklist itself, so a caller that changes nothing else needs no lock on the organisation.
func (o *Onboarding) CompleteStep(ctx context.Context, orgID uuid.UUID, step organization.OnboardingStep) error {
	_, err := o.advance(ctx, orgID, step)
	return err
}

func (o *Onboarding) advance(
	ctx context.Context, orgID uuid.UUID, step organization.OnboardingStep,
) (organization.Onboarding, error) {
	progress, err := o.Store.Lock(ctx, orgID)
	if err != nil || slices.Contains(progress.Completed, step) {
		return progress, err
	}
	progress.Complete(step, o.Now())
	return progress, o.Store.Save(ctx, orgID, progress)
}
