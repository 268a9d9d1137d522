// Package report says how the business stands.
package report

import (
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Service works out the figures of the console's overview and of `ledgeriq report`.
type Service struct {
	Figures         ports.Figures
	Now, BillingNow ports.Clock
}

// Get asks Stripe nothing.
func (s *Service) Get(ctx context.Context, who organization.Principal) (operations.Report, error) {
	if _, err := who.Require(organization.PermissionOperate); err != nil {
		return operations.Report{}, err
	}
	return s.current(ctx)
}

func (s *Service) current(ctx context.Context) (operations.Report, error) {
	billingNow := s.BillingNow()
	census, err := s.Figures.Census(ctx, s.Now(), billingNow)
	return census.Report(billingNow), err
}

// Note saves this month's figures. Run every hour, it leaves each month with those of its last hour.
func (s *Service) Note(ctx context.Context) error {
	report, err := s.current(ctx)
	if err != nil {
		return err
	}
	return s.Figures.Note(ctx, report.Months[len(report.Months)-1])
}
