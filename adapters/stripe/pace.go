package stripe

import (
	"net/http"
	"time"

	"golang.org/x/time/rate"
)

// retryPauses are the waits after each 429, which stripe-go does not retry. Together they fit in one attempt's timeout.
var retryPauses = []time.Duration{500 * time.Millisecond, time.Second, 2 * time.Second}

// paced is a rate-limited transport for bulk reads, which leaves most of Stripe's rate limit for customers' requests.
type paced struct{ limiter *rate.Limiter }

func (p paced) RoundTrip(r *http.Request) (*http.Response, error) {
	for attempt := 0; ; attempt++ {
		if err := p.limiter.Wait(r.Context()); err != nil {
			return nil, err
		}
		resp, err := http.DefaultTransport.RoundTrip(r)
		throttled := err == nil && resp.StatusCode == http.StatusTooManyRequests
		if !throttled || r.Method != http.MethodGet || attempt == len(retryPauses) {
			return resp, err
		}
		_ = resp.Body.Close()
		select {
		case <-r.Context().Done():
			return nil, r.Context().Err()
		case <-time.After(retryPauses[attempt]):
		}
	}
}
