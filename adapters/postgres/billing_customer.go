package postgres

import (
	"context"
	"encoding/json"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

type customers struct{ q *shareddb.Queries }

func (c customers) Take(ctx context.Context, orgID, turnID uuid.UUID, now, until time.Time) (bool, error) {
	taken, err := c.q.TakeTurn(ctx, shareddb.TakeTurnParams{
		OrganizationID: orgID, TurnID: turnID, Now: now, Until: until,
	})
	return taken == 1, translate(err)
}

func (c customers) End(ctx context.Context, orgID, turnID uuid.UUID) error {
	return translate(c.q.EndTurn(ctx, orgID, turnID))
}

func (c customers) Get(ctx context.Context, orgID uuid.UUID) (billing.CustomerRecord, error) {
	row, err := c.q.GetCustomer(ctx, orgID)
	return billing.CustomerRecord{
		Customer: billing.Customer{
			ID:    row.StripeCustomerID,
			Email: domain.Email(row.Email),
			Method: billing.PaymentMethod{
				ID:        row.MethodID,
				Type:      row.MethodType,
				Brand:     row.MethodBrand,
				Last4:     row.MethodLast4,
				ExpiresAt: orZero(row.MethodExpiresAt),
			},
			Discount: billing.Discount{PercentOff: row.PercentOff, CentsOff: row.CentsOff},
		},
		Next: billing.Amount{Cents: row.NextCents, Currency: row.NextCurrency},
		Sent: billing.Contact{
			Name:    domain.Name(row.SentName),
			Address: domain.Address(row.SentAddress),
			Email:   domain.Email(row.SentEmail),
		},
		ChosenEmail: domain.Email(row.ChosenEmail),
		ResumedWith: row.ResumedWith,
		EmailErased: row.EmailErased,
	}, ports.OrElse(translate(err), nil)
}

func (c customers) Save(ctx context.Context, orgID uuid.UUID, record billing.CustomerRecord) error {
	return translate(c.q.SaveCustomer(ctx, shareddb.SaveCustomerParams{
		OrganizationID:   orgID,
		StripeCustomerID: record.ID,
		Email:            string(record.Email),
		ChosenEmail:      string(record.ChosenEmail),
		SentName:         string(record.Sent.Name),
		SentAddress:      string(record.Sent.Address),
		SentEmail:        string(record.Sent.Email),
		MethodID:         record.Method.ID,
		MethodType:       record.Method.Type,
		MethodBrand:      record.Method.Brand,
		MethodLast4:      record.Method.Last4,
		MethodExpiresAt:  nullable(record.Method.ExpiresAt),
		ResumedWith:      record.ResumedWith,
		NextCents:        record.Next.Cents,
		NextCurrency:     record.Next.Currency,
		PercentOff:       record.Discount.PercentOff,
		CentsOff:         record.Discount.CentsOff,
		EmailErased:      record.EmailErased,
	}))
}

func (c customers) MarkSynced(ctx context.Context, orgID uuid.UUID, now time.Time) error {
	return translate(c.q.MarkCustomerSynced(ctx, now, orgID))
}

func (c customers) Stale(ctx context.Context, since time.Time, among ...uuid.UUID) ([]uuid.UUID, error) {
	orgIDs, err := c.q.ListStaleCustomers(ctx, among, since)
	return orgIDs, translate(err)
}

// storedInvoice is an item of billing_customers.invoices. A key never changes its meaning.
type storedInvoice struct {
	ID       string    `json:"id"`
	Number   string    `json:"number"`
	IssuedAt time.Time `json:"issuedAt"`
	DueAt    time.Time `json:"dueAt,omitzero"`
	Cents    int64     `json:"cents"`
	Currency string    `json:"currency"`
	Status   string    `json:"status"`
	URL      string    `json:"url"`
	PDFURL   string    `json:"pdfUrl"`
}

func (c customers) Invoices(ctx context.Context, orgID uuid.UUID) ([]billing.IssuedInvoice, error) {
	encoded, err := c.q.GetInvoices(ctx, orgID)
	if err != nil {
		return nil, translate(err)
	}
	var stored []storedInvoice
	err = json.Unmarshal(encoded, &stored)
	return convertRows(stored, func(row storedInvoice) billing.IssuedInvoice {
		return billing.IssuedInvoice{
			ID:       row.ID,
			Number:   row.Number,
			IssuedAt: row.IssuedAt,
			DueAt:    row.DueAt,
			Amount:   billing.Amount{Cents: row.Cents, Currency: row.Currency},
			Status:   row.Status,
			URL:      row.URL,
			PDFURL:   row.PDFURL,
		}
	}), err
}

func (c customers) SaveInvoices(ctx context.Context, orgID uuid.UUID, invoices []billing.IssuedInvoice) error {
	encoded, err := json.Marshal(convertRows(invoices, func(invoice billing.IssuedInvoice) storedInvoice {
		return storedInvoice{
			ID:       invoice.ID,
			Number:   invoice.Number,
			IssuedAt: invoice.IssuedAt,
			DueAt:    invoice.DueAt,
			Cents:    invoice.Amount.Cents,
			Currency: invoice.Amount.Currency,
			Status:   invoice.Status,
			URL:      invoice.URL,
			PDFURL:   invoice.PDFURL,
		}
	}))
	if err != nil {
		return err
	}
	return translate(c.q.SaveInvoices(ctx, orgID, encoded))
}
