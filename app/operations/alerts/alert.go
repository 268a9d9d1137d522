// Package alerts tells the operator of what needs a person, and closes each alert when its cause has gone.
package alerts

import (
	"context"
	"fmt"
	"log/slog"
	"slices"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/app/outbox"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// maxPerMail keeps an outage that holds up many payers from filling a mailbox.
const maxPerMail = 20

// Service records alerts, logs them and mails them. It works in the caller's transaction.
type Service struct {
	ActiveAlerts ports.ActiveAlerts
	Mail         *outbox.Queue
	// Operator is empty where alerts are not to be mailed.
	Operator domain.Email
	Now      ports.Clock
	Log      *slog.Logger
}

// Raise implements ports.Alerter.
func (s *Service) Raise(ctx context.Context, alerts ...operations.Alert) (changes []string, err error) {
	var fresh []operations.Alert
	for _, alert := range alerts {
		recorded, err := s.ActiveAlerts.Record(ctx, alert, s.Now())
		if err != nil {
			return nil, err
		}
		if recorded {
			fresh, changes = append(fresh, alert), append(changes, "alert: "+alert.Detail)
			s.Log.ErrorContext(ctx, "billing alert", "kind", alert.Kind, "severity", alert.Kind.Severity(),
				"organization", alert.OrgID, "detail", alert.Detail)
		}
	}
	if len(fresh) == 0 || s.Operator == "" {
		return changes, nil
	}
	return changes, s.Mail.Add(ctx, domain.Mail{
		Template: domain.MailOperatorAlert,
		To:       s.Operator,
		About:    digest(fresh),
	})
}

// digest gives each alert a line of its own.
func digest(alerts []operations.Alert) string {
	var lines []string
	for _, alert := range alerts[:min(len(alerts), maxPerMail)] {
		detail := strings.Join(strings.Fields(alert.Detail), " ")
		lines = append(lines, fmt.Sprintf("%s (%s): %s %s", strings.ToUpper(string(alert.Kind.Severity())), alert.Kind,
			detail, alert.Kind.Action()))
	}
	if more := len(alerts) - maxPerMail; more > 0 {
		lines = append(lines, fmt.Sprintf("There are %d more.", more))
	}
	return strings.Join(lines, "\n")
}

// Replace implements ports.Alerter.
func (s *Service) Replace(
	ctx context.Context, scopes []operations.AlertScope, current ...operations.Alert,
) (changes []string, err error) {
	active, err := s.ActiveAlerts.Active(ctx, scopes...)
	if err != nil {
		return nil, err
	}
	changed := slices.Clone(current)
	for _, record := range active {
		if slices.ContainsFunc(current, record.Same) {
			changed = slices.DeleteFunc(changed, func(alert operations.Alert) bool { return alert == record.Alert })
			continue
		}
		if err := s.ActiveAlerts.Resolve(ctx, record.ID, s.Now()); err != nil {
			return nil, err
		}
		if record.ClosedAt.IsZero() {
			changes = append(changes,
				fmt.Sprintf("alert %d (%s): closed, as its cause has gone", record.ID, record.Kind))
			s.Log.InfoContext(ctx, "alert closed", "alert", record.ID, "kind", record.Kind)
		}
	}
	raised, err := s.Raise(ctx, changed...)
	return append(changes, raised...), err
}
