package httpserver

import (
	"context"
	"net/http"
	"net/netip"
	"slices"
	"strings"
)

type clientKey struct{}

// ClientAddr returns the address that a request came from, or the zero address outside a request.
func ClientAddr(ctx context.Context) netip.Addr {
	addr, _ := ctx.Value(clientKey{}).(netip.Addr)
	return addr
}

func withClientAddr(proxies []netip.Prefix, next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		next.ServeHTTP(w, r.WithContext(context.WithValue(r.Context(), clientKey{}, clientAddr(r, proxies))))
	})
}

// clientAddr reads X-Forwarded-For from the right, and only as far as trusted proxies wrote it:
// anything further left is the client's own claim.
func clientAddr(r *http.Request, proxies []netip.Prefix) netip.Addr {
	addr := parseAddr(r.RemoteAddr)
	trusted := func(proxy netip.Prefix) bool { return proxy.Contains(addr) }
	if !slices.ContainsFunc(proxies, trusted) {
		return addr
	}
	hops := strings.Split(strings.Join(r.Header.Values("X-Forwarded-For"), ","), ",")
	for _, hop := range slices.Backward(hops) {
		forwarded := parseAddr(strings.TrimSpace(hop))
		if !forwarded.IsValid() {
			break
		}
		if addr = forwarded; !slices.ContainsFunc(proxies, trusted) {
			break
		}
	}
	return addr
}

// parseAddr accepts an address with or without a port, and gives each address one spelling.
func parseAddr(text string) netip.Addr {
	withPort, err := netip.ParseAddrPort(text)
	addr := withPort.Addr()
	if err != nil {
		addr, _ = netip.ParseAddr(text)
	}
	return addr.Unmap().WithZone("")
}
