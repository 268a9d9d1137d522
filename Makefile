.DEFAULT_GOAL := help
.DELETE_ON_ERROR:

PREFIX ?= $(HOME)/.local
TOOLS := bin/tools
NPM := npm --prefix web run --silent
# Gin's MessagePack, cgo and debugging tables are slow to compile, and nothing uses them.
TAGS := nomsgpack
export GOFLAGS := $(shell go env GOFLAGS) -tags=$(TAGS) -gcflags=all=-dwarf=false
export CGO_ENABLED := 0
# Most tests wait on PostgreSQL or a timer, so more can run at once than there are processors.
GO_TEST := go run ./test/withdb go test -count=1 -parallel=8 -timeout=30m
# Property tests are repeatable; RAPID_SEED=0 tries new cases.
export RAPID_SEED ?= 1
GENERATED := adapters/postgres/shareddb adapters/postgres/tenantdb adapters/httpapi/oapi client/client.gen.go web/src/api/schema.gen.ts
EXAMPLE := examples/books/built/server.js
# Its presence shows that the packages for testing and linting are installed, which a build does without.
WEB_TOOLS := web/node_modules/vitest
WEB_SOURCES := $(shell find web/src web/public) web/index.html web/vite.config.ts

PLATFORMS ?= linux/amd64 linux/arm64 darwin/amd64 darwin/arm64
VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo unknown)
COMMIT ?= HEAD
BENCH ?= .
FUZZ_TIME ?= 20s
RACE_PACKAGES = ./...
RACE_TESTS = .
CONCURRENT := harness\.Race|WaitGroup|go func
CONCURRENT_FILES = $(shell grep -lE '$(CONCURRENT)' ./test/*_test.go $$(find ./adapters ./app -name '*_test.go'))

.PHONY: help run build packages install dist test test-race test-race-short e2e test-peers test-upgrade test-deploy test-packaging test-citus
.PHONY: chaos fuzz bench lint generate verify contract baseline tools

help: ## List the targets
	@awk -F ':.*## ' '/^[a-z0-9-]+:.*## / { printf "  make %-15s %s\n", $$1, $$2 }' $(MAKEFILE_LIST)

run: ## Build everything and start it locally, with the example application; ARGS=--demo passes flags
	@$(MAKE) --no-print-directory -j3 build $(EXAMPLE)
	@exec bin/ledgeriq dev --app 'exec node $(EXAMPLE)' $(ARGS)

build: packages web/bundle/app/index.html ## Build bin/ledgeriq, with the web app inside
	go build -ldflags '-s -w' -o bin/ledgeriq ./cmd/ledgeriq

# These do not need the web app, so they can be compiled while it is downloaded and built.
packages:
	GOGC=400 go build ./adapters/... ./sandbox

install: build ## Copy the program to PREFIX/bin (~/.local/bin)
	mkdir -p "$(DESTDIR)$(PREFIX)/bin"
	install -m 755 bin/ledgeriq "$(DESTDIR)$(PREFIX)/bin/ledgeriq"

dist: web/bundle/app/index.html ## Build an archive in dist/ for each of PLATFORMS, with a static binary that has the pages inside
	rm -rf dist
	@set -e; for platform in $(PLATFORMS); do \
		name=ledgeriq-$(VERSION)-$${platform%/*}-$${platform#*/}; echo "dist/$$name.tar.gz"; \
		CGO_ENABLED=0 GOOS=$${platform%/*} GOARCH=$${platform#*/} \
			go build -trimpath -ldflags '-s -w -X main.release=$(VERSION)' -o dist/$$name/ledgeriq ./cmd/ledgeriq; \
		cp -R README.md LICENSE openapi.yaml docs deploy dist/$$name; \
		tar -C dist -czf dist/$$name.tar.gz $$name; rm -r dist/$$name; \
	done
	cd dist && { sha256sum *.tar.gz 2>/dev/null || shasum -a 256 *.tar.gz; } > SHA256SUMS

test: $(WEB_TOOLS) ## Run the Go tests, on a real PostgreSQL, and the web app's unit tests
	$(GO_TEST) ./...
	$(NPM) test

test-race: ## Run the Go tests under the race detector, but for the longest generated ones
	@# Compiled first, since -p=1 would also have that use one processor.
	CGO_ENABLED=1 go list -race -export -deps -test $(RACE_PACKAGES) >/dev/null
	@# The detector makes tests wait on the processors, where a crowd of them would run into the service's timeouts.
	@# Only the detector needs cgo. Without it, the programs that the tests build are already compiled.
	go run ./test/withdb env CGO_ENABLED=1 go test -race -exec 'env CGO_ENABLED=0' -count=1 -p=1 -parallel=3 -timeout=30m \
		-run '$(RACE_TESTS)' -skip 'TestEveryOrganisationOperation|TestNoMalformedRequest|TestAnyHistory' $(RACE_PACKAGES)

test-race-short: RACE_PACKAGES = $(sort $(dir $(CONCURRENT_FILES)))
test-race-short: RACE_TESTS = Journey$(shell awk -F '[^A-Za-z0-9]' '/^func Test/ { name = $$2 } /$(CONCURRENT)/ && !seen[name]++ { printf "|%s", name }' $(CONCURRENT_FILES))
test-race-short: test-race ## The same, for only the journey and the tests that do several things at once

