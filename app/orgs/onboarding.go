package orgs

import (
	"context"
	"slices"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Onboarding reads and advances the checklist.
type Onboarding struct{ *Base }

// Progress returns the checklist of the actor's organisation.
func (o *Onboarding) Progress(ctx context.Context, actor domain.Actor) (domain.Onboarding, error) {
	org, err := actor.Require(domain.PermissionView)
	if err != nil {
		return domain.Onboarding{}, err
	}
	return o.DB.Stores().Onboarding.Get(ctx, org.ID)
}

// Complete marks one step done by hand.
func (o *Onboarding) Complete(ctx context.Context, actor domain.Actor, rawStep string) (progress domain.Onboarding, err error) {
	err = o.Change(ctx, actor, domain.PermissionSetUp, func(tx ports.Tx, grant domain.Grant) error {
		step, err := domain.ParseField("step", rawStep, domain.ParseOnboardingStep)
		if err == nil {
			progress, err = o.CompleteStep(ctx, tx, grant.Org.ID, step)
		}
		return err
	})
	return progress, err
}

// CompleteStep marks a step of the checklist done, in the transaction that does its work.
// It locks the checklist itself, so a caller that changes nothing else needs no lock on the organisation.
func (b *Base) CompleteStep(ctx context.Context, tx ports.Tx, orgID uuid.UUID, step domain.OnboardingStep) (domain.Onboarding, error) {
	progress, err := tx.Onboarding.Lock(ctx, orgID)
	if err != nil || slices.Contains(progress.Completed, step) {
		return progress, err
	}
	progress.Complete(step, b.Now())
	return progress, tx.Onboarding.Save(ctx, orgID, progress)
}
