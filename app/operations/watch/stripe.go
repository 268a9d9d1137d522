package watch

import (
	"context"
	"slices"

	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// reportStripe raises an alert for each request that Stripe has refused, and closes it once Stripe accepts one.
func (s *Service) reportStripe(ctx context.Context) error {
	if s.Stripe == nil {
		return nil
	}
	answers := s.Stripe.Drain()
	if len(answers) == 0 {
		return nil
	}
	return s.DB.Transact(ctx, func(ctx context.Context) error {
		active, err := s.ActiveAlerts.Active(ctx, operations.ScopeStripe)
		if err != nil {
			return err
		}
		var refused []operations.Alert
		for _, answer := range answers {
			i := slices.IndexFunc(active, func(record ports.AlertRecord) bool { return record.Same(answer.Alert()) })
			if answer.Reason != "" {
				refused = append(refused, answer.Alert())
			} else if i >= 0 {
				if err := s.ActiveAlerts.Resolve(ctx, active[i].ID, s.Now()); err != nil {
					return err
				}
			}
		}
		_, err = s.Alerter.Raise(ctx, refused...)
		return err
	})
}

// RetryStripe tries again what Stripe has refused, so that an alert closes without waiting for the next customer.
func (s *Service) RetryStripe(ctx context.Context) error {
	if s.Stripe == nil {
		return nil
	}
	active, err := s.ActiveAlerts.Active(ctx, operations.ScopeStripe)
	for _, record := range active {
		s.Stripe.Retry(ctx, record.Subject)
	}
	return err
}
