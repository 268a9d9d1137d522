package client

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"iter"
	"net/http"
	"sync/atomic"

	"golang.org/x/oauth2"
	"golang.org/x/oauth2/clientcredentials"
)

// Service calls the operations under /api/service/, with a token that it gets and renews by itself.
func (a *Application) Service() *ClientWithResponses { return a.service }

// Organizations yields every association that has a tenant. It stops after an error.
func (a *Application) Organizations(ctx context.Context) iter.Seq2[ServiceOrganization, error] {
	return func(yield func(ServiceOrganization, error) bool) {
		for params := (ListServiceOrganizationsParams{}); ; {
			page, err := decode[ServiceOrganizationPage](func() (*http.Response, error) {
				return a.service.ListServiceOrganizations(ctx, &params)
			})
			if err != nil {
				yield(ServiceOrganization{}, err)
				return
			}
			for _, org := range page.Items {
				if !yield(org, nil) {
					return
				}
			}
			if params.Cursor = page.NextCursor; params.Cursor == nil {
				return
			}
		}
	}
}

// decode reads a 200, and turns one of LedgerIQ's refusals into a RefusedError.
func decode[T any](call func() (*http.Response, error)) (value T, _ error) {
	reply, err := call()
	if err != nil {
		return value, err
	}
	defer reply.Body.Close()
	if reply.StatusCode == http.StatusOK {
		err := json.NewDecoder(reply.Body).Decode(&value)
		return value, err
	}
	var problem Problem
	if isRefusal(reply.StatusCode) && json.NewDecoder(reply.Body).Decode(&problem) == nil && problem.Code != "" {
		return value, &RefusedError{Code: problem.Code, Detail: problem.Detail}
	}
	return value, fmt.Errorf("LedgerIQ answered %d", reply.StatusCode)
}

// serviceDoer adds the service token to each request.
type serviceDoer struct {
	app   *Application
	token atomic.Pointer[oauth2.Token]
}

// Do repeats a request once if the kept token is refused, since a token can be revoked before it expires.
// The service API has only reads, so that is safe.
func (d *serviceDoer) Do(request *http.Request) (*http.Response, error) {
	if kept := d.token.Load(); kept.Valid() {
		reply, err := d.send(request, kept)
		if err != nil || reply.StatusCode != http.StatusUnauthorized {
			return reply, err
		}
		_ = reply.Body.Close()
	}
	token, err := (&clientcredentials.Config{
		ClientID:     d.app.oauth.ClientID,
		ClientSecret: d.app.oauth.ClientSecret,
		TokenURL:     d.app.oauth.Endpoint.TokenURL,
		AuthStyle:    d.app.oauth.Endpoint.AuthStyle,
	}).Token(d.app.withHTTP(request.Context()))
	if err != nil {
		return nil, asRefusal(err)
	}
	d.token.Store(token)
	reply, err := d.send(request, token)
	if err == nil && reply.StatusCode == http.StatusUnauthorized {
		// The secret was good, so this is temporary: for a moment after a key is withdrawn, the replicas disagree.
		_ = reply.Body.Close()
		return nil, errors.New("LedgerIQ refused a token that it had just issued")
	}
	return reply, err
}

func (d *serviceDoer) send(request *http.Request, token *oauth2.Token) (*http.Response, error) {
	request = request.Clone(request.Context())
	token.SetAuthHeader(request)
	return d.app.http.Do(request)
}
