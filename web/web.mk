# The console's targets need npm, of any Node: the Node that builds it is pinned in package.json.
.PHONY: web web-check web-test

web/node_modules/.package-lock.json: web/package.json web/package-lock.json
	cd web && npm ci --loglevel=error

web: web/node_modules/.package-lock.json ## Regenerate the console's types and its committed build
	cd web && npm run --silent generate && npm run --silent build
