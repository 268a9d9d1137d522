package main

import (
	"context"
	"time"
)

type keysCommand struct {
	Rotate   keysRotate   `cmd:"" help:"Add a signing key, and seal every secret again under the first ENCRYPTION_KEY. Nobody is signed out."`
	Withdraw keysWithdraw `cmd:"" help:"After a leak, replace every signing key at once. Access tokens so far are refused; sessions go on."`
}

type keysRotate struct{ changeFlags }

type rotationView struct {
	KeyID     string    `json:"keyId"`
	SignsFrom time.Time `json:"signsFrom"`
	Resealed  int       `json:"secretsResealed"`
}

func (c keysRotate) Run(ctx context.Context, cli *commands) error {
	return cli.asOperator(ctx, c.Reason, func(op console) error {
		rotation, err := op.Keys.Rotate(ctx, op.who)
		if err != nil {
			return err
		}
		return c.print(rotationView{rotation.KeyID, rotation.SignsFrom.UTC(), rotation.Resealed})
	})
}

type keysWithdraw struct{ changeFlags }

func (c keysWithdraw) Run(ctx context.Context, cli *commands) error {
	return cli.asOperator(ctx, c.Reason, func(op console) error {
		keyID, err := op.Keys.Withdraw(ctx, op.who)
		if err != nil {
			return err
		}
		return c.printDone("Only key %s is published now. "+
			"Other services believe the old ones until their caches expire, so restart them.", keyID)
	})
}
