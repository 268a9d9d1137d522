package stripe

import (
	"context"

	stripego "github.com/stripe/stripe-go/v76"

	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
)

// Portal implements ports.BillingPortal.
func (c *Client) Portal(ctx context.Context, customerID, returnURL string) (string, error) {
	params := &stripego.BillingPortalSessionParams{
		Params:    stripego.Params{Context: ctx},
		Customer:  &customerID,
		ReturnURL: &returnURL,
	}
	if c.config.PortalConfiguration != "" {
		params.Configuration = &c.config.PortalConfiguration
	}
	session, err := c.api.BillingPortalSessions.New(params)
	if isParamError(err, "customer") {
		return "", billing.ErrNoCustomer
	}
	if err := c.recordOutcome(operations.AlertPortalRefused, portalRequest, "open the portal", err); err != nil {
		return "", err
	}
	return session.URL, nil
}

// Charge implements ports.EventReader.
func (c *Client) Charge(ctx context.Context, id string) (billing.Charge, error) {
	charge, err := c.api.Charges.Get(id, &stripego.ChargeParams{Params: stripego.Params{Context: ctx}})
	if err != nil {
		return billing.Charge{}, c.wrapLookupError("fetch a charge", err)
	}
	return toCharge(charge), nil
}

func toCharge(fetched *stripego.Charge) billing.Charge {
	if fetched == nil || fetched.Customer == nil {
		return billing.Charge{}
	}
	return billing.Charge{
		ID:            fetched.ID,
		CustomerID:    fetched.Customer.ID,
		RefundedCents: fetched.AmountRefunded,
		Disputed:      fetched.Disputed,
	}
}
