package domain_test

import (
	"errors"
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

func TestAnErrorWithACauseStillMatchesItsOriginal(t *testing.T) {
	cause := errors.New("pool is full")
	err := domain.ErrUnavailable.Because(cause)
	assert.ErrorIs(t, err, domain.ErrUnavailable)
	assert.ErrorIs(t, err, cause)
	assert.NotErrorIs(t, err, domain.ErrInternal)
	assert.EqualError(t, err, "unavailable: pool is full")
	assert.NoError(t, domain.ErrUnavailable.Unwrap(), "the shared original must not gain the cause")
}

func TestAnUnexpectedErrorIsInternalAndItsTextIsNotShown(t *testing.T) {
	err := domain.AsError(errors.New("relation does not exist"))
	assert.Equal(t, "internal", err.Code)
	assert.Equal(t, "Something went wrong on our side. Please try again.", err.Detail)
	assert.Equal(t, "invalid_input", domain.AsError(fmt.Errorf("saving: %w", domain.ErrInvalidInput)).Code)
}
