package orgs

import (
	"context"
	"slices"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// CompleteStep marks a step of the checklist done, in the transaction that does its work.
func (b *Base) CompleteStep(ctx context.Context, tx ports.Tx, orgID uuid.UUID, step domain.OnboardingStep) (domain.Onboarding, error) {
	progress, err := tx.Onboarding.Lock(ctx, orgID)
	if err != nil || slices.Contains(progress.Completed, step) {
		return progress, err
	}
	progress.Complete(step, b.Now())
	return progress, tx.Onboarding.Save(ctx, orgID, progress)
}
