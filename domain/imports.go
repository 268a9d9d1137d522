package domain

import "fmt"

// Limits on an upload.
const (
	MaxUploadBytes   = 5 << 20
	MaxUnpackedBytes = 50 << 20
	MaxImportRows    = 20_000
)

// Refusals of an upload that is past a limit.
var (
	ErrFileTooLarge     = NewError(KindTooLarge, "body_too_large", "The file is larger than the limit of 5 MiB.")
	ErrUnpackedTooLarge = NewError(KindTooLarge, "file_too_large", "Unpacked, the file is larger than the limit of 50 MiB.")
	ErrTooManyRows      = NewError(KindTooLarge, "too_many_rows", "The file has more than the limit of 20,000 rows. Split it, and import each part.")
)

// RowProblem says what is wrong with one row of a file, as a spreadsheet numbers them.
type RowProblem struct {
	Row     int
	Message string
}

// ImportFailed refuses a file. It needs at least one problem.
func ImportFailed(problems ...RowProblem) *Error {
	e := NewError(KindInvalid, "import_failed", "Nothing was imported. "+problems[0].Message)
	if len(problems) > 1 {
		e.Detail = fmt.Sprintf("Nothing was imported, because the file has %d problems.", len(problems))
	}
	e.Rows = problems
	return e
}
