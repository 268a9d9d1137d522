package billing_test

import (
	"net/netip"
	"testing"
	"time"

	"github.com/google/uuid"
	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
)

func TestRequestsThatReachStripeOrSendMailAreLimited(t *testing.T) {
	signup := billing.Signup{ID: uuid.MustParse("00000000-0000-0000-0000-000000000007")}
	limits := append(billing.CorrectionLimits(signup, "a@b.co"),
		billing.LimitRequestsByClient, billing.LimitRequestsByUser,
		billing.LimitStatusPolls, billing.LimitSyncs.For("s"))
	var counters []domain.Counter
	for _, limit := range limits {
		counters = append(counters, limit.Counter(domain.Client{Addr: netip.MustParseAddr("192.0.2.1")}, "user-1"))
	}
	assert.Equal(t, []domain.Counter{
		{Key: "correction/signup 00000000-0000-0000-0000-000000000007", Attempts: 5, Window: time.Hour},
		{Key: "mail/client correction 192.0.2.1", Attempts: 50, Window: time.Hour},
		{Key: "mail/address correction a@b.co", Attempts: 5, Window: time.Hour},
		{Key: "checkout/client 192.0.2.1", Attempts: 100, Window: 10 * time.Minute},
		{Key: "billing/user user-1", Attempts: 30, Window: 10 * time.Minute},
		{Key: "status/client 192.0.2.1", Attempts: 300, Window: time.Minute},
		{Key: "sync/signup s", Attempts: 1, Window: 15 * time.Second},
	}, counters)
}
