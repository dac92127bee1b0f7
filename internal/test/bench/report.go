package main

import (
	"fmt"
	"slices"
)

// interleave measures each contender once to warm up, and then in turn, round after round, so that
// a slow spell of the machine falls on all of them. It returns each one's median.
func (b *bench) interleave(contenders ...func() float64) []float64 {
	return interleave(b.rounds, contenders...)
}

func interleave(rounds int, contenders ...func() float64) []float64 {
	samples := make([][]float64, len(contenders))
	for round := range rounds + 1 {
		for place := range contenders {
			i := (round + place) % len(contenders)
			if sample := contenders[i](); round > 0 {
				samples[i] = append(samples[i], sample)
			}
		}
	}
	medians := make([]float64, len(samples))
	for i, own := range samples {
		medians[i] = median(own)
	}
	return medians
}

func median(samples []float64) float64 {
	slices.Sort(samples)
	return (samples[(len(samples)-1)/2] + samples[len(samples)/2]) / 2
}

// target is a bound on a ratio. The zero value is none.
type target struct{ least, most float64 }

func atLeast(ratio float64) target { return target{least: ratio} }
func atMost(ratio float64) target  { return target{most: ratio} }

// The units of figures.
const (
	perSecond = "%.0f/s"
	millis    = "%.2f ms"
	seconds   = "%.2f s"
)

// report prints a row that compares a figure with another.
func report(measure, unit string, figure, against float64, want target) {
	ratio, verdict := figure/against, " | "
	if want.least > 0 {
		verdict = fmt.Sprintf("≥ %g× | %s", want.least, met(ratio >= want.least))
	} else if want.most > 0 {
		verdict = fmt.Sprintf("≤ %g× | %s", want.most, met(ratio <= want.most))
	}
	fmt.Printf("| %s | "+unit+" | "+unit+" | %.2f× | %s |\n", measure, figure, against, ratio, verdict)
}

// reportRate prints a row for a rate that has a target of its own.
func reportRate(measure string, rate, least float64) {
	fmt.Printf("| %s | "+perSecond+" | | | ≥ "+perSecond+" | %s |\n", measure, rate, least, met(rate >= least))
}

// reportMemory prints a row for a peak of memory, in MB.
func reportMemory(measure string, peak, limit float64) {
	fmt.Printf("| %s | %.0f MB | | | < %g MB | %s |\n", measure, peak, limit, met(peak < limit))
}

func met(ok bool) string {
	if ok {
		return "yes"
	}
	return "**no**"
}
