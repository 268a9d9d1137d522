// Package support lets a president allow the team that runs the service to look at the organisation's pages.
package support

import (
	"context"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/app/organization/tenant"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Consent gives and ends that permission.
type Consent struct {
	Guard   *tenant.Guard
	Access  ports.SupportAccess
	History ports.History
	Now     ports.Clock
}

// Until tells any member when the consent ends. It is zero if there is none.
func (c *Consent) Until(ctx context.Context, who organization.Principal) (time.Time, error) {
	org, err := who.Require(organization.PermissionView)
	if err != nil {
		return time.Time{}, err
	}
	return c.Access.Until(ctx, org.ID, c.Now())
}

// Allow lets support look for so many hours from now, in place of any earlier consent.
func (c *Consent) Allow(ctx context.Context, who organization.Principal, hours int) (until time.Time, err error) {
	edit := func(ctx context.Context, who organization.Principal, org organization.Organization) (err error) {
		if until, err = organization.SupportEnd(hours, c.Now()); err != nil {
			return err
		}
		if err := c.Access.Allow(ctx, org.ID, until); err != nil {
			return err
		}
		return c.History.Record(ctx, org.ID, who.Did(organization.ActionSupportAllowed,
			"Allowed LedgerIQ support to look until %s.", org.FormatTime(until)))
	}
	// An organisation that has ended has no pages to show.
	if _, err := who.Require(organization.PermissionView); err != nil {
		return time.Time{}, err
	}
	if err := who.RequireOwnSession(); err != nil {
		return time.Time{}, err
	}
	err = c.Guard.Change(ctx, who, organization.PermissionGovern, edit)
	return until, err
}

// End withdraws the consent, and ends any visit at once. It is safe to repeat.
func (c *Consent) End(ctx context.Context, who organization.Principal) error {
	edit := func(ctx context.Context, who organization.Principal, org organization.Organization) error {
		if until, err := c.Access.Until(ctx, org.ID, c.Now()); err != nil || until.IsZero() {
			return err
		}
		if err := c.Access.End(ctx, org.ID); err != nil {
			return err
		}
		entry := who.Did(organization.ActionSupportEnded, "Ended LedgerIQ support’s access.")
		return c.History.Record(ctx, org.ID, entry)
	}
	return c.Guard.Change(ctx, who, organization.PermissionGovern, edit)
}
