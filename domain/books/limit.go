package books

import (
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// FileLimits limits imports, their previews, and downloads, each of which can take seconds.
var FileLimits = []domain.Limit{
	domain.PerClient("file/client", 1000, 10*time.Minute),
	domain.PerPrincipal("file/user", 300, 10*time.Minute),
}
