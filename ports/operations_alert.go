package ports

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
)

// ActiveAlerts stores the alerts that have been raised. While an alert is active, the same one is not raised again.
// An alert can stay active after an operator has closed it.
type ActiveAlerts interface {
	// Record reports false, and only updates the wording, if the same alert is active.
	Record(ctx context.Context, alert operations.Alert, now time.Time) (bool, error)
	Active(ctx context.Context, scopes ...operations.AlertScope) ([]AlertRecord, error)
	// Resolve closes an alert whose cause has gone, and lets it be raised again.
	Resolve(ctx context.Context, id int64, now time.Time) error
}

// AlertLog is the alerts as operators see them.
type AlertLog interface {
	Get(ctx context.Context, id int64) (AlertRecord, error)
	// Page lists the newest first.
	Page(ctx context.Context, filter AlertFilter, page domain.PageRequest) (domain.Page[AlertRecord], error)
	CountOpen(ctx context.Context) (map[operations.Severity]int, error)
	// Close closes the alert, unless it is closed already. With mayReopen, the alert also stops being active.
	Close(ctx context.Context, id int64, operator string, mayReopen bool, now time.Time) error
}

// AlertFilter selects alerts. Its zero value selects every open one.
type AlertFilter struct {
	IncludeClosed bool
	OrgID         uuid.UUID
	Kinds         []operations.AlertKind
}

// AlertRecord is an alert that has been raised.
type AlertRecord struct {
	operations.Alert
	ID int64
	// OrgName is set only by AlertLog.Page.
	OrgName domain.Name
	// ClosedAt is zero while it is open.
	At, ClosedAt time.Time
	// ClosedBy is empty if it closed by itself.
	ClosedBy string
}
