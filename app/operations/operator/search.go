package operator

import (
	"context"
	"slices"
	"strings"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Search finds organisations and people.
type Search struct {
	Directory   ports.Directory
	Statuses    ports.Statuses
	Members     ports.Members
	Memberships ports.Memberships
	Devices     ports.Devices
	Terms       ports.TermsAcceptances
	Now         ports.Clock
}

// FoundOrg is an organisation, with its status at this moment.
type FoundOrg struct {
	organization.Organization
	Status organization.Status
}

// Organizations lists those that match, and that have the status if one is given.
func (s *Search) Organizations(
	ctx context.Context, who organization.Principal, words string, status organization.Status,
) (found []FoundOrg, err error) {
	if err := requireOperator(who); err != nil {
		return nil, err
	}
	matches, err := s.Directory.Organizations(ctx, words)
	for _, org := range matches {
		if now := s.Statuses.Of(org.Summary); status == "" || now == status {
			found = append(found, FoundOrg{org, now})
		}
	}
	return found, err
}

// Organization takes a whole ID, schema name, Stripe ID or name. It never guesses, since what follows may be a purge.
func (s *Search) Organization(ctx context.Context, who organization.Principal, key string) (FoundOrg, error) {
	found, err := s.Organizations(ctx, who, key, "")
	found = slices.DeleteFunc(found, func(org FoundOrg) bool {
		keys := []string{org.ID.String(), string(org.Schema), org.CustomerID, org.SubscriptionID, string(org.Name)}
		return key == "" || !slices.ContainsFunc(keys, func(each string) bool { return strings.EqualFold(each, key) })
	})
	switch {
	case err != nil:
		return FoundOrg{}, err
	case len(found) == 0:
		return FoundOrg{}, notFound("No organisation has the ID or name %q.", key)
	case len(found) > 1:
		return FoundOrg{}, notFound("%d organisations are called %q. Name one by its ID.", len(found), key)
	default:
		return found[0], nil
	}
}

// MembersOf lists who belongs to an organisation.
func (s *Search) MembersOf(
	ctx context.Context, who organization.Principal, orgID uuid.UUID,
) (organization.Members, error) {
	if err := requireOperator(who); err != nil {
		return nil, err
	}
	return s.Members.Of(ctx, orgID)
}

// FoundUser is a user, with where they belong and how many devices they are signed in on.
type FoundUser struct {
	identity.User
	Memberships []organization.Membership
	Sessions    int
	Terms       []identity.TermsAcceptance
}

// Users matches part of an address or a name.
func (s *Search) Users(ctx context.Context, who organization.Principal, words string, limit int) ([]FoundUser, error) {
	if err := requireOperator(who); err != nil {
		return nil, err
	}
	page, err := s.Directory.People(ctx, domain.AsDisplayed(words), domain.PageRequest{Size: limit})
	if err != nil {
		return nil, err
	}
	found := make([]FoundUser, len(page.Items))
	for i, user := range page.Items {
		memberships, err := s.Memberships.Of(ctx, user.ID)
		if err != nil {
			return nil, err
		}
		sessions, err := s.Devices.List(ctx, user.ID, s.Now())
		if err != nil {
			return nil, err
		}
		terms, err := s.Terms.Of(ctx, user.ID)
		if err != nil {
			return nil, err
		}
		found[i] = FoundUser{User: user, Memberships: memberships, Sessions: len(sessions), Terms: terms}
	}
	return found, nil
}
