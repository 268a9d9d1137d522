package postgres

import (
	"context"
	"slices"
	"strings"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

type records struct{}

func (r records) Trace(ctx context.Context, t operations.Traces) (_ operations.Traces, err error) {
	// An address can lead to an account, and that to an earlier address.
	for known := -1; known != len(t.UserIDs)+len(t.Addresses); {
		known = len(t.UserIDs) + len(t.Addresses)
		ids, err := inTx.ListDeletedAccounts(ctx, t.Addresses)
		if err != nil {
			return t, translate(err)
		}
		t.UserIDs = union(t.UserIDs, ids...)
		linked, err := inTx.ListLinkedAddresses(ctx, t.UserIDs, t.Addresses)
		if err != nil {
			return t, translate(err)
		}
		for _, each := range linked {
			if each.InUse {
				t.PassedOn = union(t.PassedOn, each.Address)
			} else {
				t.Addresses = append(t.Addresses, each.Address)
			}
		}
	}
	entries, err := inTx.ListEntriesOfPerson(ctx, t.UserIDs)
	if err != nil {
		return t, translate(err)
	}
	for _, entry := range entries {
		t.OrgIDs = union(t.OrgIDs, entry.OrganizationID)
		t.AddName(entry.OwnName)
		t.AddNameIn(entry.Summary)
	}
	if t.SharedNearby, err = r.sharedNames(ctx, t, false); err != nil {
		return t, err
	}
	t.SharedAnywhere, err = r.sharedNames(ctx, t, true)
	return t, err
}

func (records) sharedNames(ctx context.Context, t operations.Traces, anywhere bool) ([]string, error) {
	names, err := inTx.ListNamesOfOthers(ctx, shareddb.ListNamesOfOthersParams{
		Names: t.Names, UserIds: t.UserIDs, OrganizationIds: t.OrgIDs, Anywhere: anywhere,
	})
	return names, translate(err)
}

func union[T comparable](set []T, more ...T) []T {
	for _, each := range more {
		if !slices.Contains(set, each) {
			set = append(set, each)
		}
	}
	return set
}

func (records) LockPurchases(ctx context.Context, addresses []string) (bool, error) {
	rows, err := inTx.LockPurchasesOf(ctx, addresses)
	return slices.ContainsFunc(rows, func(row shareddb.LockPurchasesOfRow) bool {
		signup, _ := toSignup(row.SharedSignup, nil)
		return signup.Paid() && !row.Provisioned
	}), translate(err)
}

func (records) Erase(
	ctx context.Context, t operations.Traces, now time.Time,
) (changed int64, billed []uuid.UUID, _ error) {
	// The rows stay locked, so no sync can take a turn until the erasure has committed.
	customers, err := inTx.EraseFromCustomers(ctx, t.Addresses, now)
	if err != nil {
		return 0, nil, translate(err)
	}
	for _, customer := range customers {
		if billed = append(billed, customer.OrganizationID); customer.Busy {
			return 0, nil, ports.ErrCustomerBusy
		}
	}
	changed = int64(len(billed))
	for _, erase := range erasures(ctx, t) {
		rows, err := erase()
		if err != nil {
			return 0, nil, translate(err)
		}
		changed += rows
	}
	return changed, billed, nil
}

// erasures has a statement for each other table that can name a person who has no account.
func erasures(ctx context.Context, t operations.Traces) []func() (int64, error) {
	patterns := t.Patterns()
	// These keep the slower patterns off most rows of the large tables. Matching too many does no harm.
	mentions := convertRows(slices.Concat(t.Addresses, t.Names), func(text string) string {
		return "%" + strings.ReplaceAll(text, `\`, "_") + "%"
	})
	const standIn, author = operations.FormerMember, operations.FormerAuthor
	return []func() (int64, error){
		func() (int64, error) { return inTx.EraseFromSignups(ctx, t.Addresses) },
		func() (int64, error) { return inTx.EraseInvitations(ctx, t.Addresses) },
		func() (int64, error) { return inTx.EraseChallenges(ctx, t.Addresses) },
		func() (int64, error) { return inTx.EraseMail(ctx, t.Addresses) },
		func() (int64, error) { return inTx.EraseFromAlerts(ctx, patterns.ByAddress, standIn) },
		func() (int64, error) {
			return inTx.EraseFromMail(ctx, shareddb.EraseFromMailParams{
				Addresses: t.Addresses, Names: t.Names, Mentions: mentions,
				ByAddress: patterns.ByAddress, StandIn: standIn, Author: author,
			})
		},
		func() (int64, error) {
			return inTx.EraseFromHistory(ctx, shareddb.EraseFromHistoryParams{
				Addresses: t.Addresses, UserIds: t.UserIDs, OrganizationIds: t.OrgIDs, Mentions: mentions,
				ByAddress: patterns.ByAddress, AsSubject: patterns.AsSubject, AsTyped: patterns.AsTyped,
				StandIn: standIn, Author: author,
			})
		},
		func() (int64, error) {
			return inTx.EraseFromOperatorLog(ctx, shareddb.EraseFromOperatorLogParams{
				UserIds: t.UserIDs, OrganizationIds: t.OrgIDs,
				ByAddress: patterns.ByAddress, Anywhere: patterns.Anywhere, Nearby: patterns.Nearby,
				Always: patterns.Always, StandIn: standIn,
			})
		},
	}
}
