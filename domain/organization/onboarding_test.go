package organization_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

func TestOnboardingCompletesWhenEveryStepIsFirstDone(t *testing.T) {
	var progress organization.Onboarding
	for _, raw := range []string{"first_workflow", "profile", "profile", "workspace", "invite_member"} {
		assert.Zero(t, progress.CompletedAt, "before %s", raw)
		step, err := organization.ParseOnboardingStep(raw)
		require.NoError(t, err)
		progress.Complete(step, epoch)
	}
	progress.Complete(organization.StepProfile, epoch.Add(time.Hour))
	assert.Equal(t, epoch, progress.CompletedAt)
	assert.Len(t, progress.Completed, 4)
}

func TestAnUnknownOnboardingStepIsRefused(t *testing.T) {
	_, err := organization.ParseOnboardingStep("units")
	assert.ErrorIs(t, err, domain.ErrInvalidInput)
}
