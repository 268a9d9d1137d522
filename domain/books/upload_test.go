package books_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

func TestAFailedImportQuotesOneProblemAndCountsSeveral(t *testing.T) {
	first, second := domain.RowProblem{Row: 2, Message: "No name."}, domain.RowProblem{Row: 5, Message: "No type."}
	assert.EqualError(t, books.ImportFailed(first), "import_failed: Nothing was imported. No name.")
	err := books.ImportFailed(first, second)
	assert.EqualError(t, err, "import_failed: Nothing was imported, because the file has 2 problems.")
	assert.Equal(t, []domain.RowProblem{first, second}, err.Rows)
}
