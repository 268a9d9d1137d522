package tokens

import (
	"cmp"
	"encoding/base64"

	"github.com/google/uuid"
	"github.com/lestrrat-go/jwx/v2/jwa"
	"github.com/lestrrat-go/jwx/v2/jwt"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

var accessKind = kind{typ: "at+jwt", audience: "ledgeriq", algorithm: jwa.ES256}

// Access implements ports.AccessTokens.
type Access struct {
	issuer issuer
	keys   *Keyring
}

// NewAccess signs in the name of issuerURL.
func NewAccess(issuerURL string, keys *Keyring, now ports.Clock) *Access {
	return &Access{issuer: issuer{url: issuerURL, now: now}, keys: keys}
}

// Sign implements ports.AccessTokens.
func (a *Access) Sign(actor domain.Actor) (string, error) {
	now := a.issuer.now()
	claims := jwt.NewBuilder().
		Subject(actor.User.ID.String()).
		Expiration(now.Add(domain.AccessTokenLifetime)).
		Claim("sid", actor.SessionID.String()).
		Claim("email", actor.User.Email)
	if grant := actor.Entered(); grant.MFADue {
		claims.Claim("mfaDueOrgId", actor.OrgID.String())
	} else if grant.Org.ID != uuid.Nil {
		claims.Claim("orgId", grant.Org.ID.String()).Claim("orgStatus", grant.Status).Claim("role", grant.Role).Claim("schemaName", grant.Org.Schema)
	}
	key := a.keys.signer(now)
	return a.issuer.sign(accessKind, claims, key.id, key.private)
}

// Verify implements ports.AccessTokens.
func (a *Access) Verify(raw string) (sessionID, orgID uuid.UUID, err error) {
	token, err := a.issuer.verify(accessKind, raw, a.keys.verifier)
	if err != nil {
		// jwx's errors can quote the token, so the cause is dropped.
		return uuid.Nil, uuid.Nil, domain.ErrUnauthenticated
	}
	return idClaim(token, "sid"), cmp.Or(idClaim(token, "orgId"), idClaim(token, "mfaDueOrgId")), nil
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
