package organization

import (
	"slices"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// OnboardingStep is one item on a new association's checklist.
type OnboardingStep string

// The steps.
const (
	StepProfile      OnboardingStep = "profile"
	StepWorkspace    OnboardingStep = "workspace"
	StepInviteMember OnboardingStep = "invite_member"
	StepFirstAccount OnboardingStep = "first_workflow"
)

// OnboardingSteps lists the required steps, in order.
func OnboardingSteps() []OnboardingStep {
	return []OnboardingStep{StepProfile, StepWorkspace, StepInviteMember, StepFirstAccount}
}

// ParseOnboardingStep accepts the key of a required step.
func ParseOnboardingStep(raw string) (OnboardingStep, error) {
	if !slices.Contains(OnboardingSteps(), OnboardingStep(raw)) {
		return "", domain.Refuse("Choose one of the steps: profile, workspace, invite_member or first_workflow.")
	}
	return OnboardingStep(raw), nil
}

// Onboarding is an organisation's progress through the checklist.
type Onboarding struct {
	Completed []OnboardingStep
	// CompletedAt is zero until every step is done.
	CompletedAt time.Time
}

// Complete marks a step done. Doing so again changes nothing.
func (o *Onboarding) Complete(step OnboardingStep, now time.Time) {
	if slices.Contains(o.Completed, step) {
		return
	}
	o.Completed = append(o.Completed, step)
	if len(o.Completed) == len(OnboardingSteps()) {
		o.CompletedAt = now
	}
}
