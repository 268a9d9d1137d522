package ports

import (
	"context"
)

// Monitor counts and traces what the service does. Each done must be called once.
type Monitor interface {
	// Request takes the route's pattern, never its path, and the caller's W3C traceparent, if any.
	Request(
		ctx context.Context, method, route, traceparent string,
	) (_ context.Context, done func(status int, code string))
	Job(ctx context.Context, kind string) (_ context.Context, done func(error))
	Query(ctx context.Context, name string) (_ context.Context, done func(error))
	SignedIn(method string)
	MailFailed()
}
