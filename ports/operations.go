package ports

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// Directory is what operators look through. Each list but Organizations is cut at its limit.
type Directory interface {
	// Organizations matches part of a name, or of any of an organisation's IDs, and lists the oldest first.
	Organizations(ctx context.Context, words string) ([]domain.Organization, error)
	// People matches part of an address, a name or an ID.
	People(ctx context.Context, words string, limit int) ([]domain.User, error)
	// Mail lists the newest first. With troubled, it lists only mail that is unsent after an attempt.
	Mail(ctx context.Context, to domain.Email, troubled bool, limit int) ([]MailRecord, error)
	Alerts(ctx context.Context, limit int) ([]AlertRecord, error)
	Backlog(ctx context.Context) (Backlog, error)
}

// MailRecord is what has come of one mail.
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

// AlertRecord is an alert, with when it was raised.
type AlertRecord struct {
	domain.Alert
	At time.Time
}

// Backlog counts what has been promised and not yet done.
type Backlog struct{ Unprovisioned, MailWaiting, MailFailed, Tenants int }

// OperatorLog records what operators do.
type OperatorLog interface {
	Add(ctx context.Context, entry domain.OperatorEntry) error
	// Latest lists the newest first.
	Latest(ctx context.Context, limit int) ([]domain.OperatorEntry, error)
}

// Secrets is everything stored sealed.
type Secrets interface {
	All(ctx context.Context) ([]domain.SealedSecret, error)
	// Replace does nothing if the secret has changed since it was read.
	Replace(ctx context.Context, secret domain.SealedSecret, resealed []byte) error
}

// FailedJobs is the background work that has failed at least once, and not succeeded since.
type FailedJobs interface {
	// List returns the oldest first.
	List(ctx context.Context, limit int) ([]FailedJob, error)
	// Retry makes a job due now, even one that was given up. It gives ErrNotFound for one that has not failed.
	Retry(ctx context.Context, id int64) error
}

// FailedJob is one of them.
type FailedJob struct {
	ID        int64
	Kind      string
	Attempts  int
	LastError string
	// NextTry is zero once it has been given up.
	NextTry time.Time
}

// TenantMigrations stores the sequence that builds a tenant.
type TenantMigrations interface {
	// Lock returns the sequence. It waits for tenants that are being built, and makes new ones wait for this transaction.
	Lock(ctx context.Context) (domain.TenantMigrations, error)
	Published(ctx context.Context) (domain.TenantMigrations, error)
	// Try builds a tenant from the sequence, and leaves no trace of it.
	Try(ctx context.Context, sequence domain.TenantMigrations) error
	Save(ctx context.Context, migration domain.TenantMigration) error
	// Withdraw removes one of the application's migrations, or reports false if any tenant has had it.
	Withdraw(ctx context.Context, version int64) (bool, error)
	// Behind lists the provisioned organisations that lack any published migration.
	Behind(ctx context.Context) ([]domain.Organization, error)
}

// Webhooks tells the accounting backend of changes.
type Webhooks interface {
	// Encode fixes an event's body, so that every attempt sends the same.
	Encode(event domain.Event) ([]byte, error)
	// Send fails unless the receiver accepts it.
	Send(ctx context.Context, id uuid.UUID, body []byte) error
}

// Monitor counts and traces what the service does. Each done must be called once.
type Monitor interface {
	// Request takes the route's pattern, never its path, and the caller's W3C traceparent, if any.
	Request(ctx context.Context, method, route, traceparent string) (_ context.Context, done func(status int, code string))
	Job(ctx context.Context, kind string) (_ context.Context, done func(error))
	Query(ctx context.Context, name string) (_ context.Context, done func(error))
	SignedIn(method string)
	MailFailed()
}
