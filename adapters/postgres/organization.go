package postgres

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

type organizations struct{ q *shareddb.Queries }

func (o organizations) Save(ctx context.Context, org domain.Organization, status domain.OrgStatus) error {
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

func (o organizations) Get(ctx context.Context, id uuid.UUID) (domain.Organization, error) {
	row, err := o.q.GetOrganization(ctx, id)
	return toOrganization(row), translate(err)
}

func (o organizations) Lock(ctx context.Context, id uuid.UUID) (domain.Organization, error) {
	row, err := o.q.LockOrganization(ctx, id)
	return toOrganization(row), translate(err)
}

func (o organizations) PastDueOrGranted(ctx context.Context) ([]domain.Organization, error) {
	rows, err := o.q.ListOrganizationsPastDueOrGranted(ctx)
	return convertRows(rows, toOrganization), translate(err)
}

func (o organizations) MembershipsOf(ctx context.Context, userID uuid.UUID) ([]domain.Membership, error) {
	rows, err := o.q.ListMemberships(ctx, userID)
	return convertRows(rows, func(row shareddb.ListMembershipsRow) domain.Membership {
		return domain.Membership{Org: toOrganization(row.SharedOrganization), Role: domain.Role(row.Role)}
	}), translate(err)
}

func toOrganization(row shareddb.SharedOrganization) domain.Organization {
	return domain.Organization{
		ID:                 row.ID,
		Name:               domain.Name(row.Name),
		Schema:             domain.SchemaName(row.SchemaName),
		Plan:               domain.PlanID(row.PlanLevel),
		ProvisionedAt:      orZero(row.ProvisionedAt),
		CustomerID:         orZero(row.StripeCustomerID),
		SubscriptionID:     orZero(row.StripeSubscriptionID),
		SubscriptionStatus: domain.SubscriptionStatus(row.SubscriptionStatus),
		TrialEndsAt:        orZero(row.TrialEndsAt),
		PastDueSince:       orZero(row.PastDueSince),
		SuspendedAt:        orZero(row.SuspendedAt),
		Workspace:          domain.Workspace{Address: domain.Address(row.Address), TimeZone: row.TimeZone, FiscalYearStart: time.Month(row.FiscalYearStartMonth)},
		RequireMFA:         row.RequireMfa,
		ClosedAt:           orZero(row.ClosedAt),
		GrantedUntil:       orZero(row.GrantedUntil),
		NotedStatus:        domain.OrgStatus(row.Status),
		SchemaVersion:      domain.SchemaVersion{LedgerIQ: row.SchemaVersion, Application: row.ApplicationSchemaVersion},
		CreatedAt:          row.CreatedAt,
	}
}
