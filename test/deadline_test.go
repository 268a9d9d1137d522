package test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestARequestPastItsDeadlineIsRefusedAndStoresNothing(t *testing.T) {
	t.Parallel()
	w, me := withPresident(t)
	usual := w.Deadlines
	w.Deadlines.Request = time.Second
	w.Start()

	// The history is written last, so the request is cut off with its unit already inserted.
	blocker, err := w.DB.Pool.Begin(t.Context())
	require.NoError(t, err)
	defer func() { _ = blocker.Rollback(t.Context()) }()
	_, err = blocker.Exec(t.Context(), "LOCK TABLE shared.audit_log")
	require.NoError(t, err)
	me.Upload(units+"/import", "Unit\n101").Problem(503, "unavailable")
	require.NoError(t, blocker.Rollback(t.Context()))

	w.Deadlines = usual
	w.Start()
	assert.Empty(t, me.Get(units).OK().Value("items"))
	assert.EqualValues(t, 1, me.Upload(units+"/import", "Unit\n101").OK().Value("added"))
}
