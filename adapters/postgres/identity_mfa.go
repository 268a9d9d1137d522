package postgres

import (
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
)

type codes struct{ q *shareddb.Queries }

func (c codes) SpendStep(ctx context.Context, userID uuid.UUID, step int64) error {
	return notFoundIfNone(c.q.SpendTOTPStep(ctx, step, userID))
}

func (c codes) ForgetSteps(ctx context.Context, userID uuid.UUID) error {
	return translate(c.q.ResetTOTPStep(ctx, userID))
}

func (c codes) SpendRecovery(ctx context.Context, userID uuid.UUID, hash []byte) error {
	return notFoundIfNone(c.q.SpendRecoveryCode(ctx, userID, hash))
}

func (c codes) ReplaceRecovery(ctx context.Context, userID uuid.UUID, hashes [][]byte) error {
	if err := c.q.DeleteRecoveryCodes(ctx, userID); err != nil {
		return translate(err)
	}
	return translate(c.q.AddRecoveryCodes(ctx, userID, hashes))
}

func (c codes) CountRecovery(ctx context.Context, userID uuid.UUID) (int, error) {
	count, err := c.q.CountRecoveryCodes(ctx, userID)
	return int(count), translate(err)
}
