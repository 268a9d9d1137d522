package settings

import (
	"cmp"
	"net/netip"
	"net/url"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/oidc"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/webauthn"
)

// loadProviders returns the identity providers that are set up.
func loadProviders(r *reader, appURL string) (configs []oidc.Config) {
	for _, kind := range oidc.Kinds {
		prefix := kind.Prefix()
		if r.value(prefix+"_CLIENT_ID") == "" && r.value(prefix+"_CLIENT_SECRET") == "" {
			continue
		}
		config := oidc.Config{
			Kind:         kind,
			ClientID:     required(r, prefix+"_CLIENT_ID", anyText),
			ClientSecret: required(r, prefix+"_CLIENT_SECRET", anyText),
			CallbackURL:  cmp.Or(optional(r, prefix+"_CALLBACK_URL", "", baseURL), kind.CallbackURL(appURL)),
			BaseURL:      optional(r, kind.BaseURL.Name, kind.BaseURL.Default, baseURL),
			Extra:        map[string]string{},
		}
		for _, setting := range kind.Extra {
			config.Extra[setting.Name] = optional(r, setting.Name, setting.Default, setting.Parse)
		}
		configs = append(configs, config)
	}
	return configs
}

// loadWebAuthn returns nil where APP_URL is a bare IP address, on which browsers do not allow passkeys.
func loadWebAuthn(r *reader, appURL string) *webauthn.Config {
	id := strings.ToLower(r.value("WEBAUTHN_RP_ID"))
	origins := optional(r, "WEBAUTHN_RP_ORIGIN", appURL, listOf(origin))
	if len(origins) == 0 {
		return nil
	}
	config := &webauthn.Config{ID: cmp.Or(id, hostOf(origins[0])), Origins: origins}
	if _, err := netip.ParseAddr(config.ID); err == nil {
		if id != "" || r.value("WEBAUTHN_RP_ORIGIN") != "" {
			r.problem("WEBAUTHN_RP_ID",
				"must be a domain name, such as localhost or example.com, and not an IP address")
		}
		return nil
	}
	for _, origin := range origins {
		if !strings.HasSuffix("."+hostOf(origin), "."+config.ID) {
			r.problem("WEBAUTHN_RP_ID",
				"must be the domain of WEBAUTHN_RP_ORIGIN (by default APP_URL), or a parent of it")
			break
		}
	}
	return config
}

func hostOf(origin string) string {
	u, _ := url.Parse(origin)
	return u.Hostname()
}
