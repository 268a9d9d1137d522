package client

import (
	"context"
	"crypto/rand"
	"errors"
	"net/url"
	"strconv"
	"time"

	"github.com/go-jose/go-jose/v4/jwt"
	"github.com/google/uuid"
	"golang.org/x/oauth2"
)

// ErrSessionEnded means that a code or a refresh token no longer works. Sign the person in again.
var ErrSessionEnded = &RefusedError{Code: "invalid_grant", Detail: "The session has ended."}

// SignInOptions may all be left out.
type SignInOptions struct {
	// OrgID is the `org` that "Open the books" sends. Without it, a person who has several associations chooses one.
	OrgID string
	// Prompt is none, login or select_account.
	Prompt string
	// MaxAge has the person sign in again if they last did so longer ago than this.
	MaxAge time.Duration
}

// Attempt is a sign-in that has begun. Keep it where only that browser can bring it back, as in an HttpOnly cookie.
type Attempt struct {
	State, Nonce, Verifier string
	// SignedInSince is the earliest sign-in that the options allow. It is zero if any will do.
	SignedInSince time.Time
}

// SignIn is a person who has signed in to the application.
type SignIn struct {
	UserID, OrgID        uuid.UUID
	Email, Name, OrgName string
	Role                 Role
	// IDToken is needed by [Application.SignOutURL].
	IDToken string
	// Token has the access token, which a [Guard] admits, and the refresh token. Keep it on the server.
	Token *oauth2.Token
}

// BeginSignIn returns the address to send the browser to.
func (a *Application) BeginSignIn(options SignInOptions) (address string, _ Attempt) {
	attempt := Attempt{State: rand.Text(), Nonce: rand.Text(), Verifier: oauth2.GenerateVerifier()}
	parameters := []oauth2.AuthCodeOption{oauth2.S256ChallengeOption(attempt.Verifier)}
	add := func(name, value string) {
		if value != "" {
			parameters = append(parameters, oauth2.SetAuthURLParam(name, value))
		}
	}
	add("nonce", attempt.Nonce)
	add("organization", options.OrgID)
	add("prompt", options.Prompt)
	if options.MaxAge > 0 {
		add("max_age", strconv.Itoa(int(options.MaxAge.Seconds())))
		attempt.SignedInSince = time.Now().Add(-options.MaxAge)
	}
	if options.Prompt == "login" {
		attempt.SignedInSince = time.Now()
	}
	return a.oauth.AuthCodeURL(attempt.State, parameters...), attempt
}

// FinishSignIn takes the query with which the browser came back to RedirectURL.
// If the person cannot come in, the error is a [RefusedError].
func (a *Application) FinishSignIn(ctx context.Context, attempt Attempt, returned url.Values) (SignIn, error) {
	switch {
	case attempt.State == "" || returned.Get("state") != attempt.State || returned.Get("iss") != a.issuer:
		return SignIn{}, &RefusedError{Code: "invalid_request", Detail: "This sign-in began in another browser."}
	case returned.Has("error"):
		return SignIn{}, &RefusedError{Code: returned.Get("error"), Detail: returned.Get("error_description")}
	}
	token, err := a.oauth.Exchange(a.withHTTP(ctx), returned.Get("code"), oauth2.VerifierOption(attempt.Verifier))
	if err != nil {
		return SignIn{}, asRefusal(err)
	}
	return a.identify(ctx, token, attempt)
}

type idClaims struct {
	jwt.Claims
	Nonce    string          `json:"nonce"`
	AuthTime jwt.NumericDate `json:"auth_time"`
	Email    string          `json:"email"`
	Name     string          `json:"name"`
	OrgID    uuid.UUID       `json:"orgId"`
	OrgName  string          `json:"orgName"`
	Role     Role            `json:"role"`
}

func (a *Application) identify(ctx context.Context, token *oauth2.Token, attempt Attempt) (SignIn, error) {
	raw, _ := token.Extra("id_token").(string)
	var c idClaims
	refused := a.keys.open(ctx, raw, "JWT", &c)
	if refused == unavailable {
		return SignIn{}, errors.New("the signing keys could not be fetched")
	}
	userID, err := uuid.Parse(c.Subject)
	switch {
	case refused != nil || err != nil || !isCurrent(c.Claims, a.issuer, a.oauth.ClientID) || c.Nonce != attempt.Nonce:
		return SignIn{}, &RefusedError{Code: "invalid_token", Detail: "The ID token is not for this sign-in."}
	case c.AuthTime.Time().Add(clockSkew).Before(attempt.SignedInSince):
		// The person can edit the request, so only the token shows that they did sign in again.
		return SignIn{}, &RefusedError{Code: "login_required", Detail: "The person did not sign in again."}
	}
	return SignIn{
		UserID:  userID,
		OrgID:   c.OrgID,
		Email:   c.Email,
		Name:    c.Name,
		OrgName: c.OrgName,
		Role:    c.Role,
		IDToken: raw,
		Token:   token,
	}, nil
}

// Refresh returns token while it is good, and otherwise a new one. Store what it returns, since the old refresh
// token then stops working. Once the person's access has ended, the error is [ErrSessionEnded].
// With any error it returns token, which after an outage is still the one to use.
func (a *Application) Refresh(ctx context.Context, token *oauth2.Token) (*oauth2.Token, error) {
	if !token.Valid() && (token == nil || token.RefreshToken == "") {
		return token, ErrSessionEnded
	}
	fresh, err := a.oauth.TokenSource(a.withHTTP(ctx), token).Token()
	if err != nil {
		return token, asRefusal(err)
	}
	return fresh, nil
}

// SignOutURL is where to send the browser to sign the person out of both the application and LedgerIQ.
// It then goes on to returnTo, which must be registered, or empty.
func (a *Application) SignOutURL(idToken, returnTo string) string {
	query := url.Values{"id_token_hint": {idToken}}
	if returnTo != "" {
		query.Set("post_logout_redirect_uri", returnTo)
	}
	return a.issuer + "/oauth/end-session?" + query.Encode()
}
