package service

import (
	"github.com/hoa-ledgeriq/ledgeriq/adapters/sheets"
	"github.com/hoa-ledgeriq/ledgeriq/app/books/export"
	"github.com/hoa-ledgeriq/ledgeriq/app/books/setup"
	"github.com/hoa-ledgeriq/ledgeriq/app/organization/tenant"
	"github.com/hoa-ledgeriq/ledgeriq/app/throttle"
)

const (
	// concurrentReads is how many uploads are unpacked at once.
	concurrentReads = 2
	// exportsShareOfPool keeps exports, which have no deadline, to a quarter of the connections.
	exportsShareOfPool = 4
)

func (w *wiring) books(guard *tenant.Guard) {
	files := sheets.Files{}
	opener := &setup.Opener{DB: w.db, Guard: guard, Tenants: w.Tenants}
	uploads := &setup.Uploads{
		Sheets: files, Mappings: w.SavedMappings, Limiter: w.limiter, Turns: throttle.NewTurns(1, concurrentReads),
	}
	w.api.Chart = &setup.Chart{Books: opener, Uploads: uploads, Checklist: w.checklist, History: w.history}
	w.api.Units = &setup.Units{
		Books: opener, Uploads: uploads, UnitCounts: w.UnitCounts, History: w.history, Reminders: w.workers.Reminders,
		Now: w.now,
	}
	w.api.Sales = &setup.Sales{
		Books: opener, Members: w.Members, Invitations: w.Invitations, History: w.history, Now: w.now,
	}
	w.api.Export = &export.Service{
		DB: w.db, Organizations: w.Organizations, Members: w.Members, Invitations: w.Invitations, AuditLog: w.AuditLog,
		Tenants: w.Tenants, History: w.history, Sheets: files, Limiter: w.limiter, Now: w.now,
		Turns: throttle.NewTurns(1, max(1, w.poolSize/exportsShareOfPool)),
	}
}
