package postgres

import (
	"context"
	"encoding/json"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books/imports"
)

// keptMappings is how many earlier mappings of each kind stay beside a new one.
const keptMappings = 19

type savedMappings struct{ q *shareddb.Queries }

// storedChoices is the stored form of imports.Choices, which every later release must read.
type storedChoices struct {
	Sheet             *string                      `json:"sheet,omitempty"`
	Columns           *imports.Columns             `json:"columns,omitempty"`
	Types             map[string]books.AccountType `json:"types,omitempty"`
	Funds             map[string]books.Fund        `json:"funds,omitempty"`
	ArchivedWords     *[]string                    `json:"archivedWords,omitempty"`
	ColonMakesParent  *bool                        `json:"colonMakesParent,omitempty"`
	IndentMakesParent *bool                        `json:"indentMakesParent,omitempty"`
}

func (s savedMappings) Of(ctx context.Context, orgID uuid.UUID, kind *imports.Kind) ([]imports.Saved, error) {
	rows, err := s.q.ListImportMappings(ctx, orgID, kind.Name)
	saved := make([]imports.Saved, len(rows))
	for i, row := range rows {
		var c storedChoices
		if err := json.Unmarshal(row.Choices, &c); err != nil {
			return nil, err
		}
		saved[i] = imports.Saved{Headings: row.HeadingsHash, Choices: &imports.Choices{
			Sheet: c.Sheet, Columns: c.Columns, Types: c.Types, Funds: c.Funds, ArchivedWords: c.ArchivedWords,
			ColonMakesParent: c.ColonMakesParent, IndentMakesParent: c.IndentMakesParent,
		}}
	}
	return saved, translate(err)
}

func (s savedMappings) Save(ctx context.Context, orgID uuid.UUID, kind *imports.Kind, saved imports.Saved) error {
	err := s.q.ForgetImportMapping(ctx, shareddb.ForgetImportMappingParams{
		OrganizationID: orgID, Kind: kind.Name, HeadingsHash: saved.Headings, Keep: keptMappings,
	})
	if err != nil || saved.Choices == nil {
		return translate(err)
	}
	c := saved.Choices
	choices, err := json.Marshal(storedChoices{
		Sheet: c.Sheet, Columns: c.Columns, Types: c.Types, Funds: c.Funds, ArchivedWords: c.ArchivedWords,
		ColonMakesParent: c.ColonMakesParent, IndentMakesParent: c.IndentMakesParent,
	})
	if err != nil {
		return err
	}
	return translate(s.q.AddImportMapping(ctx, shareddb.AddImportMappingParams{
		OrganizationID: orgID, Kind: kind.Name, HeadingsHash: saved.Headings, Choices: choices,
	}))
}
