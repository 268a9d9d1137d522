// Package billing holds the rules for plans, purchases, subscriptions and invoices.
package billing
