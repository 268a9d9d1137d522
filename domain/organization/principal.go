package organization

import (
	"cmp"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

// Principal is who acts. Use cases take it, and permission, history and rate limits are all decided from it.
// Its zero value is a visitor, who may do nothing that needs a permission.
type Principal struct {
	kind principalKind
	// Client is where the request came from. It is zero outside HTTP.
	Client domain.Client

	// User, SessionID and AuthenticatedAt are set for a member, as the database has them at the time of the request.
	User      identity.User
	SessionID uuid.UUID
	// AuthenticatedAt is when the user last proved who they are. Refreshing a token does not move it.
	AuthenticatedAt time.Time

	// Name identifies a principal that is not a user, such as an operator by their login.
	Name string
	// Reason is why an operator acts, for the operators' log.
	Reason string

	Memberships []Access
	// OrgID is the organisation being worked in. It allows nothing unless it is among Memberships.
	OrgID uuid.UUID
}

type principalKind int

const (
	kindVisitor principalKind = iota
	kindBuyer
	kindMember
	kindOperator
	kindSystem
)

// principalKinds is the one table of how kinds of principal differ. A new kind of caller is a row and a constructor.
var principalKinds = [...]struct {
	// permissions hold in any organisation, whatever its status. A member's come from their role instead.
	permissions []Permission
	// author is the name in a history. Where it is empty, the principal's own name or address is used.
	author    string
	unlimited bool
}{
	kindVisitor:  {},
	kindBuyer:    {author: "The buyer"},
	kindMember:   {},
	kindOperator: {permissions: []Permission{PermissionOperate, PermissionExport}, author: "LedgerIQ support", unlimited: true},
	kindSystem:   {unlimited: true},
}

// The service itself, acting by its own clock or on what Stripe reports.
var (
	System = Principal{kind: kindSystem, Name: "LedgerIQ"}
	Stripe = Principal{kind: kindSystem, Name: "Stripe"}
)

// Visitor is a caller who has not signed in.
func Visitor(client domain.Client) Principal { return Principal{Client: client} }

// Operator is someone who runs the service.
func Operator(name, reason string) Principal {
	return Principal{kind: kindOperator, Name: name, Reason: reason}
}

// AsBuyer is the same caller, once they have shown that they placed an order.
func (p Principal) AsBuyer() Principal { return Principal{kind: kindBuyer, Client: p.Client} }

// AsUser is the same caller, once they have proved that they are this user.
func (p Principal) AsUser(user identity.User) Principal {
	p.kind, p.User = kindMember, user
	return p
}

// IsUser reports whether a person with an account acts, and so whether roles decide what they may do.
func (p Principal) IsUser() bool { return p.kind == kindMember }

// Require returns the organisation being worked in, if the principal has the permission there.
func (p Principal) Require(permission Permission) (Summary, error) {
	access, found := p.Current()
	var err error
	switch {
	case slices.Contains(principalKinds[p.kind].permissions, permission):
	case !p.IsUser():
		err = ErrRoleForbids
	case !found:
		err = ErrNoOrganization
	default:
		err = access.Allows(permission)
	}
	if err != nil {
		return Summary{}, err
	}
	return access.Org, nil
}

// RequireRecentSignIn guards sensitive changes, so that a stolen token or an open laptop cannot take over an account.
func (p Principal) RequireRecentSignIn(now time.Time) error {
	if now.Sub(p.AuthenticatedAt) > identity.RecentSignIn {
		return identity.ErrReauthRequired
	}
	return nil
}

// Author names a member by their address, which unlike their name they cannot choose freely.
func (p Principal) Author() Author {
	return Author{UserID: p.User.ID, Name: cmp.Or(principalKinds[p.kind].author, p.Name, string(p.User.Email))}
}

// Counters returns the counts that an attempt by the principal is charged to.
func (p Principal) Counters(limits ...domain.Limit) []domain.Counter {
	if principalKinds[p.kind].unlimited {
		return nil
	}
	counters := make([]domain.Counter, len(limits))
	for i, limit := range limits {
		counters[i] = limit.Counter(p.Client, cmp.Or(p.Name, p.User.ID.String()))
	}
	return counters
}
