package organization

import (
	"cmp"
	"errors"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

// Principal is whoever is acting: a visitor, a buyer, a user, a backend, an operator or LedgerIQ itself.
// Use cases take it, and decide permissions, audit authors and rate limits from it. Its zero value is a
// visitor, who may do nothing that needs a permission.
type Principal struct {
	kind principalKind
	// Client is where the request came from. It is zero outside HTTP.
	Client domain.Client

	// User, SessionID and AuthenticatedAt are set for a user, from the database at the time of the request.
	User      identity.User
	SessionID uuid.UUID
	// AuthenticatedAt is when the user last proved who they are. Refreshing a token does not move it.
	AuthenticatedAt time.Time
	// FactorProved is true if a second factor or a passkey was given in this session.
	FactorProved bool
	// Delegation is set for a user whose token was given to an application.
	Delegation identity.Delegation

	// Name identifies a principal that is not a user, such as an operator by their login or their address.
	Name string
	// Reason is why an operator acts, for the operators' log.
	Reason string
	// OperatorID is the account of an operator at the console.
	OperatorID uuid.UUID

	Memberships []Access
	// OrgID is the organisation being worked in. It allows nothing unless it is among Memberships.
	OrgID uuid.UUID
}

type principalKind int

const (
	kindVisitor principalKind = iota
	kindBuyer
	kindUser
	kindService
	kindOperator
	kindConsole
	kindSystem
)

// principalKinds is the one table of how kinds of principal differ. A new kind of caller is a row and a constructor.
var principalKinds = [...]struct {
	// permissions apply in any organisation, whatever its status. A user's come from their role instead.
	permissions []Permission
	// author is the name in the audit log. If it is empty, the principal's own name or address is used.
	author string
	// unlimited exempts the principal from rate limits.
	unlimited bool
}{
	kindVisitor: {},
	kindBuyer:   {author: "The buyer"},
	kindUser:    {},
	kindService: {permissions: []Permission{PermissionReadAll}},
	kindOperator: {
		permissions: []Permission{PermissionOperate, PermissionExport},
		author:      SupportName,
		unlimited:   true,
	},
	// Whoever can run a command can also read the database. At the console, the books stay shut.
	kindConsole: {permissions: []Permission{PermissionOperate}, author: SupportName, unlimited: true},
	kindSystem:  {unlimited: true},
}

// The service itself: System for its scheduled work, and Stripe for changes that Stripe reports.
var (
	System = Principal{kind: kindSystem, Name: "LedgerIQ"}
	Stripe = Principal{kind: kindSystem, Name: "Stripe"}
)

// Visitor is a caller who has not signed in.
func Visitor(client domain.Client) Principal { return Principal{Client: client} }

// Operator is someone who runs the service, and gives a command.
func Operator(name, reason string) Principal {
	return Principal{kind: kindOperator, Name: name, Reason: reason}
}

// AsBuyer is the same caller, once they have shown that they placed an order.
func (p Principal) AsBuyer() Principal { return Principal{kind: kindBuyer, Client: p.Client} }

// AsService is the same caller, once it has shown an application's service token.
func (p Principal) AsService(app identity.ApplicationID) Principal {
	return Principal{kind: kindService, Client: p.Client, Name: string(app)}
}

// AsUser is the same caller, once they have proved that they are this user.
func (p Principal) AsUser(user identity.User) Principal {
	p.kind, p.User, p.Name = kindUser, user, ""
	return p
}

// IsUser reports whether the principal is an authenticated user, whose role decides what they may do.
func (p Principal) IsUser() bool { return p.kind == kindUser }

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

// RequireAny is Require for a principal who needs only one of the permissions. Its refusal is that of the first,
// unless enrolling a second factor would be enough.
func (p Principal) RequireAny(first Permission, others ...Permission) (Summary, error) {
	org, refusal := p.Require(first)
	for _, permission := range others {
		if other, err := p.Require(permission); refusal != nil && (err == nil || errors.Is(err, ErrMFARequired)) {
			org, refusal = other, err
		}
	}
	return org, refusal
}

// RequireRecentSignIn refuses a sensitive change unless the user proved who they are in the last ten minutes, so that a
// stolen token or an unattended laptop is not enough to make it.
func (p Principal) RequireRecentSignIn(now time.Time) error {
	if err := p.RequireOwnSession(); err != nil {
		return err
	}
	if now.Sub(p.AuthenticatedAt) > identity.RecentSignIn {
		return identity.ErrReauthRequired
	}
	return nil
}

// Author returns the principal as the audit log records them. A user is identified by their address, since they
// could set their name to anyone's.
func (p Principal) Author() Author {
	return Author{
		UserID:   p.User.ID,
		Name:     cmp.Or(principalKinds[p.kind].author, p.Name, string(p.User.Email)),
		FullName: p.User.FullName,
	}
}

// Counters returns the counts that an attempt by the principal is charged to.
func (p Principal) Counters(limits ...domain.Limit) []domain.Counter {
	if principalKinds[p.kind].unlimited {
		return nil
	}
	counters := make([]domain.Counter, len(limits))
	for i, limit := range limits {
		counters[i] = limit.Counter(p.Client, p.limitKey())
	}
	return counters
}

// limitKey falls back on the client, so that anonymous callers never share one count.
func (p Principal) limitKey() string {
	if p.IsUser() {
		return p.User.ID.String()
	}
	return cmp.Or(p.Name, p.Client.Key())
}
