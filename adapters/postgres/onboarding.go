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
	return translate(o.q.SaveOnboarding(ctx, orgID, convertTexts[string](progress.Completed), nullable(progress.CompletedAt)))
}

func toOnboarding(row shareddb.SharedOnboardingProgress, err error) (domain.Onboarding, error) {
	return domain.Onboarding{Completed: convertTexts[domain.OnboardingStep](row.CompletedSteps), CompletedAt: orZero(row.CompletedAt)}, translate(err)
}
