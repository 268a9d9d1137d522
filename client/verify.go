package client

import (
	"cmp"
	"context"
	"encoding/json"
	"sync"
	"sync/atomic"
	"time"

	"github.com/google/uuid"

	"github.com/go-jose/go-jose/v4"
	"github.com/go-jose/go-jose/v4/jwt"
)

const (
	// keyLifetime is how long a retired key may still be trusted.
	keyLifetime = 5 * time.Minute
	// fetchPause is the least time between fetches, so that made-up key IDs cannot flood LedgerIQ with requests.
	// A real key is published well before it signs.
	fetchPause = 5 * time.Second
	clockSkew  = 30 * time.Second
)

type claims struct {
	jwt.Claims
	SessionID   uuid.UUID `json:"sid"`
	Email       string    `json:"email"`
	OrgID       uuid.UUID `json:"orgId"`
	OrgStatus   OrgStatus `json:"orgStatus"`
	Role        Role      `json:"role"`
	SchemaName  string    `json:"schemaName"`
	MFADueOrgID string    `json:"mfaDueOrgId"`
	Permissions []string  `json:"permissions"`
	Actor       *struct{} `json:"act"`
}

func (g *Guard) verify(ctx context.Context, raw string) (_ Caller, mfaDue bool, _ *Problem) {
	var c claims
	if refused := g.keys.open(ctx, raw, "at+jwt", &c); refused != nil {
		return Caller{}, false, refused
	}
	userID, err := uuid.Parse(c.Subject)
	if err != nil || !isCurrent(c.Claims, g.issuer, "ledgeriq") {
		return Caller{}, false, unauthenticated
	}
	return Caller{
		UserID:      userID,
		SessionID:   c.SessionID,
		OrgID:       c.OrgID,
		Email:       c.Email,
		Role:        c.Role,
		OrgStatus:   c.OrgStatus,
		SchemaName:  c.SchemaName,
		Permissions: joinPermissions(c.Permissions),
		Support:     c.Actor != nil,
	}, c.MFADueOrgID != "", nil
}

func isCurrent(c jwt.Claims, issuer, audience string) bool {
	// The library accepts a token with no expiry, and extends a real expiry by the clock skew.
	return time.Now().Before(c.Expiry.Time()) &&
		c.ValidateWithLeeway(jwt.Expected{Issuer: issuer, AnyAudience: jwt.Audience{audience}}, clockSkew) == nil
}

// keyCache holds the published keys. While they cannot be fetched, the last good set stays in use.
type keyCache struct {
	api *ClientWithResponses

	fetching sync.Mutex
	last     atomic.Pointer[fetched]
}

type fetched struct {
	keys   jose.JSONWebKeySet
	at     time.Time
	failed bool
}

// open checks a token's type and signature, and reads its claims.
func (c *keyCache) open(ctx context.Context, raw, typ string, claims any) *Problem {
	token, err := jwt.ParseSigned(raw, []jose.SignatureAlgorithm{jose.ES256})
	if err != nil || token.Headers[0].ExtraHeaders[jose.HeaderType] != typ {
		return unauthenticated
	}
	key, refused := c.get(ctx, token.Headers[0].KeyID)
	if refused == nil && token.Claims(key, claims) != nil {
		return unauthenticated
	}
	return refused
}

func (c *keyCache) get(ctx context.Context, id string) (jose.JSONWebKey, *Problem) {
	last := cmp.Or(c.last.Load(), &fetched{})
	if known := len(last.keys.Key(id)) > 0; !known {
		c.fetching.Lock()
		last = c.refresh(ctx)
	} else if time.Since(last.at) > keyLifetime && c.fetching.TryLock() {
		// Other requests go on with the old set meanwhile.
		last = c.refresh(ctx)
	}
	switch found := last.keys.Key(id); {
	case len(found) > 0:
		return found[0], nil
	case last.failed:
		return jose.JSONWebKey{}, unavailable
	default:
		return jose.JSONWebKey{}, unauthenticated
	}
}

// refresh fetches the keys. The caller must hold c.fetching, which refresh unlocks.
func (c *keyCache) refresh(ctx context.Context) *fetched {
	defer c.fetching.Unlock()
	last := cmp.Or(c.last.Load(), &fetched{})
	if time.Since(last.at) < fetchPause {
		return last
	}
	// Other requests wait for this fetch, so it must finish even if this caller disconnects.
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), 10*time.Second)
	defer cancel()
	next := &fetched{}
	reply, err := c.api.GetJwksWithResponse(ctx)
	if err != nil || reply.JSON200 == nil || json.Unmarshal(reply.Body, &next.keys) != nil {
		next = &fetched{keys: last.keys, failed: true}
	}
	next.at = time.Now()
	c.last.Store(next)
	return next
}
