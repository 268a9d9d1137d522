// Package operations holds the rules for running the service: alerts, tenant migrations and deployment checks.
package operations
