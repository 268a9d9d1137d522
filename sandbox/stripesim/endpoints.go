package stripesim

import (
	"maps"
	"net/http"
	"slices"
	"strconv"
	"time"
)

func (a *Account) createSession(l *ledger, r *http.Request) (object, *apiError) {
	form := r.Form
	priceID := form.Get("line_items[0][price]")
	if _, ok := prices[priceID]; !ok {
		return nil, invalid(http.StatusBadRequest, "resource_missing", "line_items[0][price]", "No such price: '"+priceID+"'")
	}
	if form.Get("mode") != "subscription" {
		return nil, invalid(http.StatusBadRequest, "", "mode", "A recurring price needs `subscription` mode.")
	}
	if form.Get("success_url") == "" {
		return nil, invalid(http.StatusBadRequest, "parameter_missing", "success_url", "Missing required param: success_url.")
	}
	trialDays, _ := strconv.Atoi(form.Get("subscription_data[trial_period_days]"))
	s := &session{
		ID: newID("cs_test"), Status: "open", PaymentStatus: "unpaid", Created: time.Now(),
		Price: priceID, TrialDays: trialDays,
		SuccessURL: form.Get("success_url"), CancelURL: form.Get("cancel_url"),
		ClientReferenceID: form.Get("client_reference_id"), PrefilledEmail: form.Get("customer_email"),
		Metadata: nested(form, "metadata"), SubscriptionMetadata: nested(form, "subscription_data[metadata]"),
	}
	l.Sessions[s.ID] = s
	return s.render(a.config.URL), nil
}

func (a *Account) getSession(l *ledger, r *http.Request) (object, *apiError) {
	s, ok := l.Sessions[r.PathValue("id")]
	if !ok {
		return nil, missing("checkout.session", r.PathValue("id"))
	}
	return s.render(a.config.URL), nil
}

func getSubscription(l *ledger, r *http.Request) (object, *apiError) {
	sub, ok := l.Subscriptions[r.PathValue("id")]
	if !ok {
		return nil, missing("subscription", r.PathValue("id"))
	}
	return sub.render(slices.Collect(maps.Values(nested(r.Form, "expand")))...), nil
}
