//go:build chaos

package chaos

import (
	"bytes"
	"io"
	"net"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

const (
	// gone closes every connection as it opens.
	gone = iota + 1
	// cut lets a mail through, and closes the connection before the server can say that it has it.
	cut
)

// relay stands between the replicas and the mail server.
type relay struct {
	net.Listener
	target string
	mode   atomic.Int64
}

func openRelay(t testing.TB, target string) *relay {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	require.NoError(t, err)
	t.Cleanup(func() { _ = listener.Close() })
	r := &relay{Listener: listener, target: target}
	go func() {
		for conn, err := r.Accept(); err == nil; conn, err = r.Accept() {
			go r.carry(conn)
		}
	}()
	return r
}

func (r *relay) fail(mode int64) fault {
	return func(length time.Duration) {
		r.mode.Store(mode)
		time.Sleep(length)
		r.mode.Store(0)
	}
}

func (r *relay) carry(client net.Conn) {
	defer client.Close()
	server, err := net.Dial("tcp", r.target)
	if err != nil {
		return
	}
	defer server.Close()
	if r.mode.Load() == gone {
		return
	}
	go func() { _, _ = io.Copy(client, server) }()
	for buffer := make([]byte, 64<<10); ; {
		n, err := client.Read(buffer)
		if r.mode.Load() == cut && bytes.HasSuffix(buffer[:n], []byte(".\r\n")) {
			_ = client.Close()
		}
		if _, failed := server.Write(buffer[:n]); err != nil || failed != nil {
			return
		}
	}
}
