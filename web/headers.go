package web

import "net/http"

const denyAll = "default-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"

// pagePolicy lets a page use only what this server serves. The nonce admits the few style elements
// that the component libraries add at run time; no inline script runs, with or without it.
func pagePolicy(nonce string) string {
	return denyAll + "; script-src 'self'; style-src 'self' 'nonce-" + nonce + "'" +
		"; connect-src 'self'; font-src 'self'; img-src 'self' data:"
}

func withSecurityHeaders(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		header := w.Header()
		header.Set("Content-Security-Policy", denyAll)
		header.Set("Cross-Origin-Opener-Policy", "same-origin")
		header.Set("Cross-Origin-Resource-Policy", "same-origin")
		header.Set("Referrer-Policy", "no-referrer")
		header.Set("X-Content-Type-Options", "nosniff")
		header.Set("X-Frame-Options", "DENY")
		next.ServeHTTP(w, r)
	})
}
