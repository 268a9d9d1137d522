package demo

import (
	"context"
	"errors"
	"net/http"
	"time"

	"github.com/pquerna/otp/totp"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox"
	"github.com/hoa-ledgeriq/ledgeriq/sandbox/state"
)

// OperatorEmail is the operator's address. They belong to no association.
const OperatorEmail = "operator@ledgeriq.example"

type operatorProgress struct {
	Key  string
	Done bool
}

// AddOperator makes an account with a second factor, unless dir records that it has, and returns the factor's key.
// appoint does what `ledgeriq operator add` does, since the API cannot.
func AddOperator(
	ctx context.Context, appURL string, box *sandbox.Sandbox, dir string, appoint func(context.Context) error,
) (key string, _ error) {
	ctx, cancel := context.WithTimeout(ctx, time.Minute)
	defer cancel()
	var made operatorProgress
	file := state.File(dir, "demo-operator.json")
	if err := file.Load(&made); err != nil || made.Done {
		return made.Key, err
	}
	b := &builder{api: api{url: appURL}, box: box}
	if err := b.signUpOperator(ctx); err != nil {
		return "", err
	}
	// With no token, an interrupted run has turned the factor on already.
	if b.api.token != "" {
		setup, err := b.api.send(ctx, http.MethodPost, "/api/auth/mfa/setup", fields{})
		if made.Key = setup.Secret; err != nil {
			return "", err
		}
		if err := errors.Join(file.Save(made), b.enableFactor(ctx, made.Key)); err != nil {
			return "", err
		}
	}
	if err := appoint(ctx); err != nil {
		return "", err
	}
	made.Done = true
	return made.Key, file.Save(made)
}

func (b *builder) signUpOperator(ctx context.Context) error {
	account := fields{"email": OperatorEmail, "password": Password, "fullName": "Demo Operator"}
	session, err := b.api.send(ctx, http.MethodPost, "/api/auth/register", account)
	if session.Code == "email_taken" {
		delete(account, "fullName")
		session, err = b.api.send(ctx, http.MethodPost, "/api/auth/login", account)
	}
	if b.api.token = session.AccessToken; err != nil || b.api.token == "" {
		return err
	}
	token, err := b.mailedToken(ctx, OperatorEmail, 0)
	if err != nil {
		return err
	}
	verified, err := b.api.send(ctx, http.MethodPost, "/api/auth/verify-email", fields{"token": token})
	if verified.Code == "link_invalid" {
		return nil
	}
	return err
}

func (b *builder) enableFactor(ctx context.Context, key string) error {
	// Each code works once. The one before the current one is still accepted, and leaves that for the first sign-in.
	for _, age := range []time.Duration{30 * time.Second, 0} {
		code, err := totp.GenerateCode(key, time.Now().Add(-age))
		if err != nil {
			return err
		}
		if _, err = b.api.send(ctx, http.MethodPost, "/api/auth/mfa/enable", fields{"token": code}); err == nil {
			return b.signOut(ctx)
		} else if age == 0 {
			return err
		}
	}
	return nil
}
