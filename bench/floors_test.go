//go:build bench

package bench

import (
	"runtime"
	"testing"
)

// BenchmarkFloors compares each frequent request with a handler that does only what that request cannot avoid.
func BenchmarkFloors(b *testing.B) {
	f := newFleet(b, sessions/peoplePerTenant)
	floor := serveFloor(f.World)
	app := newApplication(f)
	f.AwaitJobs()
	report("Memory when idle", f.memory(b, "VmRSS"), atMost(40, " MB"),
		"%.0f MB of it private, the rest the program's file; the floor %.0f MB",
		f.memory(b, "RssAnon"), floor.memory(b, "VmRSS"))
	f.signIn()
	app.signInAll()

	compare := func(name, profile string, percent float64, clients int, ours, bare work) {
		b.Run(profile, func(b *testing.B) {
			m := alternate(rate(b, f.server, clients, ours), rate(b, floor, clients, bare))
			report(name+", to its floor", 100*m[0]/m[1], atLeast(percent, "%"), "%.0f/s and %.0f/s", m[0], m[1])
			f.profiled(b, profile, rate(b, f.server, clients, ours))
		})
	}

	read := f.reading("/api/auth/profile", "president")
	bare := repeating("@example.com", func(i int) []byte { return request(i, "GET /people/"+f.people[i].id, "") })
	compare("Authenticated read", "read", 90, connections, read, bare)
	compare("The same from one client", "single", 80, 1, read, bare)

	bare = repeating("signature", func(i int) []byte { return request(i, "POST /sessions/"+f.people[i].id, "{}") })
	compare("Refresh with rotation", "refresh", 80, connections, f.refresh, bare)
	compare("Token endpoint, a refresh", "token", 80, connections, app.refresh, bare)
	compare("Token endpoint, a service token", "service", 80, connections, app.serviceToken(), bare)

	bare = repeating("key", func(i int) []byte { return request(i, "POST /hashes", "{}") })
	compare("Password login", "login", 90, loginClients, f.login(), bare)
	note("Memory at its peak, after those logins", "%.0f MB; the floor %.0f MB",
		f.memory(b, "VmHWM"), floor.memory(b, "VmHWM"))
}

var loginClients = 4 * runtime.NumCPU()
