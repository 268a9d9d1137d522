package settings

import (
	"github.com/hoa-ledgeriq/ledgeriq/adapters/stdwebhooks"
)

// loadWebhooks returns nil where outgoing webhooks are not set up.
func loadWebhooks(r *reader) *stdwebhooks.Config {
	if r.value("WEBHOOK_URL") == "" && r.value("WEBHOOK_SECRET") == "" {
		return nil
	}
	return &stdwebhooks.Config{
		URL:     required(r, "WEBHOOK_URL", webAddress),
		Secrets: required(r, "WEBHOOK_SECRET", listOf(stdwebhooks.ParseSecret)),
	}
}
