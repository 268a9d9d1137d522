package domain_test

import (
	"testing"

	"github.com/google/uuid"
	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

func TestALinkNamesItsOrganisation(t *testing.T) {
	link := domain.OrgLink("https://app.example", "/billing", uuid.MustParse("00000000-0000-0000-0000-000000000007"))
	assert.Equal(t, "https://app.example/billing?org=00000000-0000-0000-0000-000000000007", link)
}
