//go:build citus

package citus

import (
	"context"
	"io"
	"net"
	"sync"
	"testing"

	"github.com/stretchr/testify/require"
)

// relay stands in front of a worker.
type relay struct {
	port   int
	target string

	// frozen is held while the worker hangs: its connections stay open, and it answers nothing.
	frozen sync.RWMutex

	mu sync.Mutex
	// life ends when the worker goes down, and takes its connections with it.
	life context.Context
	end  context.CancelFunc
}

func openRelay(t testing.TB, target string) *relay {
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	require.NoError(t, err)
	r := &relay{port: listener.Addr().(*net.TCPAddr).Port, target: target}
	r.up()
	t.Cleanup(func() { _ = listener.Close(); r.down() })
	go func() {
		for conn, err := listener.Accept(); err == nil; conn, err = listener.Accept() {
			go r.carry(conn)
		}
	}()
	return r
}

func (r *relay) up() {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.life, r.end = context.WithCancel(context.Background())
}

func (r *relay) down() {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.end()
}

func (r *relay) carry(client net.Conn) {
	defer client.Close()
	r.mu.Lock()
	life := r.life
	r.mu.Unlock()
	server, err := new(net.Dialer).DialContext(life, "tcp", r.target)
	if err != nil {
		return
	}
	defer context.AfterFunc(life, func() { _ = server.Close() })()
	go func() { _, _ = io.Copy(server, client); _ = server.Close() }()
	_, _ = io.Copy(unlessFrozen{client, r}, server)
}

type unlessFrozen struct {
	io.Writer
	relay *relay
}

func (w unlessFrozen) Write(answer []byte) (int, error) {
	w.relay.frozen.RLock()
	defer w.relay.frozen.RUnlock()
	return w.Writer.Write(answer)
}
