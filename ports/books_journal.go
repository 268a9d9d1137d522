package ports

import (
	"context"
	"time"

	"github.com/google/uuid"
)

// Journal reads the entries that the accounting application has written.
type Journal interface {
	CountLines(ctx context.Context) (int, error)
	// Each visits every line, by date and entry, and holds one in memory at a time. visit must not use the transaction.
	Each(ctx context.Context, visit func(JournalLine) error) error
}

// JournalLine is one debit or credit, with its entry. Entries are numbered from 1, in the order of their dates.
type JournalLine struct {
	// Reverses is the number of the entry that this one undoes, or 0.
	Entry, Reverses int64
	// Date is in the form of time.DateOnly.
	Date, Reference, EntryMemo string
	// PostedAt is zero for a draft, and CreatedBy is uuid.Nil if nobody is recorded.
	PostedAt  time.Time
	CreatedBy uuid.UUID

	AccountID, UnitID uuid.UUID
	// Debit and Credit are decimals, and one of them is empty.
	Debit, Credit, Memo string
}