e2e: $(WEB_TOOLS) web/bundle/app/index.html $(EXAMPLE) ## Run the browser tests in Chromium
	$(GO_TEST) -tags $(TAGS),e2e -v ./test/browser

test-peers: web/bundle/app/index.html test/peers/node_modules/.package-lock.json ## Run the journey against npm's peers
	$(GO_TEST) -tags $(TAGS),peers ./test/peers

test-upgrade: ## Run the last release beside this one; needs that commit in the clone
	$(GO_TEST) -tags $(TAGS),upgrade -run Beside ./test/baseline

test-deploy: ## Test replicas, backups, the units and the proxy; needs pgbouncer, pg_dump, systemd and caddy
	$(GO_TEST) -tags $(TAGS),deploy ./test/deploy

test-citus: ## Test on the Citus cluster whose coordinator is at TEST_CITUS_URL
	go test -count=1 -timeout=30m -tags $(TAGS),citus ./test/citus

test-packaging: $(WEB_TOOLS) ## Install the last commit in each of three ways, and run the journey on each
	$(GO_TEST) -tags $(TAGS),packaging -v ./test/deploy

chaos: ## Run CHAOS_CHECKOUTS (1,000) checkouts on three replicas, under faults drawn from CHAOS_SEED
	go test -count=1 -timeout=2h -tags $(TAGS),chaos -v ./test/chaos

fuzz: ## Fuzz each parser for FUZZ_TIME (20s)
	@set -e; grep -r --include='*_test.go' -o '^func Fuzz[A-Za-z]*' adapters cmd domain | while IFS=': ' read -r file _ name; do \
		echo "$$name"; go test -run '^$$' -fuzz "^$$name\$$" -fuzztime $(FUZZ_TIME) -fuzzminimizetime 20x "./$${file%/*}"; \
	done

bench: build bench/rival/built/server.js ## Measure speed and memory beside Better Auth; BENCH=Floors runs one part
	go test -timeout=60m -tags $(TAGS),bench -run '^$$' -bench '$(BENCH)' -benchtime 1x ./bench

lint: $(TOOLS)/golangci-lint $(TOOLS)/deadcode $(WEB_TOOLS) $(EXAMPLE) ## Run the linters and the type checker
	$(TOOLS)/golangci-lint run
	@# Product code must be reached by a program. The sandbox and the client also serve tests and other programs.
	@set -e; dead=$$($(TOOLS)/deadcode -filter '/ledgeriq/(adapters|app|cmd|domain|ports|web)' ./cmd/...; \
		$(TOOLS)/deadcode -test -tags $(TAGS),e2e,peers,deploy,packaging,record,upgrade,chaos,bench,citus ./...); \
		[ -z "$$dead" ] || { echo "$$dead"; exit 1; }
	$(NPM) lint
	$(NPM) typecheck

generate: $(TOOLS)/sqlc $(TOOLS)/oapi-codegen $(WEB_TOOLS) ## Generate code from openapi.yaml and the SQL
	rm -rf adapters/postgres/shareddb adapters/postgres/tenantdb
	$(TOOLS)/sqlc generate
	$(TOOLS)/oapi-codegen -config tools/oapi-server.yaml openapi.yaml
	$(TOOLS)/oapi-codegen -config tools/oapi-client.yaml openapi.yaml
	$(NPM) generate

verify: ## Fail if generated code or go.mod is out of date
	@sums() { find $(GENERATED) -type f | sort | xargs cksum; }; \
	before=$$(sums) && $(MAKE) --no-print-directory generate && \
	if [ "$$before" != "$$(sums)" ]; then echo "Generated code was out of date, and has been rewritten. Commit it."; exit 1; fi
	go mod tidy -diff

contract: $(TOOLS)/oasdiff ## Fail if openapi.yaml breaks a program written against the baseline
	$(TOOLS)/oasdiff breaking test/baseline/openapi.yaml openapi.yaml --fail-on ERR --err-ignore test/baseline/accepted.txt

baseline: ## At a release, make COMMIT (HEAD) the baseline of the contract, and keep a database that it wrote
	BASELINE_COMMIT=$(COMMIT) $(GO_TEST) -tags $(TAGS),record -run Record ./test/baseline

$(WEB_TOOLS): web/package-lock.json
	npm --prefix web ci --no-audit
	@touch $@

web/node_modules/.package-lock.json: web/package-lock.json
	npm --prefix web ci --no-audit --omit=dev

%/node_modules/.package-lock.json: %/package-lock.json
	npm --prefix $* ci --no-audit --ignore-scripts

$(EXAMPLE): examples/books/node_modules/.package-lock.json $(wildcard examples/books/*.ts)
	npm --prefix examples/books run --silent build

web/bundle/app/index.html: web/node_modules/.package-lock.json $(WEB_SOURCES)
	$(NPM) build

bench/rival/built/server.js: bench/rival/server.ts bench/rival/package-lock.json
	npm --prefix bench/rival ci --no-audit
	npm --prefix bench/rival run --silent build

tools: $(addprefix $(TOOLS)/,sqlc oapi-codegen oasdiff golangci-lint deadcode) ## Build the generators and linters

# Each takes minutes to compile, so neither `run` nor `test` needs one.
$(TOOLS)/%: tools/go.mod
	CGO_ENABLED=0 go -C tools build -o ../$@ $$(go -C tools list tool | grep '/$*$$')
	@touch $@
