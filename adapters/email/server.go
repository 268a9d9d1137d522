package email

import (
	"cmp"
	"errors"
	"log/slog"
	"net/mail"
	"net/url"
	"strconv"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Server is a parsed SMTP_URL.
type Server struct {
	scheme, host string
	port         int
	user         *url.Userinfo

	// Hello is the name sent with EHLO. Strict servers require a fully qualified domain name.
	Hello string
	// OAuth is nil unless the server takes a token, by XOAUTH2, in place of a password.
	OAuth *OAuth
}

// OAuth is a client that may send as SMTP_URL's user, by the client credentials grant.
type OAuth struct{ TokenURL, ClientID, ClientSecret, Scope string }

// HasUser reports whether SMTP_URL includes a user name.
func (s Server) HasUser() bool { return s.user.Username() != "" }

// HelloName is the service's own host if that is a domain name, and otherwise the domain that our mail comes from.
func HelloName(appHost string, from *mail.Address) string {
	own, err := domain.ParseEmail("postmaster@" + appHost)
	if err != nil {
		own = domain.Email(from.Address)
	}
	encoded := own.Encoded()
	return encoded[strings.LastIndex(encoded, "@")+1:]
}

// ParseServer checks an SMTP_URL. Its error never repeats the URL, which holds a password.
func ParseServer(raw string) (Server, error) {
	malformed := errors.New("must be smtp://user:password@host:587, smtps://user:password@host:465 or log://, " +
		"with special characters percent-encoded")
	u, err := url.Parse(raw)
	if err != nil {
		return Server{}, malformed
	}
	if u.Scheme == "log" {
		return Server{scheme: u.Scheme}, nil
	}
	defaultPort := map[string]string{"smtp": "587", "smtps": "465"}[u.Scheme]
	port, err := strconv.ParseUint(cmp.Or(u.Port(), defaultPort), 10, 16)
	if defaultPort == "" || u.Hostname() == "" || err != nil || port == 0 {
		return Server{}, malformed
	}
	return Server{scheme: u.Scheme, host: u.Hostname(), port: int(port), user: u.User}, nil
}

// New returns the mailer for the server. It makes no connection.
func New(server Server, from *mail.Address, replyTo string, log *slog.Logger) ports.Mailer {
	if server.scheme == "log" {
		return logMailer{log}
	}
	return smtpMailer{connector: newConnector(server), from: from, replyTo: replyTo}
}
