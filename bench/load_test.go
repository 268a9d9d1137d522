//go:build bench

package bench

import (
	"bufio"
	"bytes"
	"fmt"
	"net"
	"net/http"
	"strconv"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// connections is how many clients a rate is measured with. Each waits for one answer before it asks again.
const connections = 32

// client is one kept-alive connection. It does little, since it shares the processors with what it measures.
type client struct {
	net.Conn
	reader *bufio.Reader
	body   bytes.Buffer
}

func dial(b testing.TB, s *server) *client {
	conn, err := net.Dial("tcp", s.addr)
	require.NoError(b, err)
	return &client{Conn: conn, reader: bufio.NewReader(conn)}
}

// request is the bytes of a request from the numbered visitor. Headers are whole lines.
func request(visitor int, methodAndPath, body string, headers ...string) []byte {
	text := fmt.Appendf(nil, "%s HTTP/1.1\r\nHost: 127.0.0.1\r\nX-Forwarded-For: 10.%d.%d.%d\r\n", methodAndPath,
		visitor>>16&255, visitor>>8&255, visitor&255)
	if body != "" {
		headers = append(headers, "Content-Type: application/json", "Content-Length: "+strconv.Itoa(len(body)))
	}
	for _, header := range headers {
		text = append(text, header+"\r\n"...)
	}
	return append(text, "\r\n"+body...)
}

// send leaves the answer's body in c.body.
func (c *client) send(request []byte) (http.Header, int, error) {
	if _, err := c.Write(request); err != nil {
		return nil, 0, err
	}
	response, err := http.ReadResponse(c.reader, nil)
	if err != nil {
		return nil, 0, err
	}
	defer response.Body.Close()
	c.body.Reset()
	_, err = c.body.ReadFrom(response.Body)
	return response.Header, response.StatusCode, err
}

// expect is send, for an answer that must be a 200 and hold the text.
func (c *client) expect(request []byte, text string) (http.Header, error) {
	header, status, err := c.send(request)
	if err == nil && (status != http.StatusOK || !bytes.Contains(c.body.Bytes(), []byte(text))) {
		err = fmt.Errorf("answered %d %s", status, &c.body)
	}
	return header, err
}

// work is one operation for one of the people.
type work func(c *client, person int) error

// repeating sends each person's request, which is made in advance.
func repeating(text string, of func(person int) []byte) work {
	requests := make([][]byte, sessions)
	for i := range requests {
		requests[i] = of(i)
	}
	return func(c *client, person int) error {
		_, err := c.expect(requests[person], text)
		return err
	}
}

// load shares the people out among clients, and keeps them all at work until time is up.
func load(
	b testing.TB, s *server, clients int, duration time.Duration, do work,
) (perSecond float64, latencies []time.Duration) {
	var (
		wg      sync.WaitGroup
		mu      sync.Mutex
		started = time.Now()
	)
	for first := range clients {
		c := dial(b, s)
		wg.Go(func() {
			defer c.Close()
			var own []time.Duration
			for began := time.Now(); began.Sub(started) < duration; began = time.Now() {
				if !assert.NoError(b, do(c, s.nextPerson(first, clients))) {
					break
				}
				own = append(own, time.Since(began))
			}
			mu.Lock()
			defer mu.Unlock()
			latencies = append(latencies, own...)
		})
	}
	wg.Wait()
	require.False(b, b.Failed())
	return float64(len(latencies)) / time.Since(started).Seconds(), latencies
}

// nextPerson goes on from where the last round stopped, so that a slow operation too reaches everyone.
// No two clients ever have the same person.
func (s *server) nextPerson(client, clients int) int {
	share := (sessions - client + clients - 1) / clients
	return client + int(s.turns[client].Add(1))%share*clients
}

func rate(b testing.TB, s *server, clients int, do work) func() float64 {
	return func() float64 {
		perSecond, _ := load(b, s, clients, roundTime, do)
		return perSecond
	}
}

// inParallel calls do once for each number below count, on so many goroutines.
func inParallel(b testing.TB, goroutines, count int, do func(goroutine, i int) error) {
	var wg sync.WaitGroup
	for first := range goroutines {
		wg.Go(func() {
			for i := first; i < count && assert.NoError(b, do(first, i)); {
				i += goroutines
			}
		})
	}
	wg.Wait()
	require.False(b, b.Failed())
}
