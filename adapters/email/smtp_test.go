package email

import (
	"context"
	"crypto/tls"
	"fmt"
	"io"
	"log"
	"net"
	"net/http"
	"net/http/httptest"
	"net/mail"
	"testing"

	"github.com/emersion/go-sasl"
	"github.com/emersion/go-smtp"
	"github.com/google/uuid"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// relay accepts mail from one account only.
type relay struct {
	signedIn bool
	received chan string
}

func (*relay) AuthMechanisms() []string             { return []string{sasl.Plain} }
func (*relay) Rcpt(string, *smtp.RcptOptions) error { return nil }
func (*relay) Reset()                               {}
func (*relay) Logout() error                        { return nil }

func (r *relay) Auth(string) (sasl.Server, error) {
	return sasl.NewPlainServer(func(_, user, password string) error {
		r.signedIn = user == "me@example.com" && password == "p@ss/word"
		return nil
	}), nil
}

func (r *relay) Mail(string, *smtp.MailOptions) error {
	if !r.signedIn {
		return smtp.ErrAuthRequired
	}
	return nil
}

func (r *relay) Data(body io.Reader) error {
	text, err := io.ReadAll(body)
	r.received <- string(text)
	return err
}

func TestMailIsEncryptedOnItsWayToAnotherMachine(t *testing.T) {
	certified := httptest.NewTLSServer(nil)
	certified.Close()
	trusting := certified.Client().Transport.(*http.Transport).TLSClientConfig
	trusting.ServerName = "example.com"

	for _, c := range []struct {
		name, scheme, host string
		certificate        *tls.Config
		trust, delivered   bool
	}{
		{"in clear on loopback", "smtp", "127.0.0.1", nil, false, true},
		{"with STARTTLS", "smtp", "example.com", certified.TLS, true, true},
		{"with implicit TLS", "smtps", "127.0.0.1", certified.TLS, true, true},
		{"never in clear elsewhere", "smtp", "example.com", nil, true, false},
		{"never to an unknown certificate", "smtp", "example.com", certified.TLS, false, false},
	} {
		t.Run(c.name, func(t *testing.T) {
			received := make(chan string, 2)
			server := smtp.NewServer(smtp.BackendFunc(func(*smtp.Conn) (smtp.Session, error) {
				return &relay{received: received}, nil
			}))
			server.TLSConfig, server.AllowInsecureAuth, server.ErrorLog = c.certificate, true,
				log.New(io.Discard, "", 0)
			listener, err := net.Listen("tcp", "127.0.0.1:0")
			require.NoError(t, err)
			if c.scheme == "smtps" {
				listener = tls.NewListener(listener, c.certificate)
			}
			go func() { _ = server.Serve(listener) }()
			defer server.Close()

			parsed, err := ParseServer(fmt.Sprintf("%s://me%%40example.com:p%%40ss%%2Fword@%s:%d", c.scheme, c.host,
				listener.Addr().(*net.TCPAddr).Port))
			require.NoError(t, err)
			mailer := smtpMailer{
				connector: newConnector(parsed),
				from:      &mail.Address{Address: "hello@example.com"},
				replyTo:   "help@example.com",
			}
			if c.host == "example.com" {
				// The name only selects the policy: the connection stays on loopback.
				mailer.dial = func(context.Context, string, string) (net.Conn, error) {
					return net.Dial("tcp", listener.Addr().String())
				}
			}
			if c.trust {
				mailer.tls = trusting
			}

			outgoing := domain.Mail{
				ID:       uuid.New(),
				Template: domain.MailWelcome,
				To:       "you@example.com",
				Link:     "https://example.com",
			}
			err = mailer.Send(t.Context(), outgoing)
			require.Equal(t, c.delivered, err == nil, err)
			if c.delivered {
				assert.Contains(t, <-received, "Message-ID: <"+outgoing.ID.String()+"@example.com>")
			}
			assert.Empty(t, received)
		})
	}
}
