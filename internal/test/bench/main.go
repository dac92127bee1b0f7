// Bench measures tenantd beside its peers and raw SQL, on one PostgreSQL with default settings, and
// prints the figures of docs/performance.md. It reads /proc, so it runs on Linux. Use `make bench`.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"os/signal"
	"regexp"

	"example.com/tenantd/internal/db/localpg"
)

// clients is the number of connections under load.
const clients = 16

// bench is one run. Its methods stop the run by panicking, through [check]: no figure is worth
// having after a wrong answer.
type bench struct {
	ctx           context.Context
	dir           string
	binary, peers string
	rounds        int
	postgres      *localpg.Server
	sites         map[string]*site
}

var parts = []struct {
	name string
	run  func(*bench)
}{
	{"list", (*bench).listBesidePeers},
	{"callers", (*bench).listAsOthers},
	{"assign", (*bench).assignBesidePeers},
	{"growth", (*bench).growth},
	{"growth-adopted", (*bench).adoptedGrowth},
	{"affinity", (*bench).affinity},
	{"large-tenant", (*bench).largeTenant},
	{"finding", (*bench).finding},
	{"overview", (*bench).overview},
	{"start-up", (*bench).startUp},
	{"commands", (*bench).commands},
	{"rename", (*bench).rename},
	{"import", (*bench).imports},
	{"webhook-drain", (*bench).webhookDrain},
	{"webhook-cost", (*bench).webhookCost},
	{"sign-in", (*bench).signInBurst},
}

func main() {
	b := &bench{sites: map[string]*site{}}
	flag.StringVar(&b.binary, "tenantd", "bin/tenantd", "the binary to measure")
	flag.StringVar(&b.peers, "peers", "internal/test/bench/peers", "the folder in which the peers are installed")
	flag.StringVar(&b.dir, "keep", "", "a folder in which to keep the seeded databases between runs, for tuning")
	flag.IntVar(&b.rounds, "rounds", 3, "how many times to measure each figure")
	only := flag.String("only", "", "a regular expression for the parts to run")
	flag.Parse()
	if err := b.run(regexp.MustCompile(*only)); err != nil {
		log.Fatal(err)
	}
}

func (b *bench) run(only *regexp.Regexp) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			stopped, ok := cause.(failure)
			if !ok {
				panic(cause)
			}
			err = errors.Join(stopped, err)
		}
	}()
	expect(b.rounds > 0, "-rounds must be at least 1")
	var stop func()
	b.ctx, stop = signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	if b.dir == "" {
		b.dir = must(os.MkdirTemp("", "tenantd-bench"))
		defer os.RemoveAll(b.dir)
	}
	b.postgres = must(localpg.Start(b.ctx, localpg.Options{Dir: b.dir}))
	defer func() {
		for _, site := range b.sites {
			site.Close()
		}
		err = b.postgres.Stop()
	}()

	fmt.Println("| Measure | Figure | Against | Ratio | Target | Met |\n|---|---|---|---|---|---|")
	for _, part := range parts {
		if only.MatchString(part.name) {
			log.Println("measuring", part.name)
			part.run(b)
		}
	}
	return nil
}

type failure struct{ error }

func check(err error) {
	if err != nil {
		panic(failure{err})
	}
}

func must[T any](value T, err error) T {
	check(err)
	return value
}

func expect(ok bool, format string, args ...any) {
	if !ok {
		check(fmt.Errorf(format, args...))
	}
}
