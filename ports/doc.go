// Package ports declares what the use cases need from the outside world. Each file is named for its context.
// The comments on these interfaces are the contract that adapters keep.
package ports
