package export

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"strconv"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books/imports"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

func (r readable) roster() ports.Worksheet {
	return ports.Worksheet{
		Name:    "Units",
		Columns: []ports.Column{text("Unit", 16), text("Address", 44), text("Owner name", 32), text("Owner email", 34)},
		Rows: func(write writeRow) error {
			return each(r.units, func(unit books.Unit) error {
				return write(string(unit.Label), string(unit.Address), string(unit.OwnerName), string(unit.OwnerEmail))
			})
		},
	}
}

// accounts lists the chart by type and then by number, each account before its sub-accounts.
func (r readable) accounts() ports.Worksheet {
	order := []books.AccountType{
		books.TypeAsset, books.TypeLiability, books.TypeEquity, books.TypeIncome, books.TypeExpense,
	}
	children := map[uuid.UUID][]books.Account{}
	for _, account := range slices.SortedFunc(maps.Values(r.chart), func(a, b books.Account) int {
		return cmp.Or(slices.Index(order, a.Type)-slices.Index(order, b.Type),
			cmp.Compare(a.Number, b.Number), cmp.Compare(a.Name, b.Name))
	}) {
		children[account.ParentID] = append(children[account.ParentID], account)
	}
	var writeUnder func(write writeRow, parentID uuid.UUID, parent string) error
	writeUnder = func(write writeRow, parentID uuid.UUID, parent string) error {
		return each(children[parentID], func(a books.Account) error {
			number, name := string(a.Number), string(a.Name)
			err := write(number, name, capitalised(a.Type), capitalised(a.Fund), parent, yesOrNo(a.Archived))
			if err != nil {
				return err
			}
			return writeUnder(write, a.ID, imports.Reference(parent, number, name))
		})
	}
	return ports.Worksheet{
		Name: "Accounts",
		Columns: []ports.Column{
			text("Account number", 16), text("Account name", 40), text("Type", 11), text("Fund", 11),
			text("Parent account", 36), text("Archived", 10),
		},
		Rows: func(write writeRow) error { return writeUnder(write, uuid.Nil, "") },
	}
}

// pathOf names an account after its parents, since "Repairs" alone may be one of several.
func (r readable) pathOf(account books.Account) string {
	path := string(account.Name)
	for parent, has := r.chart[account.ParentID]; has; parent, has = r.chart[parent.ParentID] {
		path = string(parent.Name) + " › " + path
	}
	return path
}

func (r readable) journal(ctx context.Context, journal ports.Journal) ports.Worksheet {
	labels, people := map[uuid.UUID]domain.Name{}, map[uuid.UUID]string{uuid.Nil: ""}
	for _, unit := range r.units {
		labels[unit.ID] = unit.Label
	}
	for _, member := range r.members {
		people[member.ID] = cmp.Or(string(member.FullName), string(member.Email))
	}
	number := func(heading string, width int, holds ports.CellKind) ports.Column {
		return ports.Column{Heading: heading, Width: width, Holds: holds}
	}
	return ports.Worksheet{
		Name: "Journal",
		Columns: []ports.Column{
			number("Entry", 9, ports.CellNumber), date("Date"), text("Reference", 14), text("Memo", 36),
			text("Account number", 16), text("Account", 40), text("Fund", 11), text("For unit", 12),
			number("Debit", 15, ports.CellAmount), number("Credit", 15, ports.CellAmount), text("Line memo", 30),
			moment("Posted"), text("Entered by", 24), number("Reverses entry", 15, ports.CellNumber),
		},
		Rows: func(write writeRow) error {
			return journal.Each(ctx, func(line ports.JournalLine) error {
				account, reverses := r.chart[line.AccountID], ""
				if line.Reverses > 0 {
					reverses = strconv.FormatInt(line.Reverses, 10)
				}
				author, known := people[line.CreatedBy]
				if !known {
					author = "Not a current member"
				}
				return write(strconv.FormatInt(line.Entry, 10), line.Date, line.Reference, line.EntryMemo,
					string(account.Number), r.pathOf(account), capitalised(account.Fund), string(labels[line.UnitID]),
					line.Debit, line.Credit, line.Memo, cmp.Or(r.local(line.PostedAt), "Not yet"), author, reverses)
			})
		},
	}
}

func formerOwners(ctx context.Context, stored ports.FormerOwners) ports.Worksheet {
	return ports.Worksheet{
		Name:    "Former owners",
		Columns: []ports.Column{text("Unit sold", 16), text("Former owner", 32), text("Email", 34), date("Sold on")},
		Rows: func(write writeRow) error {
			return stored.Each(ctx, func(unit domain.Name, seller books.FormerOwner) error {
				day := seller.SoldOn.Format(time.DateOnly)
				return write(string(unit), string(seller.Name), string(seller.Email), day)
			})
		},
	}
}
