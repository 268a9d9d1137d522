package oidc

import (
	"cmp"
	"context"
	"errors"
	"regexp"
	"strings"

	gooidc "github.com/coreos/go-oidc/v3/oidc"
	"golang.org/x/oauth2"
	"golang.org/x/oauth2/clientcredentials"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

var microsoftKind = Kind{
	ID:      "azure",
	Name:    "Microsoft",
	BaseURL: Setting{Name: "AZURE_AUTHORITY_URL", Default: "https://login.microsoftonline.com"},
	Extra: []Setting{
		{Name: "AZURE_TENANT_ID", Default: "common", Parse: parseDirectory},
		{Name: "AZURE_HOME_TENANT_ID", Parse: parseDirectoryID},
	},
	ownCallback: true,
	dialect: func(s standard) dialect {
		directory := s.config.Extra["AZURE_TENANT_ID"]
		return microsoft{s, directory, cmp.Or(s.config.Extra["AZURE_HOME_TENANT_ID"], directory)}
	},
}

type microsoft struct {
	standard
	// directory says who may sign in: a tenant's ID, "organizations" or "common".
	directory string
	// home is the directory that holds our registration, if that is known.
	home string
}

// consumerTenant is the tenant of every Outlook.com and other personal account.
const consumerTenant = "9188040d-6c67-4c5b-b112-36a304b66dad"

var guid = regexp.MustCompile(`^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$`)

func parseDirectory(raw string) (string, error) {
	directory := strings.ToLower(raw)
	if directory == "common" || directory == "organizations" || guid.MatchString(directory) {
		return directory, nil
	}
	return "", errors.New("must be a directory's ID (a GUID), organizations or common")
}

func parseDirectoryID(raw string) (string, error) {
	if directory := strings.ToLower(raw); guid.MatchString(directory) {
		return directory, nil
	}
	return "", errors.New("must be a directory's ID (a GUID)")
}

// For "common" and "organizations", Microsoft publishes an issuer that contains "{tenantid}", which go-oidc cannot
// match. So its issuer checks are off, and identify checks the issuer instead.
func (m microsoft) discover(ctx context.Context) (*gooidc.Provider, *gooidc.IDTokenVerifier, error) {
	issuer := m.issuerOf(m.directory)
	provider, err := gooidc.NewProvider(gooidc.InsecureIssuerURLContext(ctx, issuer), issuer)
	if err != nil {
		return nil, nil, err
	}
	var metadata struct {
		KeysURL string `json:"jwks_uri"`
	}
	if err := provider.Claims(&metadata); err != nil {
		return nil, nil, err
	}
	config := m.verifierConfig()
	config.SkipIssuerCheck = true
	return provider, gooidc.NewVerifier(issuer, &scopedKeys{url: metadata.KeysURL, client: m.client}, config), nil
}

func (m microsoft) issuerOf(tenant string) string { return m.config.BaseURL + "/" + tenant + "/v2.0" }

// A directory's admin can put any address on any account, so the address counts as verified only with xms_edov.
func (m microsoft) identify(token *gooidc.IDToken, _ domain.Email) (identity.Assertion, error) {
	var own struct {
		TenantID            string      `json:"tid"`
		ObjectID            string      `json:"oid"`
		DomainOwnerVerified lenientBool `json:"xms_edov"`
	}
	if err := token.Claims(&own); err != nil {
		return identity.Assertion{}, err
	}
	allowed := m.directory == "common" || m.directory == own.TenantID ||
		(m.directory == "organizations" && own.TenantID != consumerTenant)
	switch {
	case !guid.MatchString(own.TenantID) || token.Issuer != m.issuerOf(own.TenantID):
		return identity.Assertion{}, errors.New("the ID token's issuer is not its own directory's")
	case !allowed:
		return identity.Assertion{}, errors.New("AZURE_TENANT_ID does not admit directory " + own.TenantID)
	case own.ObjectID == "":
		return identity.Assertion{}, errors.New("the ID token has no oid")
	}
	return identity.Assertion{
		// The sub claim would change with our app's registration.
		ProviderIdentity: identity.ProviderIdentity{Subject: own.TenantID + ":" + own.ObjectID},
		MailboxVerified:  bool(own.DomainOwnerVerified),
	}, nil
}

// Entra rejects a made-up code before it checks the client, so this uses the client credentials flow instead.
// That flow needs a specific directory, not "common".
func (m microsoft) trySecret(ctx context.Context, oauth oauth2.Config) error {
	credentials := clientcredentials.Config{
		ClientID:     oauth.ClientID,
		ClientSecret: oauth.ClientSecret,
		TokenURL:     strings.Replace(oauth.Endpoint.TokenURL, "/"+m.directory+"/", "/"+m.home+"/", 1),
		Scopes:       []string{"https://graph.microsoft.com/.default"},
		AuthStyle:    oauth2.AuthStyleInParams,
	}
	_, err := credentials.Token(ctx)
	return err
}

func (m microsoft) diagnose(reason string) (badSecret bool, adviceIfUnsure string) {
	// Entra's error codes for a wrong client secret and an expired one.
	const codeWrong, codeExpired = "AADSTS7000215", "AADSTS7000222"
	if !guid.MatchString(m.home) {
		// Through "common" or "organizations", Entra may report an existing client as not found.
		adviceIfUnsure = "Set AZURE_HOME_TENANT_ID to the directory that holds the app's registration."
	}
	return strings.Contains(reason, codeWrong) || strings.Contains(reason, codeExpired), adviceIfUnsure
}
