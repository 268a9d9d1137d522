package httpapi

import (
	"context"
	"net/http"
	"net/netip"
	"net/url"
	"slices"
	"strings"

	"github.com/gin-gonic/gin"
	"github.com/mileusna/useragent"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

// requestState is what the middleware has learnt about a request.
type requestState struct {
	id string
	// who is an anonymous visitor, unless the operation takes a bearer token and a valid one was sent.
	who     organization.Principal
	request *http.Request
	// parameters holds the query or the form of an OAuth operation.
	parameters url.Values
	// moreCookies are Set-Cookie values, besides the one that the handler returns.
	moreCookies []string
	failure     *domain.Error
	// layout is that of a file whose import has failed.
	layout *oapi.ImportLayout
}

// navigating reports whether a browser will show the reply to a person.
func (r *requestState) navigating() bool { return r.request.Header.Get("Sec-Fetch-Mode") == "navigate" }

type stateKey struct{}

func stateOf(ctx context.Context) *requestState {
	state, _ := ctx.Value(stateKey{}).(*requestState)
	return state
}

// begin is the first call of every handler, and returns the request's own context and state.
// The generated code passes gin's context, which ignores cancellation and is reused, so it must not reach a use case.
func begin(generated context.Context) (context.Context, *requestState) {
	ctx := generated.(*gin.Context).Request.Context()
	return ctx, stateOf(ctx)
}

// clientOf finds the client's address, following X-Forwarded-For only through trusted proxies. gin's own version cannot
// read the address:port entries that some proxies add.
func clientOf(r *http.Request, trusted []netip.Prefix) domain.Client {
	addr := parseHop(r.RemoteAddr)
	hops := strings.Split(strings.Join(r.Header.Values("X-Forwarded-For"), ","), ",")
	for _, hop := range slices.Backward(hops) {
		previous := parseHop(hop)
		if !previous.IsValid() || !slices.ContainsFunc(trusted, func(p netip.Prefix) bool { return p.Contains(addr) }) {
			break
		}
		addr = previous
	}
	return domain.Client{Addr: addr}
}

func parseHop(hop string) netip.Addr {
	hop = strings.TrimSpace(hop)
	addr, err := netip.ParseAddr(hop)
	if err != nil {
		withPort, _ := netip.ParseAddrPort(hop)
		addr = withPort.Addr()
	}
	return addr.Unmap().WithZone("")
}

// deviceOf describes the browser and its operating system, for the list of devices.
// It is empty if the User-Agent header is unusable.
func deviceOf(r *http.Request) domain.Name {
	header := r.UserAgent()
	agent := useragent.Parse(header[:min(len(header), 500)])
	label := agent.Name
	if agent.OS != "" {
		label += " on " + agent.OS
	}
	name, _ := domain.ParseName(label)
	return name
}
