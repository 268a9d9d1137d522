package email

import (
	"cmp"
	"errors"
	"log/slog"
	"net/mail"
	"net/netip"
	"net/url"
	"strconv"

	gomail "github.com/wneessen/go-mail"

	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Server is a parsed SMTP_URL.
type Server struct {
	scheme, host string
	port         int
	user         *url.Userinfo
}

// ParseServer checks an SMTP_URL. Its error never repeats the URL, which holds a password.
func ParseServer(raw string) (Server, error) {
	malformed := errors.New("must be smtp://user:password@host:587, smtps://user:password@host:465 or log://, with special characters percent-encoded")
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
	return smtpMailer{host: server.host, options: server.options(), from: from, replyTo: replyTo}
}

func (s Server) options() []gomail.Option {
	options := []gomail.Option{gomail.WithPort(s.port), gomail.WithoutNoop(), gomail.WithoutRset()}
	addr, _ := netip.ParseAddr(s.host)
	switch {
	case s.scheme == "smtps":
		options = append(options, gomail.WithSSL())
	case s.host == "localhost" || addr.IsLoopback():
		// A local relay's certificate rarely names "localhost", and nothing leaves the machine.
		options = append(options, gomail.WithTLSPolicy(gomail.NoTLS))
	default:
		options = append(options, gomail.WithTLSPolicy(gomail.TLSMandatory))
	}
	if s.user != nil {
		password, _ := s.user.Password()
		options = append(options,
			gomail.WithUsername(s.user.Username()),
			gomail.WithPassword(password),
			gomail.WithOpportunisticSMTPAuth(gomail.SMTPAuthPlain, gomail.SMTPAuthLogin, gomail.SMTPAuthCramMD5))
	}
	return options
}
