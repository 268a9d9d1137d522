package setup

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books/imports"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Import adds a file's units, all or none. With update, it also changes those that are there already, and records a
// sale for each that has another owner. It never removes one.
func (u *Units) Import(
	ctx context.Context, who organization.Principal, upload Upload, update bool,
) (roster *imports.Roster, err error) {
	err = u.Uploads.read(ctx, who, upload, imports.RosterKind, func(source imports.Source) (err error) {
		// The labels only steer the guess, so they need no lock. They are read only if the guess turns on them.
		var lookup error
		roster, err = imports.ReadRoster(source, func() (existing []books.Unit) {
			lookup = u.Books.read(ctx, who, func(ctx context.Context, stored ports.Books) (err error) {
				existing, err = stored.Units.All(ctx)
				return err
			})
			return existing
		})
		return cmp.Or(lookup, err)
	})
	if err != nil {
		return nil, err
	}
	err = u.write(ctx, who, func(ctx context.Context, org organization.Organization, stored ports.Books) error {
		existing, err := stored.Units.All(ctx)
		if err != nil {
			return err
		}
		fresh, overLimit := roster.Merge(existing, org.Plan.Plan(), update)
		if upload.DryRun {
			return nil
		}
		if err := cmp.Or(overLimit, roster.Err()); err != nil {
			return err
		}
		if err := u.Uploads.remember(ctx, org.ID, imports.RosterKind, roster.Report); err != nil {
			return err
		}
		entries, err := u.storeChanges(ctx, who, org, stored, roster)
		if err != nil || len(fresh)+roster.Updated == 0 {
			return err
		}
		if err := stored.Units.Add(ctx, fresh...); err != nil {
			return err
		}
		return u.History.Record(ctx, org.ID, append(entries, importSummary(who, roster))...)
	})
	return roster, roster.Layout.Explain(err)
}

// storeChanges updates the units that the roster changes, and returns the history of each.
func (u *Units) storeChanges(
	ctx context.Context, who organization.Principal, org organization.Organization, stored ports.Books,
	roster *imports.Roster,
) (entries []organization.AuditEntry, err error) {
	if roster.Updated == 0 {
		return nil, nil
	}
	year, month, day := u.Now().In(org.Zone()).Date()
	today := time.Date(year, month, day, 0, 0, 0, 0, time.UTC)
	// An association further east, or with no time zone yet, may have dated a sale tomorrow. Sales stay in order.
	var later map[uuid.UUID]time.Time
	if slices.ContainsFunc(roster.Units, func(unit *imports.Unit) bool { return unit.Sold }) {
		if later, err = stored.FormerOwners.SoldAfter(ctx, today); err != nil {
			return nil, err
		}
	}

	var changed []books.Unit
	sellers := map[uuid.UUID]books.FormerOwner{}
	for _, unit := range roster.Units {
		if unit.Before == nil {
			continue
		}
		before := *unit.Before
		if changed = append(changed, unit.Unit); unit.Sold {
			seller := books.FormerOwner{
				Name: before.OwnerName, Email: before.OwnerEmail, SoldOn: cmp.Or(later[unit.ID], today),
			}
			sellers[unit.ID], entries = seller, append(entries, books.UnitSold(who, unit.Unit, seller))
			before.OwnerName, before.OwnerEmail = unit.OwnerName, unit.OwnerEmail
		}
		entries = append(entries, books.UnitChanges(who, before, unit.Unit)...)
	}
	if err := stored.Units.Update(ctx, changed...); err != nil || len(sellers) == 0 {
		return entries, err
	}
	return entries, stored.FormerOwners.Add(ctx, sellers)
}

func importSummary(who organization.Principal, roster *imports.Roster) organization.AuditEntry {
	added, updated := plural(roster.Added, "unit"), plural(roster.Updated, "unit")
	switch {
	case roster.Updated == 0:
		return who.Did(organization.ActionRosterImported, "Imported %s.", added)
	case roster.Added == 0:
		return who.Did(organization.ActionRosterImported, "Updated %s from a roster.", updated)
	default:
		return who.Did(organization.ActionRosterImported, "Imported %s, and updated %s.", added, updated)
	}
}
