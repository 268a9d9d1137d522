package service

import (
	"sync"

	"github.com/hoa-ledgeriq/ledgeriq"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/pages"
	"github.com/hoa-ledgeriq/ledgeriq/cmd/ledgeriq/settings"
	"github.com/hoa-ledgeriq/ledgeriq/web"
)

// loadContract parses openapi.yaml only once, because that is slow and the tests start many replicas in one process.
var loadContract = sync.OnceValues(func() (httpapi.Contract, error) { return httpapi.LoadContract(ledgeriq.OpenAPI) })

func (s *Service) buildHandler(config settings.Settings) error {
	contract, err := loadContract()
	if err != nil {
		return err
	}
	app, err := web.Pages()
	if err != nil {
		return err
	}
	site, err := pages.New(app, ledgeriq.OpenAPI)
	if err != nil {
		return err
	}
	s.Handler, err = httpapi.New(s.useCases, httpapi.Config{
		Contract:       contract,
		AppURL:         config.AppURL,
		CORSOrigins:    config.CORSOrigins,
		TrustedProxies: config.TrustedProxies,
		Contact:        config.Contact,
		RequestTimeout: config.Deadlines.Request,
		Pages:          site,
		Monitor:        s.monitor,
		Log:            s.log,
	})
	return err
}
