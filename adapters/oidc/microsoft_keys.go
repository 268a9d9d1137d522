package oidc

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"strings"
	"sync/atomic"
	"time"

	"github.com/go-jose/go-jose/v4"
)

// keysLifetime bounds how long a key that Microsoft has withdrawn is still trusted.
const keysLifetime = time.Hour

// scopedKeys is a go-oidc key set that also honours each key's "issuer" property.
// Microsoft lists keys that are good for one directory only, which go-oidc's own set would accept for all.
type scopedKeys struct {
	url    string
	client *http.Client
	cached atomic.Pointer[keyList]
}

type keyList struct {
	byID    map[string]scopedKey
	expires time.Time
}

type scopedKey struct {
	key    jose.JSONWebKey
	issuer string
}

func (s *scopedKeys) VerifySignature(ctx context.Context, token string) ([]byte, error) {
	signed, err := jose.ParseSignedCompact(token, []jose.SignatureAlgorithm{jose.RS256})
	if err != nil {
		return nil, err
	}
	key, err := s.find(ctx, signed.Signatures[0].Header.KeyID)
	if err != nil {
		return nil, err
	}
	payload, err := signed.Verify(key.key)
	if err != nil {
		return nil, err
	}
	var issuerClaims struct {
		Issuer   string `json:"iss"`
		TenantID string `json:"tid"`
	}
	if err := json.Unmarshal(payload, &issuerClaims); err != nil {
		return nil, err
	}
	if key.issuer != "" && strings.ReplaceAll(key.issuer, "{tenantid}", issuerClaims.TenantID) != issuerClaims.Issuer {
		return nil, errors.New("the signing key belongs to another directory")
	}
	return payload, nil
}

// find fetches the keys again for an unknown ID.
// ID tokens come straight from the provider, so a visitor cannot use made-up IDs to force fetches.
func (s *scopedKeys) find(ctx context.Context, id string) (scopedKey, error) {
	if list := s.cached.Load(); list != nil && time.Now().Before(list.expires) {
		if key, ok := list.byID[id]; ok {
			return key, nil
		}
	}
	list, err := s.fetch(ctx)
	if err != nil {
		return scopedKey{}, fmt.Errorf("fetch the signing keys: %w", err)
	}
	s.cached.Store(list)
	key, ok := list.byID[id]
	if !ok {
		return scopedKey{}, errors.New("the signing key is not published")
	}
	return key, nil
}

func (s *scopedKeys) fetch(ctx context.Context) (*keyList, error) {
	req, err := http.NewRequestWithContext(ctx, http.MethodGet, s.url, nil)
	if err != nil {
		return nil, err
	}
	resp, err := s.client.Do(req)
	if err != nil {
		return nil, err
	}
	defer resp.Body.Close()
	if resp.StatusCode != http.StatusOK {
		return nil, errors.New(resp.Status)
	}
	var set struct{ Keys []json.RawMessage }
	if err := json.NewDecoder(io.LimitReader(resp.Body, 1<<20)).Decode(&set); err != nil {
		return nil, err
	}

	list := &keyList{byID: map[string]scopedKey{}, expires: time.Now().Add(keysLifetime)}
	for _, raw := range set.Keys {
		var (
			key   jose.JSONWebKey
			scope struct{ Issuer string }
		)
		// A kind of key that we cannot read is no reason to refuse the others.
		if json.Unmarshal(raw, &key) == nil && json.Unmarshal(raw, &scope) == nil {
			list.byID[key.KeyID] = scopedKey{key: key, issuer: scope.Issuer}
		}
	}
	return list, nil
}
