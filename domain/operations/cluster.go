package operations

import (
	"errors"
	"fmt"
	"slices"
)

// ErrNoCluster is for a database that is one PostgreSQL server.
var ErrNoCluster = errors.New("this database does not have the Citus extension")

// Node is a server in a Citus cluster.
type Node struct {
	Address string
	// TakesTenants is false of the coordinator, and of a worker that is being drained.
	TakesTenants bool
	Answers      bool
	Tenants      int
}

// Nodes is a whole cluster.
type Nodes []Node

// CheckPlaceable says why no tenant can be placed on a worker. Every node must answer, since each keeps a copy of
// every tenant's catalogue.
func (nodes Nodes) CheckPlaceable() error {
	for _, node := range nodes {
		if !node.Answers {
			return fmt.Errorf("the Citus node %s does not answer", node.Address)
		}
	}
	if !slices.ContainsFunc(nodes, func(node Node) bool { return node.TakesTenants }) {
		return errors.New("the Citus cluster has no worker that takes tenants")
	}
	return nil
}
