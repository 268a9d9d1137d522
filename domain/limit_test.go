package domain_test

import (
	"net/netip"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// The keys are stored, so changing one resets its counts.
func TestACountersKeyIsTheNameThenTheSubjectThenTheCaller(t *testing.T) {
	client := domain.Client{Addr: netip.MustParseAddr("192.0.2.1")}
	for key, limit := range map[string]domain.Limit{
		"login/client 192.0.2.1":                domain.PerClient("login/client", 7, time.Hour),
		"login/address+client a@b.co 192.0.2.1": domain.PerClient("login/address+client", 7, time.Hour).For("a@b.co"),
		"login/address a@b.co":                  domain.PerSubject("login/address", 7, time.Hour).For("a@b.co"),
		"sync/signup":                           domain.PerSubject("sync/signup", 7, time.Hour),
		"change/user user-1":                    domain.PerPrincipal("change/user", 7, time.Hour),
		"change/user topic user-1":              domain.PerPrincipal("change/user", 7, time.Hour).For("topic"),
	} {
		assert.Equal(t, domain.Counter{Key: key, Attempts: 7, Window: time.Hour}, limit.Counter(client, "user-1"))
	}
}

func TestTheWaitAfterTooManyAttemptsIsRoundedUp(t *testing.T) {
	for wait, want := range map[time.Duration]string{
		time.Second:      "a minute",
		time.Minute:      "a minute",
		61 * time.Second: "2 minutes",
		time.Hour:        "60 minutes",
		61 * time.Minute: "2 hours",
		24 * time.Hour:   "24 hours",
	} {
		err := domain.Throttled(wait)
		assert.ErrorIs(t, err, domain.ErrThrottled)
		assert.Equal(t, "Too many attempts. Please try again in "+want+".", err.Detail)
		assert.Equal(t, wait, err.RetryAfter)
	}
}
