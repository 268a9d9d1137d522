package httpapi

import (
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
)

// Contact is how people reach whoever runs the service, and its other sites. Only SupportEmail is never empty.
type Contact struct{ SupportEmail, TermsURL, PrivacyURL, AccountingAppURL string }

func (s *server) GetContact(context.Context, oapi.GetContactRequestObject) (oapi.GetContactResponseObject, error) {
	contact := s.config.Contact
	return oapi.GetContact200JSONResponse{
		SupportEmail:     contact.SupportEmail,
		TermsURL:         optional(contact.TermsURL),
		PrivacyURL:       optional(contact.PrivacyURL),
		AccountingAppURL: optional(contact.AccountingAppURL),
	}, nil
}
