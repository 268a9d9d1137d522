package webauthn

import (
	"slices"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
)

// Check compares the relying party with the address at which people use the pages.
// A nil config means that passkeys are off.
func Check(config *Config, appURL string) operations.Finding {
	const subject = "passkeys"
	host := strings.Split(strings.TrimPrefix(appURL, "http://"), ":")[0]
	switch {
	case config == nil:
		return operations.Warning(subject, "They are off, because APP_URL is an IP address.",
			"Give the service a domain name.")
	case !slices.Contains(config.Origins, appURL):
		return operations.Fault(subject,
			"WEBAUTHN_RP_ORIGIN does not list "+appURL+", so no passkey works on our own pages.",
			"Unset WEBAUTHN_RP_ORIGIN, or add APP_URL to it.")
	case strings.HasPrefix(appURL, "http://") && !strings.HasSuffix("."+host, ".localhost"):
		return operations.Fault(subject, "Browsers offer passkeys only over https, or at localhost.",
			"Put a proxy that ends TLS in front, and make APP_URL https.")
	default:
		return operations.Passed(subject,
			"They belong to "+config.ID+", and work at "+strings.Join(config.Origins, " and "))
	}
}
