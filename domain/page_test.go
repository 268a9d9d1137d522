package domain_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

func TestAPageHolds200ItemsUnlessAskedFor1To1000(t *testing.T) {
	for _, c := range []struct {
		cursor string
		size   *int
		want   domain.PageRequest
	}{
		{"", nil, domain.PageRequest{Size: 200}},
		{"", new(1), domain.PageRequest{Size: 1}},
		{"MTAx", new(1000), domain.PageRequest{After: "101", Size: 1000}},
	} {
		got, err := domain.ParsePageRequest(c.cursor, c.size)
		require.NoError(t, err)
		assert.Equal(t, c.want, got)
	}
}

func TestABadCursorOrSizeIsRefusedByItsField(t *testing.T) {
	for name, c := range map[string]struct {
		cursor string
		size   int
		field  string
	}{
		"not base64": {"Unit 7", 1, "cursor"},
		"padded":     {"MTA=", 1, "cursor"},
		"a NUL":      {"AA", 1, "cursor"},
		"not UTF-8":  {"_w", 1, "cursor"},
		"no items":   {"", 0, "limit"},
		"negative":   {"", -1, "limit"},
		"too many":   {"", 1001, "limit"},
	} {
		_, err := domain.ParsePageRequest(c.cursor, &c.size)
		require.ErrorIs(t, err, domain.ErrInvalidInput, name)
		assert.Equal(t, c.field, domain.AsError(err).Fields[0].Field, name)
	}
}

func TestOnlyTheLastPageHasNoCursor(t *testing.T) {
	assert.Equal(t, "MTAx", domain.Page[int]{Last: "101"}.NextCursor())
	assert.Empty(t, domain.Page[int]{Items: []int{1}}.NextCursor())
}
