package domain

import (
	"fmt"
	"math"
	"net/netip"
	"time"
)

// Limit allows each subject a number of attempts in a window that opens with the first.
type Limit struct {
	Name     string
	Attempts int
	Window   time.Duration
}

// The rate limits.
var (
	LimitCheckoutByClient = Limit{"checkout/client", 100, 10 * time.Minute}
	// LimitStatusByClient leaves room for a dozen pending pages that poll every three seconds.
	LimitStatusByClient = Limit{"status/client", 300, time.Minute}
	// LimitSyncBySignup keeps the status poll from using up Stripe's read allowance.
	LimitSyncBySignup = Limit{"sync/signup", 1, 15 * time.Second}

	LimitResendByClient  = Limit{"resend/client", 30, time.Hour}
	LimitResendByAddress = Limit{"resend/address", 5, time.Hour}

	// The login limits count failures. One client runs out long before the
	// account does, so a lone stranger cannot lock its owner out.
	LimitLoginByClient          = Limit{"login/client", 100, 15 * time.Minute}
	LimitLoginByAddressAtClient = Limit{"login/address+client", 10, 15 * time.Minute}
	LimitLoginByAddress         = Limit{"login/address", 100, time.Hour}
)

// Counter is one limit, applied to one subject.
type Counter struct {
	Limit
	Subject string
}

// For applies the limit to a subject.
func (l Limit) For(subject string) Counter { return Counter{Limit: l, Subject: subject} }

// Client is the network address that a request came from.
type Client struct{ Addr netip.Addr }

// Key identifies the client to a limit. An IPv6 subscriber holds a whole /64.
func (c Client) Key() string {
	addr := c.Addr.Unmap().WithZone("")
	if addr.Is6() {
		return netip.PrefixFrom(addr, 64).Masked().String()
	}
	return addr.String()
}

// ErrThrottled matches every error from Throttled.
var ErrThrottled = NewError(KindThrottled, "too_many_requests", "Too many attempts.")

// Throttled refuses an attempt, and says how long to wait.
func Throttled(wait time.Duration) *Error {
	e := *ErrThrottled
	e.RetryAfter = wait
	e.Detail += " Please try again in a minute."
	if wait > time.Minute {
		e.Detail = fmt.Sprintf("%s Please try again in %.0f minutes.", ErrThrottled.Detail, math.Ceil(wait.Minutes()))
	}
	return &e
}
