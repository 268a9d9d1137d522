package setup

import (
	"context"
	"fmt"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/app/throttle"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books/imports"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Upload is a file to import, or only to preview.
type Upload struct {
	File []byte
	// Choices is nil if no mapping was sent.
	Choices *imports.Choices
	DryRun  bool
}

// Uploads reads uploaded files.
type Uploads struct {
	Sheets   ports.SheetReader
	Mappings ports.SavedMappings
	Limiter  *throttle.Limiter
	// Turns bounds how many files are unpacked at once, since the cells of one can take 100 MB.
	Turns *throttle.Turns
}

// read opens the file and gives it to parse. That is slow for a large file, so it runs before any lock is taken.
func (u *Uploads) read(
	ctx context.Context, who organization.Principal, upload Upload, kind *imports.Kind,
	parse func(imports.Source) error,
) (err error) {
	if _, err := who.Require(organization.PermissionSetUp); err != nil {
		return err
	}
	if err := u.Limiter.Charge(ctx, who, books.FileLimits...); err != nil {
		return err
	}
	if upload.File == nil {
		missing := domain.FieldError{Field: "file", Message: "Send the file in a multipart field named file."}
		return domain.Invalid(missing)
	}
	source := imports.Source{Choices: upload.Choices}
	if source.Saved, err = u.Mappings.Of(ctx, who.OrgID, kind); err != nil {
		return err
	}
	release, err := u.Turns.Take(ctx, who.OrgID)
	if err != nil {
		return err
	}
	defer release()
	if source.File, err = u.Sheets.Open(ctx, upload.File, kind); err != nil {
		return err
	}
	return parse(source)
}

// remember keeps the corrections with which a file has been imported. It needs the organisation's lock.
func (u *Uploads) remember(ctx context.Context, orgID uuid.UUID, kind *imports.Kind, report imports.Report) error {
	if report.ToRemember.Headings == "" {
		return nil
	}
	return u.Mappings.Save(ctx, orgID, kind, report.ToRemember)
}

// plural writes a number with its noun.
func plural(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}
