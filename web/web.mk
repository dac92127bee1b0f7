# The console's targets need npm, and a Node that devEngines in package.json allows.
.PHONY: web web-check web-test

web/node_modules/.package-lock.json: web/package.json web/package-lock.json
	cd web && npm ci --loglevel=error

web: web/node_modules/.package-lock.json ## Regenerate the console's types and its committed build
	cd web && npm run --silent generate && npm run --silent build

web-check: web/node_modules/.package-lock.json ## Lint the console; check its build, its size and the typed-client recipe
	cd web && npm run --silent lint
	cd web && npm run --silent generate -- --check || { echo "web/src/gql is out of date: run make web"; exit 1; }
	cd web && npm run --silent build -- --outDir node_modules/.dist --emptyOutDir
	diff -rq web/dist web/node_modules/.dist || { echo "web/dist is out of date: run make web"; exit 1; }
	cd web && npm test --silent -- --project checks

web-test: web/node_modules/.package-lock.json ## Test the console and the playground in Chromium
	cd web && npm test --silent -- --project e2e
