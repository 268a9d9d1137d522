package email

import (
	"cmp"
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"net"
	"net/http"
	"net/netip"
	"strings"
	"time"

	gomail "github.com/wneessen/go-mail"
	gosmtp "github.com/wneessen/go-mail/smtp"
	"golang.org/x/oauth2"
	"golang.org/x/oauth2/clientcredentials"

	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

// These add up to a mail job's one-minute timeout. Some servers delay their greeting to catch spammers.
// Others scan a message before they reply, and have often accepted it by the time we would give up.
const (
	dialTimeout     = 5 * time.Second
	greetingTimeout = 35 * time.Second
	sendTimeout     = 20 * time.Second
)

// connector opens connections that are ready to take mail.
type connector struct {
	server Server
	// tokens caches the OAuth token until it expires. It is nil without OAuth.
	tokens oauth2.TokenSource
	tls    *tls.Config
	dial   gomail.DialContextFunc
}

func newConnector(server Server) connector {
	c := connector{
		server: server,
		tls:    &tls.Config{ServerName: server.host, MinVersion: tls.VersionTLS12},
		dial:   (&net.Dialer{Timeout: dialTimeout}).DialContext,
	}
	if o := server.OAuth; o != nil {
		credentials := clientcredentials.Config{
			ClientID:     o.ClientID,
			ClientSecret: o.ClientSecret,
			TokenURL:     o.TokenURL,
			Scopes:       strings.Fields(o.Scope),
			AuthStyle:    oauth2.AuthStyleInParams,
		}
		ctx := context.WithValue(context.Background(), oauth2.HTTPClient, &http.Client{Timeout: dialTimeout})
		c.tokens = credentials.TokenSource(ctx)
	}
	return c
}

// withConnection connects and authenticates, then runs use.
// It closes the connection when ctx ends, because the library ignores cancellation.
func (c connector) withConnection(ctx context.Context, use func(*gosmtp.Client) error) error {
	options, err := c.options()
	if err != nil {
		return err
	}
	ctx, disconnect := context.WithCancel(ctx)
	defer disconnect()
	dial := func(dialing context.Context, network, address string) (net.Conn, error) {
		conn, err := c.dial(dialing, network, address)
		if err != nil {
			return nil, err
		}
		context.AfterFunc(ctx, func() { _ = conn.Close() })
		if c.server.scheme == "smtps" {
			return tls.Client(conn, c.tls), nil
		}
		return conn, nil
	}
	options = append(options, gomail.WithDialContextFunc(dial), gomail.WithTimeout(greetingTimeout))
	client, err := gomail.NewClient(c.server.host, options...)
	if err != nil {
		return err
	}
	conn, err := client.DialToSMTPClientWithContext(ctx)
	if err != nil {
		return err
	}
	err = use(conn)
	// The mail's outcome is already known, so a failed QUIT does not matter.
	_ = conn.Quit()
	return err
}

func (c connector) options() ([]gomail.Option, error) {
	s := c.server
	options := []gomail.Option{
		gomail.WithPort(s.port), gomail.WithTLSConfig(c.tls), gomail.WithHELO(cmp.Or(s.Hello, "localhost")),
	}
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
	if s.user == nil {
		return options, nil
	}
	options = append(options, gomail.WithUsername(s.user.Username()))
	if c.tokens == nil {
		password, _ := s.user.Password()
		return append(options, gomail.WithPassword(password),
			gomail.WithOpportunisticSMTPAuth(gomail.SMTPAuthPlain, gomail.SMTPAuthLogin, gomail.SMTPAuthCramMD5)), nil
	}
	token, err := c.tokens.Token()
	if refusal, refused := errors.AsType[*oauth2.RetrieveError](err); refused {
		reason := identity.DescribeOAuthError(refusal.ErrorCode, refusal.ErrorDescription)
		return nil, errors.New("SMTP_OAUTH_TOKEN_URL gives no token: " + reason)
	} else if err != nil {
		return nil, fmt.Errorf("reach SMTP_OAUTH_TOKEN_URL: %w", err)
	}
	return append(options, gomail.WithPassword(token.AccessToken), gomail.WithSMTPAuth(gomail.SMTPAuthXOAUTH2)), nil
}
