// Package operator is what the team that runs the service can do, and no member can.
// Everything here needs organization.PermissionOperate, and every change is written to the operators' log.
package operator

import (
	"context"
	"fmt"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Log is the operators' log.
type Log struct {
	DB      ports.Transactions
	Entries ports.OperatorLog
	Now     ports.Clock
}

func requireOperator(who organization.Principal) error {
	_, err := who.Require(organization.PermissionOperate)
	return err
}

// change runs edit, which returns what it was done to, and logs it in the same transaction.
func (l *Log) change(
	ctx context.Context, who organization.Principal, command string, edit func(context.Context) (string, error),
) error {
	if err := requireOperator(who); err != nil {
		return err
	}
	return l.DB.Transact(ctx, func(ctx context.Context) error {
		subject, err := edit(ctx)
		if err != nil {
			return err
		}
		return l.add(ctx, who, command, subject)
	})
}

// weighty is change, for an action that destroys something or gives access.
func (l *Log) weighty(
	ctx context.Context, who organization.Principal, command string, edit func(context.Context) (string, error),
) error {
	if err := who.RequireDeliberate(l.Now()); err != nil {
		return err
	}
	return l.change(ctx, who, command, edit)
}

// Add logs a change that has been made. It does so even if the command has been interrupted since.
func (l *Log) Add(ctx context.Context, who organization.Principal, command, subject string) error {
	if err := requireOperator(who); err != nil {
		return err
	}
	return l.add(context.WithoutCancel(ctx), who, command, subject)
}

func (l *Log) add(ctx context.Context, who organization.Principal, command, subject string) error {
	return l.Entries.Add(ctx, operations.OperatorEntry{
		At:       l.Now(),
		Operator: who.Name,
		Command:  command,
		Subject:  subject,
		Reason:   who.Reason,
	})
}

// Page lists what operators have done, newest first.
func (l *Log) Page(
	ctx context.Context, who organization.Principal, filter ports.LogFilter, page domain.PageRequest,
) (domain.Page[operations.OperatorEntry], error) {
	if err := requireOperator(who); err != nil {
		return domain.Page[operations.OperatorEntry]{}, err
	}
	return l.Entries.Page(ctx, filter, page)
}

func notFound(format string, args ...any) error {
	return domain.NewError(domain.KindNotFound, "not_found", fmt.Sprintf(format, args...))
}
