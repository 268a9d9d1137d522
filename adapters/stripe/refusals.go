package stripe

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"net/http"
	"slices"
	"sync"

	"github.com/google/uuid"
	stripego "github.com/stripe/stripe-go/v76"

	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// answers keeps the latest answer to each kind of request, until the watch collects it.
type answers struct {
	mu     sync.Mutex
	latest map[string]operations.StripeAnswer
}

func (a *answers) note(kind operations.AlertKind, request, reason string) {
	a.mu.Lock()
	defer a.mu.Unlock()
	if a.latest == nil {
		a.latest = map[string]operations.StripeAnswer{}
	}
	a.latest[request] = operations.StripeAnswer{Kind: kind, Request: request, Reason: reason}
}

// Drain implements ports.Refusals.
func (c *Client) Drain() []operations.StripeAnswer {
	c.heard.mu.Lock()
	defer c.heard.mu.Unlock()
	defer clear(c.heard.latest)
	return slices.Collect(maps.Values(c.heard.latest))
}

// The kinds of request. Each is the subject of its alert, and completes "Stripe refuses …".
const (
	anyRequest  = "our key"
	portalVisit = "to open the customer portal"
)

func saleOf(plan billing.PlanID) string { return "to sell the " + plan.Plan().Name + " plan" }

func toRead(permission string) string  { return "to let our key read " + permission }
func toWrite(permission string) string { return "to let our key write " + permission }

// judged notes the answer to a request that only our settings shape, so that repeating a refused one is useless.
func (c *Client) judged(kind operations.AlertKind, request, action string, err error) error {
	switch status := statusOf(err); {
	case err == nil:
		c.heard.note(kind, request, "")
		return nil
	case status == http.StatusBadRequest, status == http.StatusNotFound, status == http.StatusPaymentRequired:
		c.heard.note(kind, request, c.plainly(err).Error())
		return errRefused.Because(fmt.Errorf("%s at Stripe: %w", action, c.plainly(err)))
	default:
		return c.failure(action, err)
	}
}

// Retry implements ports.Refusals. A sale is tried by opening a checkout, and expiring it at once.
func (c *Client) Retry(ctx context.Context, request string) {
	for _, needed := range permissions {
		if request == toRead(needed.name) || request == anyRequest && needed.name == checkoutSessions {
			_ = needed.read(ctx, c)
		}
	}
	for i, plan := range billing.Plans() {
		if request == saleOf(plan.ID) || request == toWrite(checkoutSessions) && i == 0 {
			trial := ports.CheckoutRequest{
				SignupID:   uuid.New(),
				Plan:       plan.ID,
				SuccessURL: c.config.AppURL,
				CancelURL:  c.config.AppURL,
			}
			if id, _, err := c.StartCheckout(ctx, trial); err == nil {
				_, _ = c.ExpireCheckout(ctx, id)
			}
		}
	}
	if request == portalVisit && c.checkPortal(ctx) == nil {
		c.heard.note(operations.AlertPortalRefused, request, "")
	}
}

// keyWatcher sees every answer, so that no call can leave a refusal of our key unreported.
type keyWatcher struct {
	next   http.RoundTripper
	heard  *answers
	config Config
}

func (k keyWatcher) RoundTrip(r *http.Request) (*http.Response, error) {
	reply, err := k.next.RoundTrip(r)
	if err != nil {
		return reply, err
	}
	if reply.StatusCode >= http.StatusInternalServerError || reply.StatusCode == http.StatusTooManyRequests {
		return reply, nil
	}
	var reason string
	if refusesKey(reply.StatusCode) {
		body, _ := io.ReadAll(io.LimitReader(reply.Body, 64<<10))
		_ = reply.Body.Close()
		reply.Body = io.NopCloser(bytes.NewReader(body))
		var said struct{ Error stripego.Error }
		_ = json.Unmarshal(body, &said)
		reason = fmt.Sprintf("%.500s (status %d)", k.config.withoutKey(said.Error.Msg), reply.StatusCode)
	}
	if reply.StatusCode == http.StatusUnauthorized {
		k.heard.note(operations.AlertKeyRefused, anyRequest, reason)
		return reply, nil
	}
	request := toWrite(permissionFor(r.URL.Path))
	if r.Method == http.MethodGet {
		request = toRead(permissionFor(r.URL.Path))
	}
	k.heard.note(operations.AlertKeyRefused, anyRequest, "")
	k.heard.note(operations.AlertKeyRefused, request, reason)
	return reply, nil
}
