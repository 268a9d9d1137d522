package books_test

import (
	"net/netip"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

func TestFilesAreLimitedByClientAndByUser(t *testing.T) {
	var counters []domain.Counter
	for _, limit := range books.FileLimits {
		counters = append(counters, limit.Counter(domain.Client{Addr: netip.MustParseAddr("192.0.2.1")}, "user-1"))
	}
	assert.Equal(t, []domain.Counter{
		{Key: "file/client 192.0.2.1", Attempts: 1000, Window: 10 * time.Minute},
		{Key: "file/user user-1", Attempts: 300, Window: 10 * time.Minute},
	}, counters)
}
