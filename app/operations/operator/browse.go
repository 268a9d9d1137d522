package operator

import (
	"cmp"
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Browser is the console's search.
type Browser struct {
	Directory ports.Directory
	// Stripe is nil where billing is not set up.
	Stripe   ports.StripeDirectory
	Statuses ports.Statuses
}

// OrgRow is an organisation in a list, with its status at this moment.
type OrgRow struct {
	ports.ListedOrg
	Status organization.Status
}

// parseWords takes a search as it was pasted.
func parseWords(raw string) (string, error) {
	words, err := domain.ParseField("q", domain.AsDisplayed(raw), domain.OrBlank(domain.LineParser("search")))
	return string(words), err
}

// Organizations also finds one by any of Stripe's IDs. Stripe is asked only about an ID that we do not store.
func (b *Browser) Organizations(
	ctx context.Context, who organization.Principal, search ports.OrgSearch, request domain.PageRequest,
) (page domain.Page[OrgRow], err error) {
	search.Words, err = parseWords(search.Words)
	if err := cmp.Or(requireOperator(who), err); err != nil {
		return page, err
	}
	if search.Also, err = b.withStripeID(ctx, search.Words); err != nil {
		return page, err
	}
	found, err := b.Directory.Browse(ctx, search, request)
	for _, org := range found.Items {
		page.Items = append(page.Items, OrgRow{org, b.Statuses.Of(org.Summary)})
	}
	page.Last, page.Total = found.Last, found.Total
	return page, err
}

func (b *Browser) withStripeID(ctx context.Context, id string) ([]uuid.UUID, error) {
	if id == "" {
		return nil, nil
	}
	orgIDs, err := b.Directory.WithStripeID(ctx, id)
	if err != nil || len(orgIDs) > 0 || b.Stripe == nil {
		return orgIDs, err
	}
	customerID, err := b.Stripe.CustomerOf(ctx, id)
	if err != nil || customerID == "" {
		return nil, err
	}
	return b.Directory.WithStripeID(ctx, customerID)
}

// People matches part of an address, a name or an ID.
func (b *Browser) People(
	ctx context.Context, who organization.Principal, rawWords string, request domain.PageRequest,
) (domain.Page[identity.User], error) {
	words, err := parseWords(rawWords)
	if err := cmp.Or(requireOperator(who), err); err != nil {
		return domain.Page[identity.User]{}, err
	}
	return b.Directory.People(ctx, words, request)
}
