// Package idp simulates Google's and Microsoft's OpenID Connect providers, their differences included.
package idp

import (
	"crypto/rand"
	"crypto/rsa"
	"encoding/json"
	"net/http"
	"strings"
	"sync"

	"github.com/go-jose/go-jose/v4"
)

// What a service needs in order to use the providers.
const (
	Prefix       = "/sandbox/idp"
	ClientID     = "sandbox-client"
	ClientSecret = "sandbox-client-secret"

	// AppToken is the token that Microsoft returns in the client credentials flow.
	AppToken = "sandbox-app-token"
	// WorkDirectory holds every simulated work account.
	WorkDirectory = "11111111-2222-4333-8444-555555555555"
	// PersonalDirectory is Microsoft's own ID for personal accounts.
	PersonalDirectory = "9188040d-6c67-4c5b-b112-36a304b66dad"
)

// Like Microsoft, the sandbox has a key for any directory, and one for personal accounts alone.
const (
	generalKey  = "general"
	personalKey = "personal"
)

// Making a key is slow, so the process makes one pair on first use. Their IDs change with them.
var signingKeys = sync.OnceValue(func() map[string]jose.JSONWebKey {
	keys := map[string]jose.JSONWebKey{}
	for _, name := range []string{generalKey, personalKey} {
		private, err := rsa.GenerateKey(rand.Reader, 2048)
		if err != nil {
			panic(err)
		}
		keys[name] = jose.JSONWebKey{Key: private, KeyID: rand.Text(), Use: "sig"}
	}
	return keys
})

// Providers is both simulations. It keeps no accounts: whoever types an address is that person.
type Providers struct {
	url, appURL string
	// codes maps each unredeemed authorization code to its authCode.
	codes sync.Map
}

// New serves at the origin url, and sends browsers back only to appURL.
func New(url, appURL string) *Providers { return &Providers{url: url, appURL: appURL} }

// GoogleIssuer is the value for GOOGLE_ISSUER_URL.
func (p *Providers) GoogleIssuer() string { return p.url + Prefix + "/google" }

// MicrosoftAuthority is the value for AZURE_AUTHORITY_URL.
func (p *Providers) MicrosoftAuthority() string { return p.url + Prefix + "/microsoft" }

func (p *Providers) microsoftIssuer(tenant string) string {
	return p.MicrosoftAuthority() + "/" + tenant + "/v2.0"
}

// Mount adds both providers. A request is Microsoft's if its path names a directory.
func (p *Providers) Mount(mux *http.ServeMux) {
	for _, base := range []string{Prefix + "/google", Prefix + "/microsoft/{directory}/v2.0"} {
		mux.HandleFunc("GET "+base+"/.well-known/openid-configuration", p.describe)
		mux.HandleFunc("GET "+base+"/keys", p.listKeys)
		mux.HandleFunc(base+"/authorize", p.authorize)
		mux.HandleFunc("POST "+base+"/token", p.redeem)
	}
}

func (p *Providers) describe(w http.ResponseWriter, r *http.Request) {
	base := p.url + strings.TrimSuffix(r.URL.Path, "/.well-known/openid-configuration")
	issuer := base
	if directory := r.PathValue("directory"); directory == "common" || directory == "organizations" {
		issuer = p.microsoftIssuer("{tenantid}")
	}
	reply(w, http.StatusOK, map[string]any{
		"issuer":                   issuer,
		"authorization_endpoint":   base + "/authorize",
		"token_endpoint":           base + "/token",
		"jwks_uri":                 base + "/keys",
		"response_types_supported": []string{"code"}, "id_token_signing_alg_values_supported": []string{"RS256"},
	})
}

func (p *Providers) listKeys(w http.ResponseWriter, r *http.Request) {
	var published []map[string]any
	for name, tenant := range map[string]string{generalKey: "{tenantid}", personalKey: PersonalDirectory} {
		key, fields := signingKeys()[name], map[string]any{}
		encoded, _ := key.Public().MarshalJSON()
		_ = json.Unmarshal(encoded, &fields)
		if r.PathValue("directory") != "" {
			fields["issuer"] = p.microsoftIssuer(tenant)
		}
		published = append(published, fields)
	}
	reply(w, http.StatusOK, map[string]any{"keys": published})
}

func reply(w http.ResponseWriter, status int, body any) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(body)
}
