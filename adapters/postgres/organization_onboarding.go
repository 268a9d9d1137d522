package postgres

import (
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

type onboarding struct{ q *shareddb.Queries }

func (o onboarding) Get(ctx context.Context, orgID uuid.UUID) (organization.Onboarding, error) {
	return toOnboarding(o.q.GetOnboarding(ctx, orgID))
}

func (onboarding) Lock(ctx context.Context, orgID uuid.UUID) (organization.Onboarding, error) {
	return toOnboarding(inTx.LockOnboarding(ctx, orgID))
}

func (o onboarding) Save(ctx context.Context, orgID uuid.UUID, progress organization.Onboarding) error {
	steps := convertTexts[string](progress.Completed)
	return translate(o.q.SaveOnboarding(ctx, orgID, steps, nullable(progress.CompletedAt)))
}

func toOnboarding(row shareddb.SharedOnboardingProgress, err error) (organization.Onboarding, error) {
	return organization.Onboarding{
		Completed:   convertTexts[organization.OnboardingStep](row.CompletedSteps),
		CompletedAt: orZero(row.CompletedAt),
	}, translate(err)
}
