// Package organization holds the rules for an association: its members, their roles and permissions, its status, and
// its audit log. Principal, which says who is acting, is here because it carries the user's memberships.
package organization
