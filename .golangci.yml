version: "2"

run:
  build-tags: [e2e, peers, deploy, packaging, record, chaos, bench, upgrade, citus]

linters:
  default: standard
  enable:
    - bodyclose
    - depguard
    - errorlint
    - exhaustive
    - gocritic
    - gosec
    - lll
    - nilerr
    - noctx
    - nolintlint
    - revive
    - sloglint
    - unconvert
    - unparam
    - usetesting
  settings:
    # Imports point inward: cmd -> adapters -> app -> ports -> domain.
    depguard:
      rules:
        domain:
          files: ["${base-path}/domain/**", "!$test"]
          allow: [$gostd, github.com/google/uuid, github.com/hoa-ledgeriq/ledgeriq/domain, golang.org/x/net/idna, golang.org/x/text]
          deny:
            - { pkg: net/http, desc: the domain does no I/O }
            - { pkg: os, desc: the domain does no I/O }
            - { pkg: database/sql, desc: the domain does no I/O }
            - { pkg: encoding/json, desc: formats belong to adapters }
        # Within a layer, a context imports only those before it: identity, billing, organization, books, operations.
        domain-shared:
          files: ["${base-path}/domain/*.go"]
          deny:
            - { pkg: github.com/hoa-ledgeriq/ledgeriq/domain/identity, desc: it is a later context }
            - { pkg: github.com/hoa-ledgeriq/ledgeriq/domain/billing, desc: it is a later context }
            - { pkg: github.com/hoa-ledgeriq/ledgeriq/domain/organization, desc: it is a later context }
            - { pkg: github.com/hoa-ledgeriq/ledgeriq/domain/books, desc: it is a later context }
            - { pkg: github.com/hoa-ledgeriq/ledgeriq/domain/operations, desc: it is a later context }
        domain-identity:
          files: ["${base-path}/domain/identity/**"]
          deny:
            - { pkg: github.com/hoa-ledgeriq/ledgeriq/domain/billing, desc: it is a later context }
            - { pkg: github.com/hoa-ledgeriq/ledgeriq/domain/organization, desc: it is a later context }
            - { pkg: github.com/hoa-ledgeriq/ledgeriq/domain/books, desc: it is a later context }
            - { pkg: github.com/hoa-ledgeriq/ledgeriq/domain/operations, desc: it is a later context }
        domain-billing:
          files: ["${base-path}/domain/billing/**"]
          deny:
            - { pkg: github.com/hoa-ledgeriq/ledgeriq/domain/organization, desc: it is a later context }
            - { pkg: github.com/hoa-ledgeriq/ledgeriq/domain/books, desc: it is a later context }
            - { pkg: github.com/hoa-ledgeriq/ledgeriq/domain/operations, desc: it is a later context }
        domain-organization:
          files: ["${base-path}/domain/organization/**"]
          deny:
            - { pkg: github.com/hoa-ledgeriq/ledgeriq/domain/books, desc: it is a later context }
            - { pkg: github.com/hoa-ledgeriq/ledgeriq/domain/operations, desc: it is a later context }
        domain-books:
          files: ["${base-path}/domain/books/**"]
          deny:
            - { pkg: github.com/hoa-ledgeriq/ledgeriq/domain/operations, desc: it is a later context }
        app-shared:
          files: ["${base-path}/app/outbox/**", "${base-path}/app/throttle/**"]
          deny:
            - { pkg: github.com/hoa-ledgeriq/ledgeriq/app/identity, desc: it is a later context }
            - { pkg: github.com/hoa-ledgeriq/ledgeriq/app/billing, desc: it is a later context }
            - { pkg: github.com/hoa-ledgeriq/ledgeriq/app/organization, desc: it is a later context }
            - { pkg: github.com/hoa-ledgeriq/ledgeriq/app/books, desc: it is a later context }
            - { pkg: github.com/hoa-ledgeriq/ledgeriq/app/operations, desc: it is a later context }
        app-identity:
          files: ["${base-path}/app/identity/**"]
          deny:
            - { pkg: github.com/hoa-ledgeriq/ledgeriq/app/billing, desc: it is a later context }
            - { pkg: github.com/hoa-ledgeriq/ledgeriq/app/organization, desc: it is a later context }
            - { pkg: github.com/hoa-ledgeriq/ledgeriq/app/books, desc: it is a later context }
            - { pkg: github.com/hoa-ledgeriq/ledgeriq/app/operations, desc: it is a later context }
        app-billing:
          files: ["${base-path}/app/billing/**"]
          deny:
            - { pkg: github.com/hoa-ledgeriq/ledgeriq/app/organization, desc: it is a later context }
            - { pkg: github.com/hoa-ledgeriq/ledgeriq/app/books, desc: it is a later context }
            - { pkg: github.com/hoa-ledgeriq/ledgeriq/app/operations, desc: it is a later context }
        app-organization:
          files: ["${base-path}/app/organization/**"]
          deny:
            - { pkg: github.com/hoa-ledgeriq/ledgeriq/app/books, desc: it is a later context }
            - { pkg: github.com/hoa-ledgeriq/ledgeriq/app/operations, desc: it is a later context }
        app-books:
          files: ["${base-path}/app/books/**"]
          deny:
            - { pkg: github.com/hoa-ledgeriq/ledgeriq/app/operations, desc: it is a later context }
        ports:
          files: ["${base-path}/ports/**"]
          allow: [$gostd, github.com/google/uuid, github.com/hoa-ledgeriq/ledgeriq/domain]
        app:
          files: ["${base-path}/app/**", "!$test"]
          allow:
            - $gostd
            - github.com/google/uuid
            - github.com/hoa-ledgeriq/ledgeriq/app
            - github.com/hoa-ledgeriq/ledgeriq/domain
            - github.com/hoa-ledgeriq/ledgeriq/ports
          deny:
            - { pkg: net/http, desc: use cases know no transport }
        adapters:
          files: ["${base-path}/adapters/**", "!$test"]
          list-mode: lax
          allow:
            - github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi
            - github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb
            - github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/tenantdb
          deny:
            - { pkg: github.com/hoa-ledgeriq/ledgeriq/adapters, desc: adapters do not import each other }
            - { pkg: github.com/hoa-ledgeriq/ledgeriq/cmd, desc: imports point inward }
            - { pkg: github.com/hoa-ledgeriq/ledgeriq/sandbox, desc: production code knows no simulation }
        generated-server:
          files: ["!${base-path}/adapters/httpapi/**"]
          deny:
            - { pkg: github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi, desc: generated types stay in their adapter }
        generated-queries:
          files: ["!${base-path}/adapters/postgres/**"]
          deny:
            - { pkg: github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb, desc: generated types stay in their adapter }
            - { pkg: github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/tenantdb, desc: generated types stay in their adapter }
        jwx:
          files: ["!${base-path}/adapters/tokens/**"]
          deny:
            - { pkg: github.com/lestrrat-go/jwx, desc: it is deprecated upstream and stays in one package }
    exhaustive:
      default-signifies-exhaustive: true
    lll:
      line-length: 120
      tab-width: 4
    sloglint:
      context: scope
      no-mixed-args: true
    nolintlint:
      require-explanation: true
      require-specific: true
    gosec:
      excludes:
        - G115 # Every narrowed integer is one of our own small constants.
        - G304 # The only paths opened are those that the operator names.
  exclusions:
    presets: [std-error-handling]
    rules:
      - path: _test\.go
        linters: [gosec, lll, noctx]
      # A struct tag cannot be broken.
      - source: 'help:"'
        linters: [lll]
      # These start programs and hold made-up secrets by design.
      - path: ^(test|sandbox)/
        linters: [gosec]

formatters:
  enable: [gofmt, goimports]
  settings:
    goimports:
      local-prefixes: [github.com/hoa-ledgeriq]
