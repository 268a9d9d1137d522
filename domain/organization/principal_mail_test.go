package organization_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

func TestAMailNamesThePersonWhoCausedItAsItsReaderMaySeeThem(t *testing.T) {
	for _, c := range []struct {
		by     organization.Principal
		reader organization.Role
		want   domain.Mail
	}{
		{visitor.AsUser(ann), "secretary", domain.Mail{From: "ann@b.co", FromName: "Ann"}},
		{visitor.AsUser(ann), "homeowner", domain.Mail{FromName: "Ann"}},
		{operator, "viewer", domain.Mail{From: "LedgerIQ support"}},
		{organization.Stripe, "president", domain.Mail{}},
		{visitor.AsBuyer(), "president", domain.Mail{}},
	} {
		assert.Equal(t, c.want, c.by.CausedFor(c.reader, domain.Mail{}))
	}
}
