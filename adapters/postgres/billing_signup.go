package postgres

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
)

type signups struct{ q *shareddb.Queries }

func (s signups) Create(ctx context.Context, signup billing.Signup) error {
	return translate(s.q.CreateSignup(ctx, shareddb.CreateSignupParams{
		ID:                      signup.ID,
		StripeCheckoutSessionID: signup.CheckoutID,
		PlanLevel:               string(signup.Plan),
		Email:                   string(signup.Email),
		BusinessName:            string(signup.BusinessName),
		Payment:                 string(signup.Payment),
		CreatedAt:               signup.CreatedAt,
		RenewsOrganizationID:    nullable(signup.RenewsOrgID),
		CheckoutUrl:             signup.CheckoutURL,
		OrderKey:                signup.OrderKey,
		BrowserHash:             signup.BrowserHash,
		TrialUnchecked:          signup.TrialUnchecked,
		StripeSubscriptionID:    nullable(signup.SubscriptionID),
	}))
}

func (s signups) Find(ctx context.Context, ref billing.SignupRef) (billing.Signup, error) {
	return toSignup(s.q.FindSignup(ctx, nullable(ref.CheckoutID), nullable(ref.SubscriptionID), nullable(ref.SignupID)))
}

func (s signups) FindOpen(ctx context.Context, orderKey []byte, since time.Time) (billing.Signup, error) {
	return toSignup(s.q.GetOpenSignupByOrder(ctx, orderKey, since))
}

func (s signups) Renewals(ctx context.Context, orgID uuid.UUID) (billing.Renewals, error) {
	return toSignups(s.q.ListRenewals(ctx, orgID))
}

func (s signups) Page(
	ctx context.Context, payments []billing.Payment, after uuid.UUID, size int,
) ([]billing.Signup, error) {
	return toSignups(s.q.ListUnfinishedSignups(ctx, after, convertTexts[string](payments), int32(size)))
}

func (signups) Lock(ctx context.Context, id uuid.UUID) (billing.Signup, error) {
	return toSignup(inTx.LockSignup(ctx, id))
}

func (s signups) Update(ctx context.Context, signup billing.Signup) error {
	return translate(s.q.UpdateSignup(ctx, shareddb.UpdateSignupParams{
		ID:                   signup.ID,
		Email:                string(signup.Email),
		Payment:              string(signup.Payment),
		StripeSubscriptionID: nullable(signup.SubscriptionID),
		OrganizationID:       nullable(signup.OrgID),
		CorrectedEmail:       string(signup.CorrectedEmail),
		Abandoned:            signup.Abandoned,
	}))
}

func (s signups) MarkExpired(ctx context.Context, id uuid.UUID) error {
	return translate(s.q.MarkSignupExpired(ctx, id))
}

func (s signups) Claim(ctx context.Context, signupID uuid.UUID, keys [][]byte) (bool, error) {
	if err := s.q.ClaimTrial(ctx, keys, signupID); err != nil {
		return false, translate(err)
	}
	taken, err := s.q.TrialClaimedByAnother(ctx, keys, signupID)
	return !taken, translate(err)
}

func (s signups) MarkChecked(ctx context.Context, signupID uuid.UUID) error {
	return translate(s.q.MarkTrialChecked(ctx, signupID))
}

func toSignups(rows []shareddb.SharedSignup, err error) ([]billing.Signup, error) {
	return convertRows(rows, func(row shareddb.SharedSignup) billing.Signup {
		signup, _ := toSignup(row, nil)
		return signup
	}), translate(err)
}

func toSignup(row shareddb.SharedSignup, err error) (billing.Signup, error) {
	return billing.Signup{
		ID:             row.ID,
		CheckoutID:     row.StripeCheckoutSessionID,
		Plan:           billing.PlanID(row.PlanLevel),
		Email:          domain.Email(row.Email),
		BusinessName:   domain.Name(row.BusinessName),
		Payment:        billing.Payment(row.Payment),
		SubscriptionID: orZero(row.StripeSubscriptionID),
		OrgID:          orZero(row.OrganizationID),
		RenewsOrgID:    orZero(row.RenewsOrganizationID),
		CheckoutURL:    row.CheckoutUrl,
		OrderKey:       row.OrderKey,
		BrowserHash:    row.BrowserHash,
		CorrectedEmail: domain.Email(row.CorrectedEmail),
		Abandoned:      row.Abandoned,
		TrialUnchecked: row.TrialUnchecked,
		BuyerErased:    row.BuyerErased,
		CreatedAt:      row.CreatedAt,
	}, translate(err)
}
