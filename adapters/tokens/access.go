package tokens

import (
	"cmp"
	"crypto/rand"
	"crypto/sha256"
	"encoding/base64"

	"github.com/google/uuid"
	lru "github.com/hashicorp/golang-lru/v2"
	"github.com/lestrrat-go/jwx/v2/jwa"
	"github.com/lestrrat-go/jwx/v2/jwt"

	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

var accessKind = kind{typ: "at+jwt", audience: "ledgeriq", algorithm: jwa.ES256}

// ownClient is the client_id, which RFC 9068 requires, of tokens issued through our own sign-in routes.
const ownClient = "ledgeriq"

// Access implements ports.AccessTokens.
type Access struct {
	issuer issuer
	keys   *Keyring
	// verified caches signature checks. It is keyed by the token's hash, so that it holds no usable token.
	verified *lru.Cache[[sha256.Size]byte, verifiedClaims]
}

const verifiedTokens = 20_000

type verifiedClaims struct {
	ports.AccessToken
	keyID string
}

// NewAccess uses issuerURL as the tokens' iss claim.
func NewAccess(issuerURL string, keys *Keyring, now ports.Clock) *Access {
	verified, _ := lru.New[[sha256.Size]byte, verifiedClaims](verifiedTokens) // It refuses only a size below one.
	return &Access{issuer: issuer{url: issuerURL, now: now}, keys: keys, verified: verified}
}

// Sign implements ports.AccessTokens.
func (a *Access) Sign(who organization.Principal) (string, error) {
	now := a.issuer.now()
	payload := claims{
		"sub":       who.User.ID,
		"exp":       now.Add(who.TokenLifetime(now)).Unix(),
		"jti":       rand.Text(),
		"client_id": cmp.Or(who.Delegation.Application, ownClient),
		"sid":       who.SessionID,
		"email":     who.User.Email,
	}
	if access := who.VisibleAccess(); access.MFADue {
		payload["mfaDueOrgId"] = who.OrgID
	} else if access.Org.ID != uuid.Nil {
		payload["orgId"], payload["orgStatus"], payload["schemaName"] = access.Org.ID, access.Status, access.Org.Schema
		payload["role"], payload["permissions"] = access.Role, access.Permissions()
		if access.ActsForTreasurer {
			payload["actsForTreasurer"] = true
		}
	}
	if who.InApplication() {
		payload["scope"] = who.Delegation.Scope
	}
	if who.Visiting() {
		// RFC 8693's claim for a party that acts in another's place.
		payload["act"] = claims{"sub": who.User.ID, "email": who.User.Email}
	}
	key := a.keys.signer(now)
	return a.issuer.sign(accessKind, payload, key.id, key.private)
}

// Verify implements ports.AccessTokens.
func (a *Access) Verify(raw string) (ports.AccessToken, error) {
	// A usual token fits on the stack.
	hash := sha256.Sum256(append(make([]byte, 0, 2048), raw...))
	v, known := a.verified.Get(hash)
	if known && a.issuer.now().Before(v.ExpiresAt) && a.keys.verifier(v.keyID) != nil {
		return v.AccessToken, nil
	}
	v, err := a.verifySignature(raw)
	if err == nil {
		a.verified.Add(hash, v)
	}
	return v.AccessToken, err
}

func (a *Access) verifySignature(raw string) (v verifiedClaims, _ error) {
	token, err := a.issuer.verify(accessKind, raw, func(id string) any { v.keyID = id; return a.keys.verifier(id) })
	if err != nil {
		// jwx's errors can quote the token, so the cause is dropped.
		return verifiedClaims{}, identity.ErrUnauthenticated
	}
	v.SessionID, v.ExpiresAt = idClaim(token, "sid"), token.Expiration()
	v.OrgID = cmp.Or(idClaim(token, "orgId"), idClaim(token, "mfaDueOrgId"))
	_, v.Visit = token.PrivateClaims()["act"]
	return v, nil
}

func idClaim(token jwt.Token, name string) uuid.UUID {
	text, _ := token.PrivateClaims()[name].(string)
	id, _ := uuid.Parse(text)
	return id
}

// PublicKeys implements ports.AccessTokens.
func (a *Access) PublicKeys() []ports.PublicKey {
	var public []ports.PublicKey
	for _, key := range a.keys.all() {
		// An uncompressed point is a tag byte, then two coordinates of equal length.
		x, y := key.point[1:33], key.point[33:]
		public = append(public, ports.PublicKey{
			ID:        key.id,
			Algorithm: accessKind.algorithm.String(),
			Curve:     key.private.Params().Name,
			X:         base64.RawURLEncoding.EncodeToString(x),
			Y:         base64.RawURLEncoding.EncodeToString(y),
		})
	}
	return public
}
