package export

import (
	"context"
	"errors"
	"slices"
	"strings"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// readable is what the workbook needs in order to write names for IDs, and times as the association keeps them.
type readable struct {
	zone    *time.Location
	chart   books.Chart
	units   []books.Unit
	members organization.Members
}

// longSheet is the number of rows past which the journal or the history gets a workbook of its own, so that the main
// one stays small enough to import.
const longSheet = 10_000

// workbooks lays the records out for a treasurer. The roster and the chart come first, where an import looks for them.
func (s *Service) workbooks(
	ctx context.Context, org organization.Organization, stored ports.Books, tables []ports.Sheet,
) (_ []ports.Workbook, err error) {
	r := readable{zone: org.Zone()}
	if r.chart, err = stored.Accounts.All(ctx); err != nil {
		return nil, err
	}
	if r.units, err = allUnits(ctx, stored.Units); err != nil {
		return nil, err
	}
	if r.members, err = s.Members.Of(ctx, org.ID); err != nil {
		return nil, err
	}
	invitations, err := s.Invitations.Of(ctx, org.ID)
	if err != nil {
		return nil, err
	}
	lines, err := stored.Journal.CountLines(ctx)
	if err != nil {
		return nil, err
	}
	history := s.history(ctx, org.ID, r)
	entries, err := countUpTo(longSheet+1, history.Rows)
	if err != nil {
		return nil, err
	}

	all := []ports.Workbook{{Name: "records"}}
	add := func(sheets ...ports.Worksheet) { all[0].Sheets = append(all[0].Sheets, sheets...) }
	addIfShort := func(sheet ports.Worksheet, rows int) {
		if rows <= longSheet {
			add(sheet)
		} else {
			all = append(all, ports.Workbook{Name: strings.ToLower(sheet.Name), Sheets: []ports.Worksheet{sheet}})
		}
	}
	add(r.roster(), r.accounts())
	addIfShort(r.journal(ctx, stored.Journal), lines)
	// A tenant that has yet to be migrated has no former owners.
	if slices.ContainsFunc(tables, func(table ports.Sheet) bool { return table.Name == "unit_former_owners" }) {
		add(formerOwners(ctx, stored.FormerOwners))
	}
	add(r.people(), r.invitations(invitations))
	addIfShort(history, entries)
	add(r.about(org, s.Now()))
	return all, nil
}

func countUpTo(most int, rows ports.Rows) (count int, err error) {
	enough := errors.New("enough rows")
	err = rows(func(...string) error {
		if count++; count == most {
			return enough
		}
		return nil
	})
	if errors.Is(err, enough) {
		return count, nil
	}
	return count, err
}

// allUnits lists the units as the roster's page does, with 2 before 10.
func allUnits(ctx context.Context, stored ports.Units) (units []books.Unit, err error) {
	for request := (domain.PageRequest{Size: domain.MaxPageSize}); ; {
		page, err := stored.Page(ctx, "", request)
		if units, request.After = append(units, page.Items...), page.Last; err != nil || request.After == "" {
			return units, err
		}
	}
}

func text(heading string, width int) ports.Column {
	return ports.Column{Heading: heading, Width: width}
}
func date(heading string) ports.Column {
	return ports.Column{Heading: heading, Width: 13, Holds: ports.CellDate}
}

func moment(heading string) ports.Column {
	return ports.Column{Heading: heading, Width: 21, Holds: ports.CellTime}
}

func (r readable) local(t time.Time) string {
	if t.IsZero() {
		return ""
	}
	return t.In(r.zone).Format(time.DateTime)
}

func capitalised[T ~string](word T) string {
	if word == "" {
		return ""
	}
	return strings.ToUpper(string(word[:1])) + string(word[1:])
}

func yesOrNo(yes bool) string {
	if yes {
		return "Yes"
	}
	return "No"
}
