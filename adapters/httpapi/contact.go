package httpapi

import (
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
)

// Contact is how people reach whoever runs the service. TermsURL and PrivacyURL may be empty.
type Contact struct{ SupportEmail, TermsURL, PrivacyURL string }

func (s *server) GetContact(context.Context, oapi.GetContactRequestObject) (oapi.GetContactResponseObject, error) {
	contact := s.config.Contact
	return oapi.GetContact200JSONResponse{
		SupportEmail: contact.SupportEmail,
		TermsURL:     optional(contact.TermsURL),
		PrivacyURL:   optional(contact.PrivacyURL),
	}, nil
}
