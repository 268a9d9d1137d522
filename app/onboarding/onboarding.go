// Package onboarding tracks a new association's way through its checklist.
package onboarding

import (
	"context"
	"slices"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Service reads and advances the checklist.
type Service struct {
	DB  ports.Database
	Now ports.Clock
}

// Progress returns the checklist of the actor's organisation.
func (s *Service) Progress(ctx context.Context, actor domain.Actor) (domain.Onboarding, error) {
	org, err := actor.Require(domain.PermissionView)
	if err != nil {
		return domain.Onboarding{}, err
	}
	return s.DB.Stores().Onboarding.Get(ctx, org.ID)
}

// Complete marks one step done.
func (s *Service) Complete(ctx context.Context, actor domain.Actor, rawStep string) (domain.Onboarding, error) {
	org, err := actor.Require(domain.PermissionSetUp)
	if err != nil {
		return domain.Onboarding{}, err
	}
	step, err := domain.ParseField("step", rawStep, domain.ParseOnboardingStep)
	if err != nil {
		return domain.Onboarding{}, err
	}

	var progress domain.Onboarding
	err = s.DB.Transact(ctx, func(tx ports.Tx) error {
		progress, err = s.Advance(ctx, tx, org.ID, step)
		return err
	})
	return progress, err
}

// Advance marks a step done, in the transaction that does its work.
func (s *Service) Advance(ctx context.Context, tx ports.Tx, orgID uuid.UUID, step domain.OnboardingStep) (domain.Onboarding, error) {
	progress, err := tx.Onboarding.Lock(ctx, orgID)
	if err != nil || slices.Contains(progress.Completed, step) {
		return progress, err
	}
	progress.Complete(step, s.Now())
	return progress, tx.Onboarding.Save(ctx, orgID, progress)
}
