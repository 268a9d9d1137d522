// Package onboarding tracks a new association's way through its checklist.
package onboarding

import (
	"context"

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
		if progress, err = tx.Onboarding.Lock(ctx, org.ID); err != nil {
			return err
		}
		progress.Complete(step, s.Now())
		return tx.Onboarding.Save(ctx, org.ID, progress)
	})
	return progress, err
}
