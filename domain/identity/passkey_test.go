package identity_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

func TestOnlyADeviceBoundKeyWhoseCounterFellIsCloned(t *testing.T) {
	for name, c := range map[string]struct {
		use  identity.PasskeyUse
		want bool
	}{
		"device-bound":               {identity.PasskeyUse{}, false},
		"device-bound, counter fell": {identity.PasskeyUse{CounterFell: true}, true},
		"synced, counter fell":       {identity.PasskeyUse{Synced: true, CounterFell: true}, false},
		"moved to another manager":   {identity.PasskeyUse{Synced: true, Moved: true}, false},
	} {
		assert.Equal(t, c.want, c.use.Cloned(), name)
	}
}
