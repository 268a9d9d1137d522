package postgres

import (
	"context"
	"encoding/json"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

type outbox struct{ q *shareddb.Queries }

// mailMetadata is the stored form of email_log.metadata. Waiting mail outlives a release, and may be sent
// by a replica of an earlier one, so a key never changes its meaning, and each new one is optional.
type mailMetadata struct {
	OrgName     string `json:"orgName,omitempty"`
	About       string `json:"about,omitempty"`
	From        string `json:"from,omitempty"`
	FromName    string `json:"fromName,omitempty"`
	Role        string `json:"role,omitempty"`
	When        string `json:"when,omitempty"`
	Amount      string `json:"amount,omitempty"`
	Paying      bool   `json:"paying,omitempty"`
	LinkSeconds int64  `json:"linkSeconds,omitempty"`
}

func metadataOf(mail domain.Mail) []byte {
	// Strings, booleans and integers always encode.
	metadata, _ := json.Marshal(mailMetadata{
		OrgName:     string(mail.OrgName),
		About:       mail.About,
		From:        mail.From,
		FromName:    string(mail.FromName),
		Role:        mail.Role,
		When:        mail.When,
		Amount:      mail.Amount,
		Paying:      mail.Paying,
		LinkSeconds: int64(mail.LinkLifetime.Seconds()),
	})
	return metadata
}

func (o outbox) Add(ctx context.Context, mail domain.Mail, sealedLink []byte, now time.Time) (bool, error) {
	var onceKey *string
	if mail.DedupKey != "" {
		onceKey = new(mail.DedupKey + " " + string(mail.To))
	}
	added, err := o.q.AddMail(ctx, shareddb.AddMailParams{
		ID:             mail.ID,
		ToEmail:        string(mail.To),
		Template:       string(mail.Template),
		Metadata:       metadataOf(mail),
		SealedLink:     sealedLink,
		CreatedAt:      now,
		OnceKey:        onceKey,
		OrganizationID: nullable(mail.OrgID),
	})
	return added == 1, translate(err)
}

func (outbox) LockWaiting(ctx context.Context, id uuid.UUID) (ports.WaitingMail, error) {
	row, err := inTx.LockWaitingMail(ctx, id)
	if err != nil {
		return ports.WaitingMail{}, translate(err)
	}
	var metadata mailMetadata
	err = json.Unmarshal(row.Metadata, &metadata)
	mail := domain.Mail{
		ID:           row.ID,
		Template:     domain.MailTemplate(row.Template),
		To:           domain.Email(row.ToEmail),
		OrgName:      domain.Name(metadata.OrgName),
		About:        metadata.About,
		From:         metadata.From,
		FromName:     domain.Name(metadata.FromName),
		Role:         metadata.Role,
		When:         metadata.When,
		Amount:       metadata.Amount,
		Paying:       metadata.Paying,
		LinkLifetime: time.Duration(metadata.LinkSeconds) * time.Second,
	}
	return ports.WaitingMail{
		Mail:        mail,
		SealedLink:  row.SealedLink,
		Unconfirmed: int(row.UnconfirmedAttempts),
		Bulk:        row.BulkOrganizationID != nil,
	}, err
}

func (o outbox) MarkSent(ctx context.Context, id uuid.UUID, exposedLink string, now time.Time) error {
	return translate(o.q.MarkMailSent(ctx, now, nullable(exposedLink), id))
}

func (o outbox) Revive(ctx context.Context, id uuid.UUID) (domain.MailTemplate, bool, error) {
	row, err := o.q.ReviveMail(ctx, id)
	return domain.MailTemplate(row.Template), row.Bulk, translate(err)
}

func (o outbox) MarkFailed(ctx context.Context, mail ports.WaitingMail, reason string, final bool) error {
	return translate(o.q.MarkMailFailed(ctx, shareddb.MarkMailFailedParams{
		ID: mail.ID, Reason: sanitizeText(reason), Final: final, UnconfirmedAttempts: int32(mail.Unconfirmed),
	}))
}
