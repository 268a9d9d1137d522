package httpapi

import (
	"context"
	"net/http"
	"net/netip"
	"slices"
	"strings"

	"github.com/gin-gonic/gin"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// requestState is what the middleware has learnt about a request.
type requestState struct {
	id     string
	client domain.Client
	// actor is set only for operations that take a bearer token.
	actor   domain.Actor
	request *http.Request
	failure *domain.Error
}

type stateKey struct{}

func stateOf(ctx context.Context) *requestState {
	state, _ := ctx.Value(stateKey{}).(*requestState)
	return state
}

// begin opens every handler. The generated code passes gin's own context,
// which ignores cancellation and is reused, so it must go no further.
func begin(generated context.Context) (context.Context, *requestState) {
	ctx := generated.(*gin.Context).Request.Context()
	return ctx, stateOf(ctx)
}

// clientOf believes X-Forwarded-For only as far back as trusted proxies wrote it.
// gin's own version cannot read the address:port entries that some proxies add.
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

// convertAll never returns nil, so that an empty list is [] in JSON.
func convertAll[From, To any](items []From, convert func(From) To) []To {
	converted := make([]To, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}

// optional leaves the domain's zero value out of a reply.
func optional[T comparable](value T) *T {
	var zero T
	if value == zero {
		return nil
	}
	return &value
}

// given reads an absent field as the zero value.
func given[T any](value *T) (zero T) {
	if value == nil {
		return zero
	}
	return *value
}
