package backend

import (
	"cmp"
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Directory lists the organisations that have a tenant. Their saved status is the one to report, since the feed does.
type Directory struct {
	Organizations ports.Organizations
	Members       ports.Members
}

// Page returns some of them, in the order of their IDs.
func (d *Directory) Page(
	ctx context.Context, who organization.Principal, cursor string, size *int,
) (domain.Page[organization.Organization], error) {
	_, err := who.Require(organization.PermissionReadAll)
	page, pageErr := domain.ParsePageRequest(cursor, size)
	if err := cmp.Or(err, pageErr); err != nil {
		return domain.Page[organization.Organization]{}, err
	}
	return d.Organizations.Provisioned(ctx, page)
}

// Get returns one.
func (d *Directory) Get(
	ctx context.Context, who organization.Principal, id uuid.UUID,
) (organization.Organization, error) {
	if _, err := who.Require(organization.PermissionReadAll); err != nil {
		return organization.Organization{}, err
	}
	org, err := d.Organizations.Get(ctx, id)
	if err == nil && org.ProvisionedAt.IsZero() {
		err = ports.ErrNotFound
	}
	return org, ports.OrElse(err, organization.ErrOrganizationNotFound.Saying("No association has this ID."))
}

// MembersOf lists all of one's members.
func (d *Directory) MembersOf(
	ctx context.Context, who organization.Principal, id uuid.UUID,
) (organization.Members, error) {
	if _, err := d.Get(ctx, who, id); err != nil {
		return nil, err
	}
	return d.Members.Of(ctx, id)
}
