package domain

import (
	"encoding/base64"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"
)

// How many items a page holds.
const (
	DefaultPageSize = 200
	MaxPageSize     = 1000
)

// ErrBadCursor refuses a cursor that NextCursor cannot have produced.
var ErrBadCursor = Invalid(FieldError{
	Field:   "cursor",
	Message: "Use the nextCursor of the page before, exactly as it came.",
})

// PageRequest asks for the items whose sort key follows After. An empty After asks for the first page.
type PageRequest struct {
	After string
	Size  int
}

// ParsePageRequest decodes a cursor and checks the page size. A nil size means DefaultPageSize.
func ParsePageRequest(cursor string, size *int) (PageRequest, error) {
	key, err := base64.RawURLEncoding.DecodeString(cursor)
	request := PageRequest{After: string(key), Size: DefaultPageSize}
	if err != nil || !utf8.Valid(key) || strings.ContainsRune(request.After, 0) {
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
	// Last is the sort key of the page's last item. It is empty on the last page.
	Last string
	// Total counts the items of every page. Only a list that says so sets it.
	Total int
}

// NextCursor is empty for the last page.
func (p Page[T]) NextCursor() string { return base64.RawURLEncoding.EncodeToString([]byte(p.Last)) }

// PageOf returns one page of a list that is held in memory. place gives each item's sort key, which must be unique.
// It sets Total.
func PageOf[T any](all []T, request PageRequest, place func(T) string) (page Page[T]) {
	page.Total = len(all)
	byPlace := map[string]T{}
	for _, item := range all {
		if key := place(item); key > request.After {
			byPlace[key] = item
		}
	}
	places := slices.Sorted(maps.Keys(byPlace))
	if len(places) > request.Size {
		places, page.Last = places[:request.Size], places[request.Size-1]
	}
	for _, key := range places {
		page.Items = append(page.Items, byPlace[key])
	}
	return page
}
