package email

import (
	"os"
	"regexp"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

func TestEveryDeclaredMailHasItsWording(t *testing.T) {
	source, err := os.ReadFile("../../domain/mail.go")
	require.NoError(t, err)
	declared := regexp.MustCompile(`MailTemplate = "(\w+)"`).FindAllStringSubmatch(string(source), -1)
	require.NotEmpty(t, declared)
	for _, name := range declared {
		written, err := render(domain.Mail{Template: domain.MailTemplate(name[1])})
		require.NoError(t, err)
		assert.NotEmpty(t, written.subject, name[1])
	}
}
