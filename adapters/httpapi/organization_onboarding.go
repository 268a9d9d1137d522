package httpapi

import (
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

func (s *server) GetOnboardingProgress(
	ctx context.Context, _ oapi.GetOnboardingProgressRequestObject,
) (oapi.GetOnboardingProgressResponseObject, error) {
	ctx, call := begin(ctx)
	progress, err := s.Onboarding.Progress(ctx, call.who)
	return oapi.GetOnboardingProgress200JSONResponse{ChecklistJSONResponse: fromOnboarding(progress)}, err
}

func (s *server) CompleteOnboardingStep(
	ctx context.Context, in oapi.CompleteOnboardingStepRequestObject,
) (oapi.CompleteOnboardingStepResponseObject, error) {
	ctx, call := begin(ctx)
	progress, err := s.Onboarding.Complete(ctx, call.who, string(in.Body.Step))
	return oapi.CompleteOnboardingStep200JSONResponse{ChecklistJSONResponse: fromOnboarding(progress)}, err
}

func fromOnboarding(progress organization.Onboarding) oapi.ChecklistJSONResponse {
	return oapi.ChecklistJSONResponse{
		CompletedSteps: convertTexts[oapi.OnboardingStep](progress.Completed),
		CompletedAt:    optional(toAPITime(progress.CompletedAt)),
		RequiredSteps:  convertTexts[oapi.OnboardingStep](organization.OnboardingSteps()),
	}
}
