name: CI

on:
  push: { branches: [main] }
  pull_request:

permissions:
  contents: read

jobs:
  check:
    # The runner has Docker, so the tests take their PostgreSQL from testcontainers. It has Chrome and PostgreSQL's programs too.
    runs-on: ubuntu-24.04
    strategy:
      fail-fast: false
      matrix:
        targets: [test, test-race, chaos CHAOS_CHECKOUTS=60, e2e test-deploy, test-peers test-upgrade, verify contract lint, test-packaging]
    steps:
      - uses: actions/checkout@v4
        with: { fetch-depth: 0 }
      - uses: actions/setup-go@v5
        with:
          go-version-file: tools/go.mod
          cache-dependency-path: "**/go.sum"
      - uses: actions/setup-node@v4
        with: { node-version: 22 }
      - run: sudo apt-get update && sudo apt-get install -y pgbouncer caddy
        if: contains(matrix.targets, 'test-deploy')
      - run: make ${{ matrix.targets }}
        env:
          HISTORIES: 200
