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

func (o organizations) AddMember(ctx context.Context, orgID, userID uuid.UUID, role domain.Role, now time.Time) error {
	return translate(o.q.AddMember(ctx, shareddb.AddMemberParams{
		OrganizationID: orgID, UserID: userID, Role: string(role), CreatedAt: now,
	}))
}

func (o organizations) MembershipsOf(ctx context.Context, userID uuid.UUID) ([]domain.Membership, error) {
	rows, err := o.q.ListMemberships(ctx, userID)
	return convertRows(rows, func(row shareddb.ListMembershipsRow) domain.Membership {
		return domain.Membership{Org: toOrganization(row.SharedOrganization), Role: domain.Role(row.Role)}
	}), translate(err)
}

func (o organizations) Addresses(ctx context.Context, orgID uuid.UUID, roles []domain.Role) ([]domain.Email, error) {
	rows, err := o.q.ListMemberAddresses(ctx, orgID, convertTexts[string](roles))
	return convertTexts[domain.Email](rows), translate(err)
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
	}
}
