package client

import (
	"context"
	"net/http"
)

// Bearer sends an access token with a request.
func Bearer(accessToken string) RequestEditorFn {
	return func(_ context.Context, req *http.Request) error {
		req.Header.Set("Authorization", "Bearer "+accessToken)
		return nil
	}
}
