version: "2"

run:
  build-tags: [frameworks, protocol, runbook]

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
    # Each folder imports only those below it: test, app, /graph, api, auth, maintenance, directory, rules, db, base.
    depguard:
      rules:
        app:
          files: ["**/internal/app/**", "!$test"]
          deny:
            - pkg: example.com/tenantd/internal/test
        graph:
          files: ["**/graph/**", "!$test"]
          deny:
            - pkg: example.com/tenantd/internal/test
            - pkg: example.com/tenantd/internal/app
        api:
          files: ["**/internal/api/**", "!$test"]
          deny:
            - pkg: example.com/tenantd/internal/test
            - pkg: example.com/tenantd/internal/app
            - pkg: example.com/tenantd/graph
        auth:
          files: ["**/internal/auth/**", "!$test"]
          deny:
            - pkg: example.com/tenantd/internal/test
            - pkg: example.com/tenantd/internal/app
            - pkg: example.com/tenantd/graph
            - pkg: example.com/tenantd/internal/api
            - pkg: example.com/tenantd/internal/maintenance
        maintenance:
          files: ["**/internal/maintenance/**", "!$test"]
          deny:
            - pkg: example.com/tenantd/internal/test
            - pkg: example.com/tenantd/internal/app
            - pkg: example.com/tenantd/graph
            - pkg: example.com/tenantd/internal/api
            - pkg: example.com/tenantd/internal/auth
        directory:
          files: ["**/internal/directory/**", "!$test"]
          deny:
            - pkg: example.com/tenantd/internal/test
            - pkg: example.com/tenantd/internal/app
            - pkg: example.com/tenantd/graph
            - pkg: example.com/tenantd/internal/api
            - pkg: example.com/tenantd/internal/auth
            - pkg: example.com/tenantd/internal/maintenance
        rules:
          files: ["**/internal/rules/**", "!$test"]
          deny:
            - pkg: example.com/tenantd/internal/test
            - pkg: example.com/tenantd/internal/app
            - pkg: example.com/tenantd/graph
            - pkg: example.com/tenantd/internal/api
            - pkg: example.com/tenantd/internal/auth
            - pkg: example.com/tenantd/internal/maintenance
            - pkg: example.com/tenantd/internal/directory
        db:
          files: ["**/internal/db/**", "!$test"]
          deny:
            - pkg: example.com/tenantd/internal/test
            - pkg: example.com/tenantd/internal/app
            - pkg: example.com/tenantd/graph
            - pkg: example.com/tenantd/internal/api
            - pkg: example.com/tenantd/internal/auth
            - pkg: example.com/tenantd/internal/maintenance
            - pkg: example.com/tenantd/internal/directory
            - pkg: example.com/tenantd/internal/rules
        base:
          files: ["**/internal/base/**", "!$test"]
          deny:
            - pkg: example.com/tenantd/internal/test
            - pkg: example.com/tenantd/internal/app
            - pkg: example.com/tenantd/graph
            - pkg: example.com/tenantd/internal/api
            - pkg: example.com/tenantd/internal/auth
            - pkg: example.com/tenantd/internal/maintenance
            - pkg: example.com/tenantd/internal/directory
            - pkg: example.com/tenantd/internal/rules
            - pkg: example.com/tenantd/internal/db
            - pkg: example.com/tenantd/ent
        resolvers-call-use-cases:
          files: ["**/graph/*.go", "!$test"]
          deny:
            - pkg: example.com/tenantd/internal/rules/store
            - pkg: example.com/tenantd/internal/db/postgres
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
