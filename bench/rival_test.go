//go:build bench

package bench

import (
	"fmt"
	"net/http"
	"strconv"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

// BenchmarkRival measures the service beside Better Auth, and then under a flood of logins.
func BenchmarkRival(b *testing.B) {
	f := newFleet(b, sessions/peoplePerTenant)
	rival, cookies := serveRival(b)
	f.AwaitJobs()
	note("Memory when idle, beside Better Auth", "%.0f MB and %.0f MB", f.memory(b, "VmRSS"), rival.memory(b, "VmRSS"))
	f.signIn()

	asRival := func(path, text string) work {
		return repeating(text, func(i int) []byte { return request(i, "GET "+path, "", "Cookie: "+cookies[i]) })
	}
	read := f.reading("/api/auth/profile", "president")
	m := alternate(rate(b, f.server, connections, read),
		rate(b, rival, connections, asRival("/api/auth/get-session", "@example.com")))
	report("Authenticated read, to Better Auth", m[0]/m[1], atLeast(15, "×"), "%.0f/s and %.0f/s", m[0], m[1])

	m = alternate(rate(b, f.server, connections, f.refresh),
		rate(b, rival, connections, asRival("/api/auth/token", "token")))
	report("Refresh with rotation, to Better Auth's token route", m[0]/m[1], atLeast(4, "×"),
		"%.0f/s and %.0f/s", m[0], m[1])

	rivalLogin := repeating("token", func(i int) []byte {
		return login(i, "/api/auth/sign-in/email", fmt.Sprintf("person%d@example.com", i), "Origin: http://"+rival.addr)
	})
	m = alternate(rate(b, f.server, loginClients, f.login()), rate(b, rival, loginClients, rivalLogin))
	note("Password login, beside Better Auth with scrypt", "%.1f/s and %.1f/s", m[0], m[1])

	f.flood(read)
	report("Memory at its peak, the flood included", f.memory(b, "VmHWM"), atMost(150, " MB"),
		"Better Auth %.0f MB, with no flood", rival.memory(b, "VmHWM"))
}

// flood reads with four clients, while 200 others sign in over and over. One that is refused waits as it is told to.
func (f *fleet) flood(read work) {
	var admitted, refused atomic.Int64
	var slowestRead time.Duration
	p99 := func() float64 {
		_, latencies := load(f.T, f.server, 4, roundTime, read)
		slowestRead = max(slowestRead, percentile(latencies, 100))
		return milliseconds(percentile(latencies, 99))
	}
	const lead = time.Second
	var slowest, flooded time.Duration
	m := alternate(p99, func() float64 {
		var wg sync.WaitGroup
		defer wg.Wait()
		wg.Go(func() {
			started := time.Now()
			_, waits := load(f.T, f.server, 200, lead+roundTime, func(c *client, i int) error {
				header, status, err := c.send(login(i, "/api/auth/login", f.people[i].email))
				if wait, _ := strconv.Atoi(header.Get("Retry-After")); status == http.StatusServiceUnavailable {
					refused.Add(1)
					time.Sleep(time.Duration(wait) * time.Second)
				} else if admitted.Add(1); err == nil && status != http.StatusOK {
					err = fmt.Errorf("answered %d %s", status, &c.body)
				}
				return err
			})
			slowest, flooded = max(slowest, percentile(waits, 100)), flooded+time.Since(started)
		})
		time.Sleep(lead)
		return p99()
	})
	require.NotZero(f.T, admitted.Load())
	report("Reads during 200 concurrent logins, p99 to the quiet p99", m[1]/m[0], atMost(5, "×"),
		"%.2f ms and %.2f ms; the slowest read %.0f ms", m[1], m[0], milliseconds(slowestRead))
	note("The logins of that flood", "%d admitted, at %.1f/s; %d refused; the slowest answered in %.1f s",
		admitted.Load(), float64(admitted.Load())/flooded.Seconds(), refused.Load(), slowest.Seconds())
}
