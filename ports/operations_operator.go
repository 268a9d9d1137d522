package ports

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

// Directory holds the operators' searches. Each list but Organizations is cut at its limit.
type Directory interface {
	// Organizations matches part of a name, or of any of an organisation's IDs, and lists the oldest first.
	Organizations(ctx context.Context, words string) ([]organization.Organization, error)
	// People matches part of an address, a name or an ID.
	People(ctx context.Context, words string, limit int) ([]identity.User, error)
	// Mail lists the newest first. With troubled, it lists only mail that is unsent after an attempt.
	Mail(ctx context.Context, to domain.Email, troubled bool, limit int) ([]MailRecord, error)
	Backlog(ctx context.Context) (Backlog, error)
}

// MailRecord is the delivery record of one mail.
type MailRecord struct {
	ID        uuid.UUID
	To        domain.Email
	Template  domain.MailTemplate
	Status    string
	Attempts  int
	LastError string
	QueuedAt  time.Time
	// Link is set only if the mailer exposes links.
	Link string
}

// Backlog counts paid purchases that have no tenant yet, unsent mail, and complete tenants.
type Backlog struct{ Unprovisioned, MailWaiting, MailFailed, Tenants int }

// OperatorLog records what operators do.
type OperatorLog interface {
	Add(ctx context.Context, entry operations.OperatorEntry) error
	// Latest lists the newest first.
	Latest(ctx context.Context, limit int) ([]operations.OperatorEntry, error)
}
