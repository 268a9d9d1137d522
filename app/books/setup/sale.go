package setup

import (
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Sales records changes of a unit's owner.
type Sales struct {
	Books       *Opener
	Members     ports.Members
	Invitations ports.Invitations
	History     ports.History
	Now         ports.Clock
}

// Sold is a unit after its sale, with what the principal might do next.
type Sold struct {
	Unit books.Unit
	// InviteBuyer is true if the buyer has an address, and is neither a member nor invited.
	InviteBuyer bool
	// Seller is set for a member who owns no other unit.
	Seller          *organization.Member
	SellerRemovable bool
	// SellerInvitation is the ID of an invitation to a seller who owns no other unit, or else uuid.Nil.
	SellerInvitation uuid.UUID
}

// Record makes the buyer the unit's owner, and keeps the seller among its former owners. It changes no membership.
func (s *Sales) Record(
	ctx context.Context, who organization.Principal, unitID uuid.UUID, sale books.Sale,
) (sold Sold, err error) {
	err = s.Books.write(ctx, who, func(ctx context.Context, org organization.Organization, stored ports.Books) error {
		unit, err := stored.Units.Get(ctx, unitID)
		if err != nil {
			return ports.OrElse(err, books.ErrUnitNotFound)
		}
		earlier, err := stored.FormerOwners.Of(ctx, unitID)
		if err != nil {
			return err
		}
		unit, seller, err := sale.Apply(unit, earlier, org.Today(s.Now()))
		if err != nil {
			return err
		}
		if err := stored.Units.Update(ctx, unit); err != nil {
			return err
		}
		if err := stored.FormerOwners.Add(ctx, map[uuid.UUID]books.FormerOwner{unitID: seller}); err != nil {
			return err
		}
		if err := s.History.Record(ctx, org.ID, books.UnitSold(who, unit, seller)); err != nil {
			return err
		}
		sold, err = s.nextSteps(ctx, who, stored, unit, seller.Email)
		return err
	})
	return sold, err
}

func (s *Sales) nextSteps(
	ctx context.Context, who organization.Principal, stored ports.Books, unit books.Unit, seller domain.Email,
) (Sold, error) {
	if seller != "" {
		owned, err := stored.Units.Page(ctx, seller, domain.PageRequest{Size: 1})
		if err != nil {
			return Sold{}, err
		}
		if len(owned.Items) > 0 {
			seller = ""
		}
	}
	members, err := s.Members.Of(ctx, who.OrgID)
	if err != nil {
		return Sold{}, err
	}
	_, buyerIsMember := members.WithEmail(unit.OwnerEmail)
	sold := Sold{Unit: unit, InviteBuyer: unit.OwnerEmail != "" && !buyerIsMember}
	if member, found := members.WithEmail(seller); found {
		_, refusal := who.Require(organization.PermissionRemoveMembers)
		sold.Seller, sold.SellerRemovable = &member, refusal == nil && members.CheckRemoval(who.Role(), member) == nil
	}
	invitations, err := s.Invitations.Of(ctx, who.OrgID)
	for _, invitation := range invitations {
		switch {
		case invitation.Expired(s.Now()):
		case invitation.Email == unit.OwnerEmail:
			sold.InviteBuyer = false
		case invitation.Email == seller && who.Role().Covers(invitation.Role):
			sold.SellerInvitation = invitation.ID
		}
	}
	return sold, err
}

// FormerOwners lists who has sold the unit, for those who may read the history.
func (s *Sales) FormerOwners(
	ctx context.Context, who organization.Principal, unitID uuid.UUID,
) (sellers []books.FormerOwner, err error) {
	if _, err := who.Require(organization.PermissionAudit); err != nil {
		return nil, err
	}
	err = s.Books.read(ctx, who, func(ctx context.Context, stored ports.Books) error {
		if _, err := stored.Units.Get(ctx, unitID); err != nil {
			return ports.OrElse(err, books.ErrUnitNotFound)
		}
		sellers, err = stored.FormerOwners.Of(ctx, unitID)
		return err
	})
	return sellers, err
}
