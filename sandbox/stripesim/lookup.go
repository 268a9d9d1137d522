package stripesim

import (
	"net/http"
)

// invoiceWith finds the invoice whose payment, refund or dispute has the ID.
func (l *ledger) invoiceWith(prefix, id string) (*subscription, *invoice) {
	for _, sub := range l.Subscriptions {
		for _, in := range sub.Invoices {
			if in.idAs(prefix) == id {
				return sub, in
			}
		}
	}
	return nil, nil
}

func getIntent(l *ledger, r *http.Request) (object, *apiError) {
	id := r.PathValue("id")
	sub, in := l.invoiceWith("pi", id)
	if in == nil || in.Intent == "" {
		return nil, missing("payment_intent", id)
	}
	return object{"id": id, "object": "payment_intent", "status": in.Intent, "customer": sub.Customer}, nil
}

func getReversal(kind, prefix string) endpoint {
	return func(l *ledger, r *http.Request) (object, *apiError) {
		id := r.PathValue("id")
		_, in := l.invoiceWith(prefix, id)
		if in == nil || in.RefundedAt.IsZero() && in.DisputedAt.IsZero() {
			return nil, missing(kind, id)
		}
		return object{"id": id, "object": kind, "charge": in.idAs("ch")}, nil
	}
}

func getMethod(l *ledger, r *http.Request) (object, *apiError) {
	for _, c := range l.Customers {
		if c.MethodID == r.PathValue("id") {
			method := renderMethod(c)
			method["customer"] = c.ID
			return method, nil
		}
	}
	return nil, missing("payment_method", r.PathValue("id"))
}
