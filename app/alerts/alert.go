// Package alerts raises to the operator what billing cannot decide for itself.
package alerts

import (
	"context"
	"log/slog"

	"github.com/hoa-ledgeriq/ledgeriq/app/outbox"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Service records alerts, logs them and mails them.
type Service struct {
	Outbox *outbox.Service
	// Operator is empty where alerts are not to be mailed.
	Operator domain.Email
	Now      ports.Clock
	Log      *slog.Logger
}

// Raise works in the caller's transaction, and describes the alerts that had not been raised before.
func (s *Service) Raise(ctx context.Context, tx ports.Tx, alerts ...domain.Alert) (fresh []string, err error) {
	for _, alert := range alerts {
		recorded, err := tx.Alerts.Record(ctx, alert, s.Now())
		if err != nil {
			return nil, err
		}
		if !recorded {
			continue
		}
		fresh = append(fresh, "alert: "+alert.Detail)
		s.Log.ErrorContext(ctx, "billing alert", "kind", alert.Kind, "organization", alert.OrgID, "detail", alert.Detail)
		if s.Operator != "" {
			if err := s.Outbox.Queue(ctx, tx, domain.Mail{Template: domain.MailOperatorAlert, To: s.Operator, About: alert.Detail}); err != nil {
				return nil, err
			}
		}
	}
	return fresh, nil
}
