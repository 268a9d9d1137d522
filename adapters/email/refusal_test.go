package email

import (
	"net/mail"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestOnlyARefusalOfTheMailboxIsFinal(t *testing.T) {
	for reply, final := range map[string]bool{
		"550 No such user":                                    true,
		"550 Unrouteable address":                             true,
		"550 <spam.author@example.com>... User unknown":       true,
		"550 Requested action not taken: mailbox unavailable": true,
		"553 sorry, no mailbox here by that name":             true,
		"554 This user doesn't have an account":               true,
		"550 5.1.1 Recipient address rejected":                true,
		"550 5.2.1 The account is disabled":                   true,
		"550 5.4.1 Recipient address rejected: Access denied": true,
		"550 5.0.0 Unknown user":                              true,
		"450 No such user, for now":                           false,
		"550 Relaying denied":                                 false,
		"550 relay not permitted":                             false,
		"550 Sender verify failed":                            false,
		"553 5.1.1 Sender address does not exist":             false,
		"550 SMTP AUTH is required":                           false,
		"550 Your IP is listed":                               false,
		"550 5.7.1 Rejected":                                  false,
		"530 Must issue a STARTTLS command first":             false,
		"552 Mailbox full":                                    false,
	} {
		code, err := strconv.Atoi(reply[:3])
		require.NoError(t, err)
		assert.Equal(t, final, blamesRecipient(code, reply, true), reply)
	}
	assert.False(t, blamesRecipient(550, "550 No such user", false), "said of the sender")
}

func TestWeGreetWithAWholeDomainName(t *testing.T) {
	from := &mail.Address{Address: "hello@mail.example.com"}
	for host, want := range map[string]string{
		"app.example.com": "app.example.com", "bücher.example": "xn--bcher-kva.example",
		"localhost": "mail.example.com", "192.0.2.1": "mail.example.com", "::1": "mail.example.com",
	} {
		assert.Equal(t, want, HelloName(host, from), host)
	}
}

func TestAPasswordAtMicrosoftIsNoticed(t *testing.T) {
	server, err := ParseServer("smtp://me:secret@smtp.office365.com:587")
	require.NoError(t, err)
	assert.True(t, server.usesMicrosoftPassword())
	server.OAuth = &OAuth{}
	assert.False(t, server.usesMicrosoftPassword())
}
