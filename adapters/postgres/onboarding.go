package postgres

import (
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

type onboarding struct{ q *shareddb.Queries }

func (o onboarding) Get(ctx context.Context, orgID uuid.UUID) (domain.Onboarding, error) {
	return toOnboarding(o.q.GetOnboarding(ctx, orgID))
}

func (o onboarding) Lock(ctx context.Context, orgID uuid.UUID) (domain.Onboarding, error) {
	return toOnboarding(o.q.LockOnboarding(ctx, orgID))
}

func (o onboarding) Save(ctx context.Context, orgID uuid.UUID, progress domain.Onboarding) error {
	steps := make([]string, len(progress.Completed))
	for i, step := range progress.Completed {
		steps[i] = string(step)
	}
	return translate(o.q.SaveOnboarding(ctx, orgID, steps, nullable(progress.CompletedAt)))
}

func toOnboarding(row shareddb.SharedOnboardingProgress, err error) (domain.Onboarding, error) {
	progress := domain.Onboarding{CompletedAt: orZero(row.CompletedAt)}
	for _, step := range row.CompletedSteps {
		progress.Completed = append(progress.Completed, domain.OnboardingStep(step))
	}
	return progress, translate(err)
}
