//go:build bench

package bench

import (
	"fmt"
	"net/http"
	"runtime"
	"strconv"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"golang.org/x/crypto/argon2"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/passwords"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

func BenchmarkSessions(b *testing.B) {
	f := newFleet(b, sessions/peoplePerTenant)
	floor := serveFloor(f.World)
	rival, cookies := serveRival(b)
	f.AwaitJobs()
	idle, rivalIdle := f.memory(b, "VmRSS"), rival.memory(b, "VmRSS")
	idleOwn := f.memory(b, "RssAnon")
	f.signIn()
	asRival := func(path, text string) work {
		return repeating(text, func(i int) []byte { return request(i, "GET "+path, "", "Cookie: "+cookies[i]) })
	}

	read := f.reading("/api/auth/profile", "president")
	bare := repeating("@example.com", func(i int) []byte { return request(i, "GET /people/"+f.people[i].id, "") })
	m := alternate(rate(b, f.server, connections, read), rate(b, rival, connections,
		asRival("/api/auth/get-session", "@example.com")), rate(b, floor, connections, bare))
	report("Authenticated read, to Better Auth", m[0]/m[1], atLeast(15, "×"), "%.0f/s and %.0f/s", m[0], m[1])
	report("Authenticated read, to the floor", 100*m[0]/m[2], atLeast(80, "%"), "%.0f/s and %.0f/s", m[0], m[2])
	f.profiled(b, "read", rate(b, f.server, connections, read))
	m = alternate(rate(b, f.server, 1, read), rate(b, floor, 1, bare))
	note("The same from a single client, to the floor", "%.0f/s and %.0f/s, which is %.0f%%", m[0], m[1], 100*m[0]/m[1])

	m = alternate(rate(b, f.server, connections, f.refresh),
		rate(b, rival, connections, asRival("/api/auth/token", "token")))
	report("Refresh with rotation, to Better Auth's token route", m[0]/m[1], atLeast(4, "×"),
		"%.0f/s and %.0f/s", m[0], m[1])
	f.profiled(b, "refresh", rate(b, f.server, connections, f.refresh))

	logins := 4 * runtime.NumCPU()
	ours := rate(b, f.server, logins, repeating("accessToken", func(i int) []byte {
		return login(i, "/api/auth/login", f.people[i].email)
	}))
	m = alternate(ours, bareHashing(b), rate(b, rival, logins, repeating("token", func(i int) []byte {
		return login(i, "/api/auth/sign-in/email", fmt.Sprintf("person%d@example.com", i), "Origin: http://"+rival.addr)
	})))
	report("Password login, to bare argon2id", 100*m[0]/m[1], atLeast(90, "%"),
		"%.1f/s and %.1f/s; Better Auth, with scrypt, %.1f/s", m[0], m[1], m[2])
	f.profiled(b, "login", ours)

	f.flood(read)
	report("Memory when idle", idle, atMost(40, " MB"),
		"%.0f MB of it private, the rest the program's file; Better Auth %.0f MB", idleOwn, rivalIdle)
	report("Memory at its peak, the flood included", f.memory(b, "VmHWM"), atMost(150, " MB"),
		"Better Auth %.0f MB, with no flood", rival.memory(b, "VmHWM"))
}

// bareHashing keeps every processor calling the library, with the parameters that a hash of ours records.
func bareHashing(b testing.TB) func() float64 {
	var (
		memory, passes uint32
		lanes          uint8
	)
	hash, err := passwords.New(time.Minute).Hash(b.Context(), harness.Password)
	require.NoError(b, err)
	_, err = fmt.Sscanf(hash, "$argon2id$v=19$m=%d,t=%d,p=%d", &memory, &passes, &lanes)
	require.NoError(b, err)
	return func() float64 {
		var hashed atomic.Int64
		started := time.Now()
		inParallel(b, runtime.NumCPU(), runtime.NumCPU(), func(int, int) error {
			for ; time.Since(started) < roundTime; hashed.Add(1) {
				argon2.IDKey([]byte(harness.Password), make([]byte, 16), passes, memory, lanes, 32)
			}
			return nil
		})
		return float64(hashed.Load()) / time.Since(started).Seconds()
	}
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
