package stripe

import (
	"cmp"
	"context"
	"fmt"
	"net/http"
	"regexp"
	"strings"
	"time"

	stripego "github.com/stripe/stripe-go/v76"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Customer implements ports.CustomerDetails.
func (c *Client) Customer(ctx context.Context, sub billing.Subscription) (billing.Customer, error) {
	params := &stripego.CustomerParams{Params: stripego.Params{Context: ctx}}
	params.AddExpand("invoice_settings.default_payment_method")
	fetched, err := c.api.Customers.Get(sub.CustomerID, params)
	if err != nil {
		return billing.Customer{}, c.wrapLookupError("fetch a customer", err)
	} else if fetched.Deleted {
		return billing.Customer{}, errUnavailable.Because(fmt.Errorf("a deleted customer: %w", ports.ErrNotAtStripe))
	}
	method := cmp.Or(fetched.InvoiceSettings, &stripego.CustomerInvoiceSettings{}).DefaultPaymentMethod
	// Stripe charges the subscription's own method, if it has one, and only otherwise the customer's.
	if sub.MethodID != "" && !sub.Status.Ended() {
		params := &stripego.SubscriptionParams{Params: stripego.Params{Context: ctx}}
		params.AddExpand("default_payment_method")
		expanded, err := c.api.Subscriptions.Get(sub.ID, params)
		if err != nil {
			return billing.Customer{}, c.wrapLookupError("fetch a payment method", err)
		}
		method = cmp.Or(expanded.DefaultPaymentMethod, method)
	}
	contact := toContact(fetched.Name, fetched.Email, fetched.Address)
	return billing.Customer{
		ID: fetched.ID, Name: contact.Name, Street: contact.Address, Email: contact.Email, Method: toMethod(method),
		Discount: toDiscount(fetched.Discount),
	}, nil
}

// toContact keeps an email that we would not accept, since Stripe has, and it may be the board's choice.
func toContact(name, rawEmail string, address *stripego.Address) billing.Contact {
	email, err := domain.ParseEmail(rawEmail)
	if err != nil {
		email = domain.Email(rawEmail)
	}
	street := cmp.Or(address, &stripego.Address{}).Line1
	return billing.Contact{Name: domain.Name(name), Address: domain.Address(street), Email: email}
}

func toMethod(fetched *stripego.PaymentMethod) billing.PaymentMethod {
	if fetched == nil {
		return billing.PaymentMethod{}
	}
	method := billing.PaymentMethod{ID: fetched.ID, Type: string(fetched.Type)}
	if card := fetched.Card; card != nil {
		method.Brand, method.Last4 = string(card.Brand), card.Last4
		if card.ExpYear > 0 {
			method.ExpiresAt = time.Date(int(card.ExpYear), time.Month(card.ExpMonth)+1, 1, 0, 0, 0, 0, time.UTC)
		}
	} else if account := fetched.USBankAccount; account != nil {
		method.Brand, method.Last4 = account.BankName, account.Last4
	}
	return method
}

// Buyer implements ports.CustomerDetails.
func (c *Client) Buyer(ctx context.Context, checkoutID string) (billing.Contact, error) {
	params := &stripego.CheckoutSessionParams{Params: stripego.Params{Context: ctx}}
	session, err := c.api.CheckoutSessions.Get(checkoutID, params)
	if err != nil {
		return billing.Contact{}, c.wrapLookupError("fetch a checkout", err)
	}
	details := cmp.Or(session.CustomerDetails, &stripego.CheckoutSessionCustomerDetails{})
	return toContact(details.Name, details.Email, details.Address), nil
}

// contactStep begins the idempotency key of each change to a customer.
const contactStep = "ledgeriq-contact-"

// UpdateCustomer implements ports.CustomerDetails.
func (c *Client) UpdateCustomer(ctx context.Context, key, customerID string, change billing.Contact) error {
	// One turn can make more than one change, so the key also depends on the change.
	step := fmt.Sprintf("%s%.8x", contactStep, domain.HashToken(fmt.Sprintf("%q", change)))
	params := &stripego.CustomerParams{Params: write(ctx, key, step)}
	if change.Name != "" {
		params.Name = stripego.String(string(change.Name))
	}
	if change.Email != "" {
		params.Email = stripego.String(change.Email.Encoded())
	}
	if change.Address != "" {
		params.Address = toAddress(change.Address)
	}
	if params.Address != nil && c.config.AutomaticTax {
		params.Tax = &stripego.CustomerTaxParams{ValidateLocation: stripego.String("immediately")}
	}

	_, err := c.api.Customers.Update(customerID, params)
	switch {
	case isParamError(err, "email"):
		return domain.Invalid(domain.FieldError{
			Field: "billingEmail", Message: "Our payment provider does not accept this email address.",
		})
	case statusOf(err) == http.StatusBadRequest && params.Tax != nil:
		// With an address that Stripe cannot work tax out from, it would issue no more invoices. The former one stays.
		if change.Address = ""; change == (billing.Contact{}) {
			return nil
		}
		return c.UpdateCustomer(ctx, key, customerID, change)
	default:
		return c.wrapWriteError("update a customer", err)
	}
}

// usAddress matches "12 Elm St, Suite 4, Springfield, IL 62701", with or without the last comma or the country.
var usAddress = regexp.MustCompile(
	`(?i)^(.+), ([^,]+?),? ([a-z]{2})\.?,? (\d{5}(?:-\d{4})?)(?:,? (?:US|USA|United States))?$`)

// toAddress gives Stripe the parts of an address where it can tell them. Any other goes whole on the first line.
// Every part is sent, so that nothing of the former address is left beside it.
func toAddress(address domain.Address) *stripego.AddressParams {
	line, city, state, zip, country := string(address), "", "", "", ""
	if parts := usAddress.FindStringSubmatch(line); parts != nil {
		line, city, state, zip, country = parts[1], parts[2], strings.ToUpper(parts[3]), parts[4], "US"
	}
	return &stripego.AddressParams{
		Line1: &line, Line2: stripego.String(""), City: &city, State: &state, PostalCode: &zip, Country: &country,
	}
}

// NextAmount implements ports.CustomerDetails.
func (c *Client) NextAmount(ctx context.Context, sub billing.Subscription) (billing.Amount, error) {
	switch {
	case !sub.Renews():
		return billing.Amount{}, nil
	case sub.Status == billing.SubscriptionPaused:
		return sub.ListPrice, nil
	}
	invoice, err := c.api.Invoices.Upcoming(&stripego.InvoiceUpcomingParams{
		Params: stripego.Params{Context: ctx}, Customer: &sub.CustomerID, Subscription: &sub.ID,
	})
	switch {
	case isRefusal(statusOf(err)):
		// Stripe foresees no invoice for a trial that would pause, or for a customer whose tax it cannot work out.
		return sub.ListPrice, nil
	case err != nil:
		return billing.Amount{}, c.wrapError("preview the next invoice", err)
	default:
		return billing.Amount{Cents: invoice.AmountDue, Currency: string(invoice.Currency)}, nil
	}
}
