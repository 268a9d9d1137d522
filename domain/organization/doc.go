// Package organization holds the rules for an association: its members, their roles and permissions, its status,
// and its history. Principal, the one value that says who acts, is here because it carries the memberships.
package organization
