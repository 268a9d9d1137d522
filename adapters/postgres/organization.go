package postgres

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

type organizations struct{ q *shareddb.Queries }

func (o organizations) Save(ctx context.Context, org organization.Organization, status organization.Status) error {
	return translate(o.q.SaveOrganization(ctx, shareddb.SaveOrganizationParams{
		ID:                   org.ID,
		Name:                 string(org.Name),
		SchemaName:           string(org.Schema),
		PlanLevel:            string(org.Plan),
		Status:               string(status),
		ProvisionedAt:        nullable(org.ProvisionedAt),
		StripeCustomerID:     nullable(org.CustomerID),
		StripeSubscriptionID: nullable(org.SubscriptionID),
		SubscriptionStatus:   string(org.SubscriptionStatus),
		TrialEndsAt:          nullable(org.TrialEndsAt),
		PastDueSince:         nullable(org.PastDueSince),
		SuspendedAt:          nullable(org.SuspendedAt),
		Address:              string(org.Address),
		TimeZone:             org.TimeZone,
		FiscalYearStartMonth: int32(org.FiscalYearStart),
		RequireMfa:           org.RequireMFA,
		ClosedAt:             nullable(org.ClosedAt),
		GrantedUntil:         nullable(org.GrantedUntil),
	}))
}

func (o organizations) Get(ctx context.Context, id uuid.UUID) (organization.Organization, error) {
	row, err := o.q.GetOrganization(ctx, id)
	return toOrganization(row), translate(err)
}

func (o organizations) Provisioned(
	ctx context.Context, page domain.PageRequest,
) (_ domain.Page[organization.Organization], err error) {
	var after uuid.UUID
	if page.After != "" {
		if after, err = uuid.Parse(page.After); err != nil {
			return domain.Page[organization.Organization]{}, domain.ErrBadCursor
		}
	}
	rows, err := o.q.PageProvisionedOrganizations(ctx, after, pageLimit(page))
	return toPage(rows, page, func(row shareddb.SharedOrganization) (organization.Organization, string) {
		return toOrganization(row), row.ID.String()
	}), translate(err)
}

func (organizations) Lock(ctx context.Context, id uuid.UUID) (organization.Organization, error) {
	row, err := inTx.LockOrganization(ctx, id)
	return toOrganization(row), translate(err)
}

func (o organizations) Expiring(ctx context.Context) ([]organization.Organization, error) {
	rows, err := o.q.ListOrganizationsPastDueOrGranted(ctx)
	return convertRows(rows, toOrganization), translate(err)
}

func toOrganization(row shareddb.SharedOrganization) organization.Organization {
	return organization.Organization{
		Summary: toSummary(row),
		Workspace: organization.Workspace{
			Address:         domain.Address(row.Address),
			TimeZone:        row.TimeZone,
			FiscalYearStart: time.Month(row.FiscalYearStartMonth),
		},
		SavedStatus: organization.Status(row.Status),
		SchemaVersion: organization.SchemaVersion{
			LedgerIQ:    row.SchemaVersion,
			Application: row.ApplicationSchemaVersion,
		},
		CreatedAt: row.CreatedAt,
	}
}

func toSummary(row shareddb.SharedOrganization) organization.Summary {
	return organization.Summary{
		ID:                 row.ID,
		Name:               domain.Name(row.Name),
		Schema:             organization.SchemaName(row.SchemaName),
		Plan:               billing.PlanID(row.PlanLevel),
		RequireMFA:         row.RequireMfa,
		ProvisionedAt:      orZero(row.ProvisionedAt),
		ClosedAt:           orZero(row.ClosedAt),
		CustomerID:         orZero(row.StripeCustomerID),
		SubscriptionID:     orZero(row.StripeSubscriptionID),
		SubscriptionStatus: billing.SubscriptionStatus(row.SubscriptionStatus),
		TrialEndsAt:        orZero(row.TrialEndsAt),
		PastDueSince:       orZero(row.PastDueSince),
		SuspendedAt:        orZero(row.SuspendedAt),
		GrantedUntil:       orZero(row.GrantedUntil),
	}
}
