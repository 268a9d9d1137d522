// Package inbox is a mail server that delivers everything to one page.
package inbox

import (
	"context"
	"io"
	"net"
	"slices"
	"strconv"
	"sync"
	"time"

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
	hangUp   bool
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
	in.server = smtp.NewServer(smtp.BackendFunc(func(conn *smtp.Conn) (smtp.Session, error) { return &session{inbox: in, conn: conn.Conn()}, nil }))
	in.server.Domain = "localhost"
	in.server.EnableSMTPUTF8 = true
	in.server.MaxMessageBytes = 1 << 20
	in.server.ReadTimeout, in.server.WriteTimeout = time.Minute, time.Minute
	go func() { _ = in.server.Serve(listener) }()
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
	return slices.DeleteFunc(append([]Message{}, in.messages...), func(m Message) bool { return to != "" && m.To != to })
}

// Refuse answers every recipient with this reply, until it is called with nil.
func (in *Inbox) Refuse(reply *smtp.SMTPError) {
	in.mu.Lock()
	defer in.mu.Unlock()
	in.refusal = reply
}

// HangUp makes the server keep each mail, and then drop the connection without answering.
func (in *Inbox) HangUp() {
	in.mu.Lock()
	defer in.mu.Unlock()
	in.hangUp = true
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
	if s.inbox.refusal != nil {
		return s.inbox.refusal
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
	if in.hangUp {
		_ = s.conn.Close()
	}
	return in.file.Save(in.messages)
}
