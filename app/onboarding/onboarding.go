// Package onboarding tracks a new association's way through its checklist.
package onboarding

import (
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/app/orgs"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Service reads and advances the checklist.
type Service struct{ Orgs *orgs.Base }

// Progress returns the checklist of the actor's organisation.
func (s *Service) Progress(ctx context.Context, actor domain.Actor) (domain.Onboarding, error) {
	org, err := actor.Require(domain.PermissionView)
	if err != nil {
		return domain.Onboarding{}, err
	}
	return s.Orgs.DB.Stores().Onboarding.Get(ctx, org.ID)
}

// Complete marks one step done by hand.
func (s *Service) Complete(ctx context.Context, actor domain.Actor, rawStep string) (progress domain.Onboarding, err error) {
	err = s.Orgs.Change(ctx, actor, domain.PermissionSetUp, func(tx ports.Tx, grant domain.Grant) error {
		step, err := domain.ParseField("step", rawStep, domain.ParseOnboardingStep)
		if err == nil {
			progress, err = s.Orgs.CompleteStep(ctx, tx, grant.Org.ID, step)
		}
		return err
	})
	return progress, err
}
