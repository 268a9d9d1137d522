// Package audit writes each organisation's history, in the transaction of the change that it describes.
package audit

import (
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Recorder is the one way into a history.
type Recorder struct{ Now ports.Clock }

// Record adds the entries, in order.
func (r *Recorder) Record(ctx context.Context, tx ports.Tx, orgID uuid.UUID, entries ...domain.AuditEntry) error {
	for _, entry := range entries {
		entry.At = r.Now()
		if err := tx.AuditLog.Add(ctx, orgID, entry); err != nil {
			return err
		}
	}
	return nil
}
