.DEFAULT_GOAL := help

GOLANGCI_LINT_VERSION := v2.15.0
GOLANGCI_LINT := .cache/golangci-lint-$(GOLANGCI_LINT_VERSION)/golangci-lint
GOVULNCHECK_VERSION := v1.11.0

# The race detector needs a C compiler, and more than doubles the time. CI always uses it.
RACE ?= $(if $(CI),-race)
TORTURE := ./internal/test/torture
# Many tests mostly wait for a lock or a process, so two run for each processor. The race detector's load leaves room for only one.
GO_TEST = go test $(or $(RACE),-parallel $$((2 * $$(getconf _NPROCESSORS_ONLN)))) -timeout 30m $(ARGS)
WITH_PG = go run ./internal/test/pgtest/withpg

.PHONY: help build run demo test test-pgbouncer test-protocol test-webhooks test-runbook test-frameworks torture fuzz bench bench-check dist lint vulncheck generate verify-generate

help: ## List the targets
	@awk -F':.*## ' '/^[a-z-]+:.*## /{printf "  %-18s %s\n", $$1, $$2}' $(MAKEFILE_LIST)

build: ## Build bin/tenantd
	@go build -o bin/tenantd .

run: build ## Run the server, on a private PostgreSQL in .data unless DATABASE_URL is set
	@TENANTD_DATA_DIR="$${TENANTD_DATA_DIR:-.data/run}" exec bin/tenantd serve

demo: build ## The same, with sample plans, tenants and users
	@TENANTD_DATA_DIR="$${TENANTD_DATA_DIR:-.data/demo}" exec bin/tenantd serve --demo

test: ## Run the Go tests but for the torture, on a throwaway PostgreSQL, or on TEST_DATABASE_URL (PKG=, ARGS=, RACE=-race)
	$(WITH_PG) $(GO_TEST) $(or $(PKG),$$(go list ./... | grep -vxF "$$(go list $(TORTURE))"))

test-pgbouncer: ## Run the API tests through PgBouncer in transaction mode (needs pgbouncer)
	$(WITH_PG) -pgbouncer go test -timeout 30m $(ARGS) ./internal/test/acceptance

test-protocol: ## Run the graphql-http audits, and Apollo and urql as clients (needs npm)
	npm --prefix internal/api/gqlhttp/protocol ci --no-audit --no-fund
	go test -tags protocol -count 1 ./internal/api/gqlhttp/protocol

test-webhooks: ## Kill replicas in turn, with npm standardwebhooks judging what arrives (needs npm)
	npm --prefix internal/test/webhooks ci --no-audit --no-fund
	go test -tags protocol -count 1 ./internal/test/webhooks

test-runbook: ## Run the manual's examples that make test cannot (needs npm, curl, openssl, psql and pg_dump)
	npm --prefix internal/test/manual ci --no-audit --no-fund
	go test -tags runbook -count 1 -timeout 30m -run TestRunbook ./internal/test/acceptance

APPLICATIONS := internal/test/frameworks/testdata
test-frameworks: ## Let Django, PHP and Ruby judge the rows that tenantd writes (needs what .ci/run installs)
	pyflakes3 $(APPLICATIONS)/*.py && php -l $(APPLICATIONS)/*.php && ruby -wc $(APPLICATIONS)/*.rb
	go test -tags frameworks -count 1 ./internal/test/frameworks

# The torture counts lock timeouts, so it needs the machine to itself.
OPERATIONS ?= 100000
torture: ## Check seats, mirrors and webhooks under load, kills, crashes and failovers (OPERATIONS=, ARGS=)
	go test $(RACE) -count 1 -timeout 0 -v $(TORTURE) -operations $(OPERATIONS) $(ARGS)

FUZZTIME ?= 2m
fuzz: ## Fuzz each of the parsers in turn (FUZZTIME= for each, ARGS=)
	set -e; grep -rHo --include='*_test.go' '^func Fuzz[A-Za-z]*' internal | while IFS=': ' read -r file _ target; do \
		go test -run '^$$' -fuzz "^$$target$$" -fuzztime $(FUZZTIME) $(ARGS) "./$${file%/*}"; \
	done

PEERS := internal/test/bench/peers
$(PEERS)/node_modules/.package-lock.json: $(PEERS)/package-lock.json
	npm --prefix $(PEERS) ci --loglevel=error

bench: build $(PEERS)/node_modules/.package-lock.json ## Measure tenantd beside its peers (needs Linux, Node and pgbench; ARGS=)
	go run ./internal/test/bench $(ARGS)

bench-check: $(PEERS)/node_modules/.package-lock.json ## Lint the scripts that run the peers
	npm --prefix $(PEERS) run --silent lint

VERSION ?= $(shell git describe --tags --always --dirty)
PLATFORMS ?= linux_amd64 linux_arm64 darwin_amd64 darwin_arm64
DIST ?= dist
# An archive has no Makefile, so its README starts the binary that is beside it.
RELEASE_README = sed -e '/^They need only Go/d' -e 's|make run|./tenantd serve|' -e 's|make demo|./tenantd serve --demo --data-dir demo|' \
	-e 's|bin/tenantd psql --data-dir .data/run|./tenantd psql|' README.md
dist: ## Build static archives and their checksums in dist/ (VERSION=, PLATFORMS=)
	mkdir -p $(DIST) && rm -f $(DIST)/tenantd_*.tar.gz
	$(RELEASE_README) > $(DIST)/README.md
	set -e; for platform in $(PLATFORMS); do \
		CGO_ENABLED=0 GOOS=$${platform%_*} GOARCH=$${platform#*_} go build -trimpath -o $(DIST)/tenantd \
			-ldflags "-s -w -X example.com/tenantd/internal/app/cli.release=$(VERSION)" .; \
		tar -czf $(DIST)/tenantd_$(VERSION)_$$platform.tar.gz docs -C $(DIST) README.md tenantd; \
	done
	cd $(DIST) && rm README.md tenantd && $(if $(shell command -v sha256sum),sha256sum,shasum -a 256) *.tar.gz > SHA256SUMS

lint: $(GOLANGCI_LINT) ## Run golangci-lint
	$(GOLANGCI_LINT) run

$(GOLANGCI_LINT):
	GOBIN=$(abspath $(@D)) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(GOLANGCI_LINT_VERSION)

# Not part of CI: its result changes with the vulnerability database, even when the code does not.
vulncheck: ## Report known vulnerabilities in the code that tenantd calls (needs the network)
	go run golang.org/x/vuln/cmd/govulncheck@$(GOVULNCHECK_VERSION) ./...

generate: ## Regenerate the Ent, gqlgen and genqlient code, and docs/schema.graphql
	go generate ./...
	go run . schema > docs/schema.graphql

verify-generate: generate ## Fail if go.mod or the committed generated code is not current
	go mod tidy -diff
	@test -z "$$(git status --porcelain)" || { git status --short; echo "Run make generate and commit the result."; exit 1; }

include web/web.mk
