package main

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
)

// procStat returns a process's fields from its state onwards, or none if it has ended.
func procStat(pid int) []string {
	stat, _ := os.ReadFile(fmt.Sprintf("/proc/%d/stat", pid))
	return strings.Fields(string(stat[bytes.LastIndexByte(stat, ')')+1:]))
}

// processorTime is the milliseconds that a process has used, with those of its children that have ended.
func processorTime(pid int) (total float64) {
	const millisPerTick = 10
	if fields := procStat(pid); len(fields) > 0 {
		for _, ticks := range fields[11:15] { // utime, stime, cutime and cstime
			total += must(strconv.ParseFloat(ticks, 64)) * millisPerTick
		}
	}
	return total
}

// postgresCPU is the [processorTime] of all of PostgreSQL, retired connections included.
func (b *bench) postgresCPU() float64 {
	postmaster, _, _ := strings.Cut(string(must(os.ReadFile(filepath.Join(b.dir, "postgres/data/postmaster.pid")))), "\n")
	total := processorTime(must(strconv.Atoi(postmaster)))
	for _, entry := range must(os.ReadDir("/proc")) {
		if pid, err := strconv.Atoi(entry.Name()); err == nil {
			if fields := procStat(pid); len(fields) > 1 && fields[1] == postmaster {
				total += processorTime(pid)
			}
		}
	}
	return total
}
