package books

import (
	"fmt"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// Limits on an upload.
const (
	MaxUploadBytes   = 5 << 20
	MaxUnpackedBytes = 50 << 20
	MaxImportRows    = 20_000
)

// Refusals of an upload that is past a limit.
var (
	ErrFileTooLarge = domain.NewError(domain.KindTooLarge, "body_too_large",
		"The file is larger than the limit of 5 MiB.")
	ErrUnpackedTooLarge = domain.NewError(domain.KindTooLarge, "file_too_large",
		"Unpacked, the file is larger than the limit of 50 MiB.")
	ErrTooManyRows = domain.NewError(domain.KindTooLarge, "too_many_rows",
		"The file has more than the limit of 20,000 rows. Split it, and import each part.")
)

// ImportFailed refuses a file because of problems in its rows. There must be at least one.
func ImportFailed(problems ...domain.RowProblem) *domain.Error {
	e := domain.NewError(domain.KindInvalid, "import_failed", "Nothing was imported. "+problems[0].Message)
	if len(problems) > 1 {
		e.Detail = fmt.Sprintf("Nothing was imported, because the file has %d problems.", len(problems))
	}
	e.Rows = problems
	return e
}
