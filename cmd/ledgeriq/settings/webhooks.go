package settings

import (
	"errors"
	"net/url"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/stdwebhooks"
)

// loadWebhooks returns nil where no other service listens.
func loadWebhooks(r *reader) *stdwebhooks.Config {
	if r.value("WEBHOOK_URL") == "" && r.value("WEBHOOK_SECRET") == "" {
		return nil
	}
	return &stdwebhooks.Config{URL: required(r, "WEBHOOK_URL", receiver), Secrets: required(r, "WEBHOOK_SECRET", listOf(stdwebhooks.ParseSecret))}
}

func receiver(raw string) (string, error) {
	if u, err := url.Parse(raw); err != nil || (u.Scheme != "http" && u.Scheme != "https") || u.Hostname() == "" {
		return "", errors.New("must be an http or https address, such as https://books.example.com/hooks/ledgeriq")
	}
	return raw, nil
}
