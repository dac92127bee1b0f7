// Package web serves the admin console and the playground from their committed build in dist.
package web

import (
	"bytes"
	"crypto/rand"
	"embed"
	"net/http"
	"path"
)

//go:embed all:dist
var build embed.FS

// Handler serves the playground at /playground, built files under /assets/, and the console on
// every other path, so that its deep links survive a reload.
func Handler() http.Handler {
	mux := http.NewServeMux()
	mux.Handle("GET /assets/", loadAssets())
	mux.Handle("GET /playground", page("dist/playground.html"))
	mux.Handle("GET /playground/{$}", http.RedirectHandler("/playground", http.StatusMovedPermanently))
	mux.Handle("GET /", withoutFiles(page("dist/index.html")))
	return withSecurityHeaders(mux)
}

// page serves one HTML file with a fresh style nonce. It is never stored, so that a reload after an
// upgrade names the new assets.
func page(name string) http.Handler {
	html := mustRead(name)
	return http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		nonce := rand.Text()
		w.Header().Set("Content-Security-Policy", pagePolicy(nonce))
		w.Header().Set("Content-Type", "text/html; charset=utf-8")
		w.Header().Set("Cache-Control", "no-store")
		_, _ = w.Write(bytes.ReplaceAll(html, []byte("__NONCE__"), []byte(nonce)))
	})
}

// withoutFiles answers 404 for paths such as /robots.txt: no route of the console has an extension.
func withoutFiles(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if path.Ext(r.URL.Path) != "" {
			http.NotFound(w, r)
			return
		}
		next.ServeHTTP(w, r)
	})
}

// mustRead panics only in a binary that was built from an incomplete dist folder.
func mustRead(name string) []byte {
	content, err := build.ReadFile(name)
	if err != nil {
		panic(err)
	}
	return content
}
