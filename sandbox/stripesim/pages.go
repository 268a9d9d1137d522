package stripesim

import (
	_ "embed"
	"fmt"
	"net/http"
	"slices"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/page"
)

var (
	//go:embed checkout.html
	checkoutSource string
	//go:embed payments.html
	paymentsSource string

	checkoutPage = page.Parse(checkoutSource)
	paymentsPage = page.Parse(paymentsSource)
)

// checkoutView is one checkout as the pages show it.
type checkoutView struct {
	session
	Product, Amount, ReturnURL        string
	SubscriptionStatus, InvoiceStatus string
	Problem                           string
}

func (l *ledger) viewOf(s *session) checkoutView {
	view := checkoutView{
		session:   *s,
		Product:   prices[s.Price].Product,
		Amount:    fmt.Sprintf("$%.2f", float64(prices[s.Price].Cents)/100),
		ReturnURL: strings.ReplaceAll(s.SuccessURL, "{CHECKOUT_SESSION_ID}", s.ID),
	}
	if sub, ok := l.Subscriptions[s.Subscription]; ok {
		view.SubscriptionStatus, view.InvoiceStatus = sub.Status, sub.LatestInvoice.Status
	}
	return view
}

func (a *Account) mountPages(mux *http.ServeMux) {
	mux.HandleFunc("GET "+Prefix+"/checkout/{id}", a.withCheckout(func(w http.ResponseWriter, _ *http.Request, view checkoutView) {
		checkoutPage.Write(w, http.StatusOK, view)
	}))
	mux.HandleFunc("POST "+Prefix+"/checkout/{id}", a.withCheckout(a.submitCheckout))
	mux.HandleFunc("GET "+Prefix+"/payments", a.listPayments)
	mux.HandleFunc("POST "+Prefix+"/payments/{id}", a.actOnPayment)
}

func (a *Account) withCheckout(next func(http.ResponseWriter, *http.Request, checkoutView)) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		var view checkoutView
		a.view(func(l *ledger) {
			if s, ok := l.Sessions[r.PathValue("id")]; ok {
				view = l.viewOf(s)
			}
		})
		if view.ID == "" {
			http.NotFound(w, r)
			return
		}
		next(w, r, view)
	}
}

func (a *Account) submitCheckout(w http.ResponseWriter, r *http.Request, view checkoutView) {
	// A second click finds the checkout complete, and only goes back.
	if view.Status != "complete" {
		if err := a.Pay(view.ID, strings.TrimSpace(r.FormValue("email")), Method(r.FormValue("method"))); err != nil {
			view.Problem = err.Error()
			checkoutPage.Write(w, http.StatusBadRequest, view)
			return
		}
	}
	a.awaitWebhooks(r.Context())
	http.Redirect(w, r, view.ReturnURL, http.StatusSeeOther)
}

func (a *Account) listPayments(w http.ResponseWriter, _ *http.Request) {
	var views []checkoutView
	a.view(func(l *ledger) {
		for _, s := range l.Sessions {
			views = append(views, l.viewOf(s))
		}
	})
	slices.SortFunc(views, func(x, y checkoutView) int { return y.Created.Compare(x.Created) })
	paymentsPage.Write(w, http.StatusOK, views)
}

func (a *Account) actOnPayment(w http.ResponseWriter, r *http.Request) {
	act, ok := map[string]func(string) error{
		"settle": a.SettleDebit, "fail": a.FailDebit, "expire": a.Expire, "cancel": a.Cancel,
	}[r.FormValue("action")]
	if !ok {
		http.Error(w, "action must be settle, fail, expire or cancel", http.StatusBadRequest)
		return
	}
	if err := act(r.PathValue("id")); err != nil {
		http.Error(w, err.Error(), http.StatusConflict)
		return
	}
	http.Redirect(w, r, Prefix+"/payments", http.StatusSeeOther)
}
