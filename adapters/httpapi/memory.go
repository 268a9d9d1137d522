package httpapi

import (
	"runtime/debug"
	"sync"
)

// thriftyGCPercent lets the heap grow by two fifths between collections. The usual setting suits small requests, and
// would let the cells of one large file triple it.
const thriftyGCPercent = 40

// thrift is shared by every server in the process, as the collector is.
var thrift struct {
	sync.Mutex
	holders, usual int
}

// saveMemory collects garbage more often until done is called. It leaves a stricter setting, or none, as it is.
func saveMemory() (done func()) {
	thrift.Lock()
	defer thrift.Unlock()
	if thrift.holders++; thrift.holders == 1 {
		if thrift.usual = debug.SetGCPercent(thriftyGCPercent); thrift.usual < thriftyGCPercent {
			debug.SetGCPercent(thrift.usual)
		}
	}
	return func() {
		thrift.Lock()
		defer thrift.Unlock()
		if thrift.holders--; thrift.holders == 0 {
			debug.SetGCPercent(thrift.usual)
		}
	}
}
