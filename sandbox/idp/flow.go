package idp

import (
	"crypto/rand"
	_ "embed"
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"time"

	"github.com/go-jose/go-jose/v4"
	"github.com/go-jose/go-jose/v4/jwt"
	"github.com/google/uuid"
	"golang.org/x/oauth2"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/page"
)

//go:embed signin.html
var signInSource string

var signInPage = page.Parse(signInSource)

type grant struct {
	claims                     map[string]any
	key                        jose.JSONWebKey
	redirectURI, pkceChallenge string
	// secretExpired has Microsoft refuse our secret when this code is redeemed.
	secretExpired bool
}

// authorize shows the sign-in page, and takes its form. Scripts may add "claims", a JSON
// object that overrides the ID token's, and "key", which picks the key that signs it.
func (p *Providers) authorize(w http.ResponseWriter, r *http.Request) {
	query := r.URL.Query()
	redirectURI := query.Get("redirect_uri")
	ourClient := query.Get("client_id") == ClientID && strings.HasPrefix(redirectURI, p.appURL+"/")
	codeFlow := query.Get("response_type") == "code" && query.Get("code_challenge_method") == "S256"
	if !ourClient || !codeFlow || query.Get("nonce") == "" || query.Get("state") == "" {
		http.Error(w, "The request needs our client_id and redirect_uri, the code flow, PKCE with S256, "+
			"a nonce and a state.", http.StatusBadRequest)
		return
	}
	if r.Method != http.MethodPost {
		signInPage.Write(w, http.StatusOK, map[string]bool{"Microsoft": r.PathValue("directory") != ""})
		return
	}

	back := url.Values{"state": {query.Get("state")}}
	if r.PostFormValue("action") == "cancel" {
		back.Set("error", "access_denied")
	} else {
		g := p.grantFor(r)
		g.redirectURI, g.pkceChallenge = redirectURI, query.Get("code_challenge")
		g.secretExpired = r.PostFormValue("expired") != ""
		back.Set("code", rand.Text())
		p.grants.Store(back.Get("code"), g)
	}
	http.Redirect(w, r, redirectURI+"?"+back.Encode(), http.StatusSeeOther)
}

func (p *Providers) grantFor(r *http.Request) grant {
	email, vouched := r.PostFormValue("email"), r.PostFormValue("vouch") != ""
	// The same address is the same person on every run.
	subject := uuid.NewSHA1(uuid.NameSpaceURL, []byte("mailto:"+strings.ToLower(email))).String()
	// The keys are made here, if need be, and not while the service waits for its token.
	keys := signingKeys()
	g := grant{key: keys[generalKey], claims: map[string]any{
		"aud": ClientID, "iat": time.Now().Unix(), "exp": time.Now().Add(time.Hour).Unix(),
		"nonce": r.URL.Query().Get("nonce"), "sub": subject, "email": email, "name": r.PostFormValue("name"),
	}}

	if r.PathValue("directory") == "" {
		_, domain, _ := strings.Cut(email, "@")
		gmail := domain == "gmail.com" || domain == "googlemail.com"
		g.claims["iss"], g.claims["email_verified"] = p.GoogleIssuer(), vouched || !gmail
		if vouched && !gmail {
			g.claims["hd"] = domain
		}
	} else {
		tenant := WorkDirectory
		if r.PostFormValue("personal") != "" {
			tenant, g.key = PersonalDirectory, keys[personalKey]
		}
		g.claims["iss"], g.claims["tid"], g.claims["oid"] = p.microsoftIssuer(tenant), tenant, subject
		if vouched {
			g.claims["xms_edov"] = true
		}
	}

	_ = json.Unmarshal([]byte(r.PostFormValue("claims")), &g.claims)
	if r.PostFormValue("key") == personalKey {
		g.key = keys[personalKey]
	}
	return g
}

func (p *Providers) redeem(w http.ResponseWriter, r *http.Request) {
	directory := r.PathValue("directory")
	refuse := func(status int, code string, entraNumber int) {
		body := map[string]any{"error": code}
		if directory != "" {
			body["error_description"] = fmt.Sprintf("AADSTS%d: Refused by the sandbox.", entraNumber)
			body["error_codes"] = []int{entraNumber}
		}
		reply(w, status, body)
	}
	stored, _ := p.grants.LoadAndDelete(r.PostFormValue("code"))
	g, known := stored.(grant)
	known = known && g.redirectURI == r.PostFormValue("redirect_uri") &&
		g.pkceChallenge == oauth2.S256ChallengeFromVerifier(r.PostFormValue("code_verifier"))
	forItself := directory != "" && r.PostFormValue("grant_type") == "client_credentials"
	switch {
	case directory != "" && !forItself && !known:
		// Microsoft judges the code before the client, and Google the client first.
		refuse(http.StatusBadRequest, "invalid_grant", 9002313)
	case forItself && directory != WorkDirectory:
		refuse(http.StatusBadRequest, "invalid_request", 50059)
	case r.PostFormValue("client_id") != ClientID || r.PostFormValue("client_secret") != ClientSecret:
		refuse(http.StatusUnauthorized, "invalid_client", 7000215)
	case g.secretExpired:
		refuse(http.StatusUnauthorized, "invalid_client", 7000222)
	case forItself:
		reply(w, http.StatusOK, map[string]any{"access_token": AppToken, "token_type": "Bearer", "expires_in": 3600})
	case !known:
		refuse(http.StatusBadRequest, "invalid_grant", 0)
	default:
		issue(w, g)
	}
}

func issue(w http.ResponseWriter, g grant) {
	var idToken string
	signer, err := jose.NewSigner(jose.SigningKey{Algorithm: jose.RS256, Key: g.key}, nil)
	if err == nil {
		idToken, err = jwt.Signed(signer).Claims(g.claims).Serialize()
	}
	if err != nil {
		http.Error(w, err.Error(), http.StatusInternalServerError)
		return
	}
	reply(w, http.StatusOK, map[string]any{
		"access_token": rand.Text(),
		"token_type":   "Bearer",
		"expires_in":   3600,
		"id_token":     idToken,
	})
}
