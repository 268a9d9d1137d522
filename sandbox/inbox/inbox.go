// Package inbox is a mail server that delivers everything to one page.
package inbox

import (
	"context"
	"io"
	"net"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"
	"unicode"

	"github.com/emersion/go-smtp"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/state"
)

// Inbox receives mail over SMTP, on a loopback port of its own choosing.
type Inbox struct {
	server   *smtp.Server
	listener net.Listener
	file     state.Store

	mu       sync.Mutex
	messages []Message
	refusal  *smtp.SMTPError
	rules    Rules
}

// Rules is how the server behaves, where real ones differ.
type Rules struct {
	// Strict refuses a greeting with a bare host name, a recipient's domain that is
	// not in ASCII, and any mailbox called nosuchuser, the last with no enhanced code.
	Strict bool
	// Busy asks for every mail to be tried later.
	Busy bool
	// HangUp keeps each mail, and then drops the connection without answering.
	HangUp bool
	// GreetLate waits before the greeting, as some servers do to catch senders of spam.
	GreetLate bool
}

const greetingDelay = 7 * time.Second

// SetRules replaces the rules.
func (in *Inbox) SetRules(rules Rules) {
	in.mu.Lock()
	defer in.mu.Unlock()
	in.rules = rules
}

func (in *Inbox) currentRules() Rules {
	in.mu.Lock()
	defer in.mu.Unlock()
	return in.rules
}

// lateListener holds each connection back while the rules say so. Others queue behind it, as at a busy server.
type lateListener struct {
	net.Listener
	inbox *Inbox
}

func (l lateListener) Accept() (net.Conn, error) {
	conn, err := l.Listener.Accept()
	if err == nil && l.inbox.currentRules().GreetLate {
		time.Sleep(greetingDelay)
	}
	return conn, err
}

func (in *Inbox) greet(conn *smtp.Conn) (smtp.Session, error) {
	if in.currentRules().Strict && !strings.Contains(conn.Hostname(), ".") {
		return nil, &smtp.SMTPError{
			Code:         504,
			EnhancedCode: smtp.EnhancedCode{5, 5, 2},
			Message:      "Greet with a whole domain name",
		}
	}
	return &session{inbox: in, conn: conn.Conn()}, nil
}

// Open starts the server, with the mail that dir already holds.
func Open(ctx context.Context, dir string) (*Inbox, error) {
	in := &Inbox{file: state.File(dir, "inbox.json")}
	if err := in.file.Load(&in.messages); err != nil {
		return nil, err
	}
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", "127.0.0.1:0")
	if err != nil {
		return nil, err
	}
	in.listener = listener
	in.server = smtp.NewServer(smtp.BackendFunc(in.greet))
	in.server.Domain = "localhost"
	in.server.EnableSMTPUTF8 = true
	in.server.MaxMessageBytes = 1 << 20
	in.server.ReadTimeout, in.server.WriteTimeout = time.Minute, time.Minute
	go func() { _ = in.server.Serve(lateListener{listener, in}) }()
	return in, nil
}

// Addr is the SMTP server's host and port.
func (in *Inbox) Addr() string { return in.listener.Addr().String() }

// Close stops the server.
func (in *Inbox) Close() {
	_ = in.server.Close()
	_ = in.listener.Close()
}

// Messages returns the mail for one address, or with none for all, oldest first.
func (in *Inbox) Messages(to string) []Message {
	in.mu.Lock()
	defer in.mu.Unlock()
	return slices.DeleteFunc(append([]Message{}, in.messages...), func(m Message) bool {
		return to != "" && m.To != to
	})
}

// Refuse answers every recipient with this reply, until it is called with nil.
func (in *Inbox) Refuse(reply *smtp.SMTPError) {
	in.mu.Lock()
	defer in.mu.Unlock()
	in.refusal = reply
}

// HangUp turns that rule on, and leaves the others.
func (in *Inbox) HangUp() {
	in.mu.Lock()
	defer in.mu.Unlock()
	in.rules.HangUp = true
}

type session struct {
	conn       net.Conn
	inbox      *Inbox
	recipients []string
}

func (*session) Mail(string, *smtp.MailOptions) error { return nil }
func (*session) Logout() error                        { return nil }
func (s *session) Reset()                             { s.recipients = nil }

func (s *session) Rcpt(to string, _ *smtp.RcptOptions) error {
	s.inbox.mu.Lock()
	defer s.inbox.mu.Unlock()
	mailbox, host, _ := strings.Cut(to, "@")
	switch rules := s.inbox.rules; {
	case s.inbox.refusal != nil:
		return s.inbox.refusal
	case rules.Busy:
		return &smtp.SMTPError{Code: 451, Message: "Try later"}
	case rules.Strict && mailbox == "nosuchuser":
		return &smtp.SMTPError{Code: 550, EnhancedCode: smtp.NoEnhancedCode, Message: "No such user"}
	case rules.Strict && strings.ContainsFunc(host, func(r rune) bool { return r > unicode.MaxASCII }):
		return &smtp.SMTPError{
			Code:         501,
			EnhancedCode: smtp.EnhancedCode{5, 1, 3},
			Message:      "The domain is not encoded",
		}
	}
	s.recipients = append(s.recipients, to)
	return nil
}

func (s *session) Data(r io.Reader) error {
	message, err := parse(r)
	if err != nil {
		return err
	}
	in := s.inbox
	in.mu.Lock()
	defer in.mu.Unlock()
	for _, to := range s.recipients {
		message.ID, message.To = strconv.Itoa(len(in.messages)+1), to
		in.messages = append(in.messages, message)
	}
	if in.rules.HangUp {
		_ = s.conn.Close()
	}
	return in.file.Save(in.messages)
}
