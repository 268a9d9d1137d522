package stripesim

import (
	"encoding/json"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"time"
)

// apiError is a refusal in Stripe's format.
type apiError struct {
	status  int
	Type    string `json:"type"`
	Code    string `json:"code,omitempty"`
	Param   string `json:"param,omitempty"`
	Message string `json:"message"`
}

func invalid(status int, code, param, message string) *apiError {
	return &apiError{status: status, Type: "invalid_request_error", Code: code, Param: param, Message: message}
}

func missing(kind, id string) *apiError {
	return invalid(http.StatusNotFound, "resource_missing", "id", "No such "+kind+": '"+id+"'")
}

// endpoint answers one API request, with the account locked.
type endpoint func(l *ledger, r *http.Request) (object, *apiError)

// savedReply is the reply stored under an idempotency key.
type savedReply struct {
	Request string
	Reply   object
}

// Mount adds the API and the pages.
func (a *Account) Mount(mux *http.ServeMux) {
	for pattern, answer := range map[string]endpoint{
		"POST /v1/checkout/sessions":             createSession,
		"GET /v1/checkout/sessions/{id}":         getSession,
		"POST /v1/checkout/sessions/{id}/expire": expireSession,
		"GET /v1/checkout/sessions":              listNothing,
		"GET /v1/payment_intents":                listNothing,
		"GET /v1/charges":                        listNothing,
		"GET /v1/subscriptions":                  listSubscriptions,
		"GET /v1/subscriptions/{id}":             getSubscription,
		"POST /v1/subscriptions/{id}":            updateSubscription,
		"POST /v1/subscriptions/{id}/resume":     resumeSubscription,
		"DELETE /v1/subscriptions/{id}":          cancelSubscription,
		"GET /v1/invoices":                       listInvoices,
		"GET /v1/invoices/upcoming":              upcomingInvoice,
		"GET /v1/invoices/{id}":                  onInvoice(getInvoice),
		"POST /v1/invoices/{id}/finalize":        onInvoice(finalizeInvoice),
		"POST /v1/invoices/{id}/pay":             onInvoice(payInvoice),
		"POST /v1/invoices/{id}/void":            onInvoice(voidInvoice),
		"GET /v1/payment_intents/{id}":           getIntent,
		"GET /v1/refunds/{id}":                   getReversal("refund", "re"),
		"GET /v1/disputes/{id}":                  getReversal("dispute", "dp"),
		"GET /v1/payment_methods/{id}":           getMethod,
		"GET /v1/charges/{id}":                   getCharge,
		"GET /v1/disputes": listReversals("dispute", "dp", func(in *invoice) time.Time {
			return in.DisputedAt
		}),
		"GET /v1/refunds": listReversals("refund", "re", func(in *invoice) time.Time {
			return in.RefundedAt
		}),

		"GET /v1/products/{id}":           getProduct,
		"POST /v1/products":               createProduct,
		"GET /v1/prices":                  listPrices,
		"GET /v1/prices/{id}":             getPrice,
		"POST /v1/prices":                 createPrice,
		"GET /v1/webhook_endpoints":       listEndpoints,
		"POST /v1/webhook_endpoints":      saveEndpoint,
		"POST /v1/webhook_endpoints/{id}": saveEndpoint,

		"GET /v1/customers":       listNothing,
		"POST /v1/customers":      createCustomer,
		"GET /v1/customers/{id}":  getCustomer,
		"POST /v1/customers/{id}": updateCustomer,
		"GET /v1/payment_methods": listNothing,

		"POST /v1/subscription_schedules":              createSchedule,
		"GET /v1/subscription_schedules/{id}":          getSchedule,
		"POST /v1/subscription_schedules/{id}":         updateSchedule,
		"POST /v1/subscription_schedules/{id}/release": releaseSchedule,

		"POST /v1/billing_portal/sessions":            createPortalSession,
		"GET /v1/billing_portal/configurations":       listPortalConfigurations,
		"POST /v1/billing_portal/configurations":      savePortalConfiguration,
		"POST /v1/billing_portal/configurations/{id}": savePortalConfiguration,

		" /v1/": unknownEndpoint,
	} {
		mux.Handle(strings.TrimSpace(strings.Replace(pattern, " ", " "+Prefix, 1)), a.serve(answer))
	}
	a.mountPages(mux)
}

