package httpapi

import (
	"io"
	"mime/multipart"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
	"github.com/hoa-ledgeriq/ledgeriq/app/books/setup"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

var errNotMultipart = domain.NewError(domain.KindInvalid, "multipart_required",
	"Send the file as multipart/form-data, in a field named file.")

// readUpload reads from the buffered body, so that no part of an upload ever reaches a disk.
func readUpload(form *multipart.Reader, dryRun *bool) (upload setup.Upload, reserveItems *string, err error) {
	upload.DryRun = orZero(dryRun)
	for {
		part, err := form.NextPart()
		if err == io.EOF { //nolint:errorlint // A form that is cut short gives a wrapped one.
			return upload, reserveItems, nil
		} else if err != nil {
			return setup.Upload{}, nil, errMalformedRequest
		}
		content, err := io.ReadAll(part)
		switch name := part.FormName(); {
		case err != nil:
			return setup.Upload{}, nil, errMalformedRequest
		case name == "file" && upload.File != nil:
			return setup.Upload{}, nil, domain.Invalid(domain.FieldError{
				Field:   name,
				Message: "Send one file at a time.",
			})
		case name == "file":
			upload.File = content
		case name == "mapping":
			if upload.Choices, err = toChoices(content); err != nil {
				return setup.Upload{}, nil, err
			}
		case name == "reserveItems":
			reserveItems = new(string(content))
		}
	}
}

func fromRowProblems(problems []domain.RowProblem) []oapi.RowProblem {
	return convertAll(problems, func(p domain.RowProblem) oapi.RowProblem {
		return oapi.RowProblem{Row: p.Row, Message: p.Message, Code: optional(p.Code)}
	})
}
