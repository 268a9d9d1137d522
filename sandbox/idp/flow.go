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

type authCode struct {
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
		auth := p.authCodeFor(r)
		auth.redirectURI, auth.pkceChallenge = redirectURI, query.Get("code_challenge")
		auth.secretExpired = r.PostFormValue("expired") != ""
		back.Set("code", rand.Text())
		p.codes.Store(back.Get("code"), auth)
	}
	http.Redirect(w, r, redirectURI+"?"+back.Encode(), http.StatusSeeOther)
}

func (p *Providers) authCodeFor(r *http.Request) authCode {
	email, vouched := r.PostFormValue("email"), r.PostFormValue("vouch") != ""
	// The same address is the same person on every run.
	subject := uuid.NewSHA1(uuid.NameSpaceURL, []byte("mailto:"+strings.ToLower(email))).String()
	// The keys are made here, if need be, and not while the service waits for its token.
	keys := signingKeys()
	auth := authCode{key: keys[generalKey], claims: map[string]any{
		"aud": ClientID, "iat": time.Now().Unix(), "exp": time.Now().Add(time.Hour).Unix(),
		"nonce": r.URL.Query().Get("nonce"), "sub": subject, "email": email, "name": r.PostFormValue("name"),
	}}

	if r.PathValue("directory") == "" {
		_, domain, _ := strings.Cut(email, "@")
		gmail := domain == "gmail.com" || domain == "googlemail.com"
		auth.claims["iss"], auth.claims["email_verified"] = p.GoogleIssuer(), vouched || !gmail
		if vouched && !gmail {
			auth.claims["hd"] = domain
		}
	} else {
		tenant := WorkDirectory
		if r.PostFormValue("personal") != "" {
			tenant, auth.key = PersonalDirectory, keys[personalKey]
		}
		auth.claims["iss"], auth.claims["tid"], auth.claims["oid"] = p.microsoftIssuer(tenant), tenant, subject
		if vouched {
			auth.claims["xms_edov"] = true
		}
	}

	_ = json.Unmarshal([]byte(r.PostFormValue("claims")), &auth.claims)
	if r.PostFormValue("key") == personalKey {
		auth.key = keys[personalKey]
	}
	return auth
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
	stored, _ := p.codes.LoadAndDelete(r.PostFormValue("code"))
	auth, known := stored.(authCode)
	known = known && auth.redirectURI == r.PostFormValue("redirect_uri") &&
		auth.pkceChallenge == oauth2.S256ChallengeFromVerifier(r.PostFormValue("code_verifier"))
	forItself := directory != "" && r.PostFormValue("grant_type") == "client_credentials"
	switch {
	case directory != "" && !forItself && !known:
		// Microsoft validates the code before the client, and Google the client first.
		refuse(http.StatusBadRequest, "invalid_grant", 9002313)
	case forItself && directory != WorkDirectory:
		refuse(http.StatusBadRequest, "invalid_request", 50059)
	case r.PostFormValue("client_id") != ClientID || r.PostFormValue("client_secret") != ClientSecret:
		refuse(http.StatusUnauthorized, "invalid_client", 7000215)
	case auth.secretExpired:
		refuse(http.StatusUnauthorized, "invalid_client", 7000222)
	case forItself:
		reply(w, http.StatusOK, map[string]any{"access_token": AppToken, "token_type": "Bearer", "expires_in": 3600})
	case !known:
		refuse(http.StatusBadRequest, "invalid_grant", 0)
	default:
		issue(w, auth)
	}
}

func issue(w http.ResponseWriter, auth authCode) {
	var idToken string
	signer, err := jose.NewSigner(jose.SigningKey{Algorithm: jose.RS256, Key: auth.key}, nil)
	if err == nil {
		idToken, err = jwt.Signed(signer).Claims(auth.claims).Serialize()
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