func (a *Account) serve(answer endpoint) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Type", "application/json")
		w.Header().Set("Request-Id", newID("req"))
		reply, refusal := a.call(answer, r)
		if refusal != nil {
			w.WriteHeader(refusal.status)
			reply = object{"error": refusal}
		}
		_ = json.NewEncoder(w).Encode(reply)
	}
}

func (a *Account) call(answer endpoint, r *http.Request) (reply object, refusal *apiError) {
	if user, _, _ := r.BasicAuth(); user != SecretKey && r.Header.Get("Authorization") != "Bearer "+SecretKey {
		return nil, invalid(http.StatusUnauthorized, "", "", "Invalid API Key provided.")
	}
	if err := r.ParseForm(); err != nil {
		return nil, invalid(http.StatusBadRequest, "", "", "Invalid request encoding.")
	}
	if a.view(func(l *ledger) { refusal = l.Rules.refuse(r) }); refusal != nil {
		return nil, refusal
	}
	if r.Method == http.MethodGet {
		a.view(func(l *ledger) { reply, refusal = answer(l, r) })
		return reply, refusal
	}
	if err := a.change(func(l *ledger) error { reply, refusal = idempotently(answer, l, r); return nil }); err != nil {
		return nil, &apiError{status: http.StatusInternalServerError, Type: "api_error", Message: err.Error()}
	}
	return reply, refusal
}

// NewerParameters are those that LedgerIQ sends and that version 2023-10-16's description lacks.
var NewerParameters = []string{"managed_payments[enabled]", "features[subscription_update][trial_update_behavior]"}

func (rules Rules) refuse(r *http.Request) *apiError {
	switch {
	case rules.KeyRevoked:
		return invalid(http.StatusUnauthorized, "api_key_expired", "", "Expired API Key provided: "+SecretKey)
	case rules.KeyLacks != "" && strings.HasPrefix(r.URL.Path, Prefix+"/v1/"+rules.KeyLacks):
		return invalid(http.StatusForbidden, "", "", "This key has no permission for "+rules.KeyLacks+".")
	}
	if i := slices.IndexFunc(NewerParameters, r.Form.Has); i >= 0 && rules.OldParameters {
		name := strings.TrimSuffix(NewerParameters[i], "[enabled]")
		return invalid(http.StatusBadRequest, "parameter_unknown", name, "Received unknown parameter: "+name)
	}
	return nil
}

// listNothing serves the lists that are asked for only to try the key.
func listNothing(_ *ledger, r *http.Request) (object, *apiError) { return paginate(nil, r) }

// idempotently replays the first success under a key, and refuses the key for any other request.
func idempotently(answer endpoint, l *ledger, r *http.Request) (object, *apiError) {
	key, request := r.Header.Get("Idempotency-Key"), r.URL.Path+"?"+r.Form.Encode()
	if saved, ok := l.Replies[key]; ok && saved.Request == request {
		return saved.Reply, nil
	} else if ok {
		return nil, &apiError{
			status:  http.StatusBadRequest,
			Type:    "idempotency_error",
			Message: "This key was first used with other parameters.",
		}
	}
	l.requestKey = key
	reply, refusal := answer(l, r)
	if l.requestKey = ""; key != "" && refusal == nil {
		l.Replies[key] = savedReply{Request: request, Reply: reply}
	}
	return reply, refusal
}

func unknownEndpoint(_ *ledger, r *http.Request) (object, *apiError) {
	return nil, invalid(http.StatusNotFound, "", "", "The sandbox does not simulate "+r.Method+" "+r.URL.Path)
}

// nested reads name[key]=value parameters.
func nested(form url.Values, name string) map[string]string {
	values := map[string]string{}
	for param := range form {
		if key, ok := strings.CutPrefix(param, name+"["); ok {
			values[strings.TrimSuffix(key, "]")] = form.Get(param)
		}
	}
	return values
}
