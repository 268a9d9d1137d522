package setup

import (
	"context"
	"fmt"

	"github.com/hoa-ledgeriq/ledgeriq/app/throttle"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books/imports"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Upload is a file to import, or only to preview.
type Upload struct {
	File   []byte
	DryRun bool
}

// Uploads reads uploaded files.
type Uploads struct {
	Sheets  ports.Sheets
	Limiter *throttle.Limiter
}

// read is slow for a large file, so it runs before any lock is taken.
func (u *Uploads) read(
	ctx context.Context, who organization.Principal, upload Upload, layout imports.Layout,
) (imports.Table, error) {
	if _, err := who.Require(organization.PermissionSetUp); err != nil {
		return imports.Table{}, err
	}
	if err := u.Limiter.Charge(ctx, who, books.FileLimits...); err != nil {
		return imports.Table{}, err
	}
	if upload.File == nil {
		missing := domain.FieldError{Field: "file", Message: "Send the file in a multipart field named file."}
		return imports.Table{}, domain.Invalid(missing)
	}
	return u.Sheets.Read(ctx, upload.File, layout)
}

// plural writes a number with its noun.
func plural(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}
