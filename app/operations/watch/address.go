package watch

import (
	"context"
	"errors"
	"fmt"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// repairAddresses brings addresses that an earlier release stored to the form in which they are now
// read, since their owners could not sign in otherwise. What it cannot repair, it reports.
func (s *Service) repairAddresses(ctx context.Context) error {
	return s.checkScope(ctx, operations.ScopeAddresses, func(ctx context.Context) ([]operations.Alert, error) {
		var alerts []operations.Alert
		users, err := s.Survey.UnusualAddresses(ctx)
		if err != nil {
			return nil, err
		}
		for _, user := range users {
			obstacle, err := s.repair(ctx, user)
			if err != nil {
				return nil, err
			}
			if obstacle != "" {
				alerts = append(alerts, operations.UnusableAddressAlert(user, obstacle))
			}
		}
		return alerts, nil
	})
}

// repair never merges two users: nothing shows that one person is both.
func (s *Service) repair(ctx context.Context, user identity.User) (obstacle string, err error) {
	clean, refusal := domain.ParseEmail(string(user.Email))
	switch {
	case refusal != nil:
		return "no such address can exist", nil //nolint:nilerr // The refusal is the finding.
	case clean == user.Email:
		return "", nil
	}
	if other, err := s.Users.Find(ctx, identity.ByEmail(clean)); !errors.Is(err, ports.ErrNotFound) {
		return fmt.Sprintf("it reads as %s, which is account %s", clean, other.ID), err
	}
	locked, err := s.Users.Lock(ctx, identity.ByEmail(user.Email))
	if err != nil {
		return "", ports.OrElse(err, nil)
	}
	locked.Email = clean
	if err := s.Users.Save(ctx, locked); err != nil {
		return "", err
	}
	s.Log.WarnContext(ctx, "repaired a stored address", "user", locked.ID)
	if locked.EmailVerified {
		return "", nil
	}
	// If they are a buyer, their first mail has probably not arrived.
	return "", s.Jobs.ResendActivation(ctx, clean)
}
