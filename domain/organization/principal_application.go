package organization

import (
	"slices"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

// ErrOrganizationRequired asks someone with several organisations to say which one an application is to work in.
var ErrOrganizationRequired = domain.NewError(domain.KindConflict, "organization_required",
	"Choose the association to work in.")

// InApplication reports whether the principal is a user whose token was given to an application.
func (p Principal) InApplication() bool { return p.Delegation.Application != "" }

// RequireOwnSession refuses an application and a support visit, whose tokens must not be able to take over an account.
func (p Principal) RequireOwnSession() error {
	if p.Visiting() {
		return ErrSupportReadOnly
	}
	if p.InApplication() {
		return identity.ErrApplicationForbidden
	}
	return nil
}

// Delegate returns the user as an application sees them. With orgID uuid.Nil, it takes their only open organisation.
func (p Principal) Delegate(delegation identity.Delegation, orgID uuid.UUID) (Principal, error) {
	if orgID == uuid.Nil {
		open := slices.DeleteFunc(slices.Clone(p.Memberships), func(a Access) bool { return !a.Status.Readable() })
		if len(open) == 0 {
			return Principal{}, ErrNoOrganization
		} else if len(open) > 1 {
			return Principal{}, ErrOrganizationRequired
		}
		orgID = open[0].Org.ID
	}
	p.Delegation = delegation
	return p.Enter(orgID)
}

// Readable reports whether members can see the organisation's records.
func (s Status) Readable() bool { return slices.Contains(readable, s) }

// Claims is what an ID token, and the userinfo endpoint, tell an application about its user.
type Claims struct {
	// User has an address and a name only if the scope covers them.
	User   identity.User
	Access Access
}

// Claims refuses a principal that is not in an application.
func (p Principal) Claims() (Claims, error) {
	if !p.InApplication() {
		return Claims{}, identity.ErrInsufficientScope
	}
	claims := Claims{User: identity.User{ID: p.User.ID}, Access: p.VisibleAccess()}
	if p.Delegation.Scope.Has(identity.ScopeEmail) {
		claims.User.Email, claims.User.EmailVerified = p.User.Email, p.User.EmailVerified
	}
	if p.Delegation.Scope.Has(identity.ScopeProfile) {
		claims.User.FullName = p.User.FullName
	}
	return claims, nil
}
