version: "2"

run:
  build-tags: [protocol, runbook]

linters:
  default: standard
  enable:
    - bodyclose
    - depguard
    - errchkjson
    - errorlint
    - gocritic
    - gosec
    - nilerr
    - nolintlint
    - revive
    - testifylint
    - thelper
    - unconvert
    - unparam
    - usestdlibvars
  settings:
    # Calls go one way: resolver or command, use case, Ent, hooks, tenant-schema SQL.
    depguard:
      rules:
        nothing-below-knows-the-api:
          files: ["**/internal/**", "!**/internal/{app,cli,demo}/**", "!**/internal/{apitest,bench,torture}/**", "!$test"]
          deny:
            - pkg: example.com/tenantd/graph
              desc: only app and cli know the API
            - pkg: example.com/tenantd/internal/app$
              desc: only cli and demo know the wiring
        hooks-know-no-use-case:
          files: ["**/internal/{hooks,change,locks,seats,mirror,audit,tenantschema}/**", "!$test"]
          deny:
            - pkg: example.com/tenantd/internal/rules/store
              desc: hooks run inside a transaction that they do not own
        resolvers-write-no-sql:
          files: ["**/graph/*.go", "!$test"]
          deny:
            - pkg: example.com/tenantd/internal/rules/store
              desc: resolvers call use cases
            - pkg: example.com/tenantd/internal/db/postgres
              desc: resolvers call use cases
  exclusions:
    presets: [std-error-handling]
    rules:
      # Tests run programs, and read and write files, that they name themselves.
      - path: _test\.go
        linters: [gosec]

formatters:
  enable: [gofmt, goimports]
  settings:
    goimports:
      local-prefixes: [example.com/tenantd]
