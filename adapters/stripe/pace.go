package stripe

import (
	"net/http"
	"time"

	"golang.org/x/time/rate"
)

// retryPauses are how long to hold back after each 429, which stripe-go does not retry. They fit in one attempt's time.
var retryPauses = []time.Duration{500 * time.Millisecond, time.Second, 2 * time.Second}

// paced is a transport for bulk reads: slow enough to leave Stripe's limits to customers.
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
