// Package books holds the rules for what is inside a tenant: the chart of accounts and the units.
package books
