package domain

import (
	"encoding/base64"
	"strings"
	"unicode/utf8"
)

// How many items a page holds.
const (
	DefaultPageSize = 200
	MaxPageSize     = 1000
)

// ErrBadCursor refuses a cursor that no page of this list ended with.
var ErrBadCursor = Invalid(FieldError{Field: "cursor", Message: "Use the nextCursor of the page before, exactly as it came."})

// PageRequest asks for the items that follow a place in a list. The start is the empty place.
type PageRequest struct {
	After string
	Size  int
}

// ParsePageRequest reads a cursor, and a size that may be nil.
func ParsePageRequest(cursor string, size *int) (PageRequest, error) {
	place, err := base64.RawURLEncoding.DecodeString(cursor)
	request := PageRequest{After: string(place), Size: DefaultPageSize}
	if err != nil || !utf8.Valid(place) || strings.ContainsRune(request.After, 0) {
		return PageRequest{}, ErrBadCursor
	}
	if size != nil {
		request.Size = *size
	}
	if request.Size < 1 || request.Size > MaxPageSize {
		return PageRequest{}, Invalid(FieldError{Field: "limit", Message: "A page holds from 1 to 1,000 items."})
	}
	return request, nil
}

// Page is part of a list.
type Page[T any] struct {
	Items []T
	// Last is the place of the last item, and is empty if none follows it.
	Last string
}

// NextCursor is empty for the last page.
func (p Page[T]) NextCursor() string { return base64.RawURLEncoding.EncodeToString([]byte(p.Last)) }
