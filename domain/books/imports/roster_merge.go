package imports

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

// Merge marks the units that exist already, returns the new ones, and completes the report. Call it once. With update,
// it also works out what the file changes in the others. If the plan has no room for the new ones, it also returns
// that error, and reports it on the first row over the limit.
func (r *Roster) Merge(existing []books.Unit, plan billing.Plan, update bool) (fresh []books.Unit, overLimit error) {
	unmatched := make(map[string]books.Unit, len(existing))
	for _, unit := range existing {
		unmatched[unit.Label.Key()] = unit
	}
	firstOver := 0
	for _, unit := range r.Units {
		same, exists := unmatched[unit.Label.Key()]
		delete(unmatched, unit.Label.Key())
		switch unit.Exists = exists; {
		case !exists:
			fresh = append(fresh, unit.Unit)
			if firstOver == 0 && plan.UnitLimit > 0 && len(existing)+len(fresh) > plan.UnitLimit {
				firstOver = unit.Row
			}
		case update:
			r.update(unit, same)
		default:
			if unit.ID, unit.Label = same.ID, same.Label; unit.Unit != same {
				r.addNote(unit.Row, "Units that you already have keep their address and owner, though the file differs")
			}
			unit.Unit = same
		}
	}
	if update {
		r.noteMissing(existing, unmatched)
	}
	if overLimit = plan.CheckUnits(len(existing), len(fresh)); overLimit != nil {
		refusal := domain.AsError(overLimit)
		r.Problems = append(r.Problems, domain.RowProblem{Row: firstOver, Message: refusal.Detail, Code: refusal.Code})
	} else if plan.UnitLimit > 0 {
		r.Notes = append(r.Notes, fmt.Sprintf("The %s plan allows %d units, and this makes %d.",
			plan.Name, plan.UnitLimit, len(existing)+len(fresh)))
	}
	r.finish(len(fresh))
	return fresh, overLimit
}

// update makes the file's unit the stored one with the file's changes. An empty cell erases nothing, except that a
// seller's email address passes to the buyer only if the file says so.
func (r *Roster) update(unit *Unit, before books.Unit) {
	file, after := unit.Unit, before
	if file.Address != "" && !slices.Equal(wordsIn(string(file.Address)), wordsIn(string(before.Address))) {
		after.Address = file.Address
	}
	after.OwnerEmail = cmp.Or(file.OwnerEmail, before.OwnerEmail)
	if file.OwnerName != "" && !sameOwners(file.OwnerName, before.OwnerName) {
		after.OwnerName = file.OwnerName
		if unit.Sold = before.OwnerName != "" && !respelled(file, before); unit.Sold {
			after.OwnerEmail = file.OwnerEmail
			r.addNote(unit.Row, "A unit with another owner is recorded as sold today")
		}
		// It may be right, as when an owner moves the unit into their company.
		if unit.Sold && after.OwnerEmail != "" && after.OwnerEmail == before.OwnerEmail {
			r.addNote(unit.Row, "Check the email address: the file gives the new owner the seller’s")
		}
	}
	if file.Address == "" && after.Address != "" && r.Layout.Mapping.Columns.has(FieldAddress) ||
		file.OwnerName == "" && after.OwnerName != "" && r.Layout.Mapping.Columns.has(ownerNameFields...) ||
		file.OwnerEmail == "" && after.OwnerEmail != "" && r.Layout.Mapping.Columns.has(FieldOwnerEmail) {
		r.addNote(unit.Row, "Where a cell is empty, the unit keeps what you have")
	}
	if unit.Unit = after; after != before {
		unit.Before = &before
		r.Updated++
	}
}

var ownerNameFields = []Field{FieldOwnerName, FieldOwnerFirstName, FieldOwnerLastName, FieldOwnerOfRecord}

// withinWords removes the punctuation that does not end a word, as in "L.L.C." and "O'Neil".
var withinWords = strings.NewReplacer(".", "", "'", "", "’", "")

// sameOwners ignores case, punctuation and order, so that "ASH, ANN" has not bought from "Ann Ash".
func sameOwners(a, b domain.Name) bool { return a == b || slices.Equal(nameWords(a), nameWords(b)) }

func nameWords(name domain.Name) []string {
	plain := withinWords.Replace(string(name))
	list := slices.DeleteFunc(wordsIn(plain), func(word string) bool { return word == "and" })
	return slices.Compact(slices.Sorted(slices.Values(list)))
}

// respelled reports whether an owner has kept their email address and part of their name, as "Bob Ash" does in
// becoming "Robert Ash".
func respelled(now, before books.Unit) bool {
	return now.OwnerEmail != "" && now.OwnerEmail == before.OwnerEmail &&
		slices.ContainsFunc(nameWords(now.OwnerName), func(word string) bool {
			return len(word) > 1 && slices.Contains(nameWords(before.OwnerName), word)
		})
}

func (r *Roster) noteMissing(existing []books.Unit, unmatched map[string]books.Unit) {
	var labels []string
	for _, unit := range existing {
		if _, missing := unmatched[unit.Label.Key()]; missing {
			r.Missing, labels = append(r.Missing, unit), append(labels, string(unit.Label))
		}
	}
	if len(labels) > 0 {
		r.Notes = append(r.Notes, "These units are not in the file, and stay as they are: "+quoteAll(labels)+".")
	}
}
