// Package setup fills a tenant: its chart of accounts and its units, typed in or imported.
package setup

import (
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/app/organization/tenant"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Opener opens the current organisation's books, for those who may read or change them.
type Opener struct {
	DB      ports.Transactions
	Guard   *tenant.Guard
	Tenants ports.Tenants
}

// readPage takes no lock.
func readPage[T any](
	ctx context.Context, o *Opener, who organization.Principal, cursor string, size *int,
	list func(context.Context, ports.Books, domain.PageRequest) (domain.Page[T], error),
) (page domain.Page[T], err error) {
	org, err := who.Require(organization.PermissionView)
	if err != nil {
		return page, err
	}
	request, err := domain.ParsePageRequest(cursor, size)
	if err != nil {
		return page, err
	}
	err = o.DB.ForOrg(org.ID).Transact(ctx, func(ctx context.Context) error {
		stored, err := o.Tenants.Open(ctx, org.Schema)
		if err == nil {
			page, err = list(ctx, stored, request)
		}
		return err
	})
	return page, err
}

// write runs edit with the organisation locked. That lock is what holds the plan's limit against concurrent writers.
func (o *Opener) write(
	ctx context.Context, who organization.Principal,
	edit func(context.Context, organization.Summary, ports.Books) error,
) error {
	open := func(ctx context.Context, _ organization.Principal, org organization.Organization) error {
		stored, err := o.Tenants.Open(ctx, org.Schema)
		if err != nil {
			return err
		}
		return edit(ctx, org.Summary, stored)
	}
	return o.Guard.Change(ctx, who, organization.PermissionSetUp, open)
}
