package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"time"
)

// process is a running program under measurement.
type process struct {
	cmd    *exec.Cmd
	input  io.Writer
	output *bufio.Scanner
}

// start runs a program on a database. Its log goes to a file, as it would in production.
func (b *bench) start(databaseURL, program string, args ...string) *process {
	cmd := exec.CommandContext(b.ctx, program, args...) //nolint:gosec // The programs under measurement.
	cmd.Env = append(os.Environ(), "DATABASE_URL="+databaseURL, "NODE_ENV=production", "GRAPHILE_ENV=production")
	log := must(os.Create(filepath.Join(b.dir, filepath.Base(program)+".log")))
	defer log.Close()
	cmd.Stderr = log
	p := &process{cmd: cmd, input: must(cmd.StdinPipe()), output: bufio.NewScanner(must(cmd.StdoutPipe()))}
	check(cmd.Start())
	return p
}

func (b *bench) startPeer(databaseURL, script string) *process {
	return b.start(databaseURL, "node", filepath.Join(b.peers, script))
}

// await returns the next part of the output that matches.
func (p *process) await(pattern string) string {
	for matcher := regexp.MustCompile(pattern); p.output.Scan(); {
		if match := matcher.FindString(p.output.Text()); match != "" {
			return match
		}
	}
	log, _ := os.ReadFile(p.cmd.Stderr.(*os.File).Name())
	panic(failure{fmt.Errorf("%s ended early: %s", p.cmd, log)})
}

func (p *process) awaitURL() string { return p.await(`http://\S+/graphql`) }

func (p *process) stop() {
	_ = p.cmd.Process.Signal(syscall.SIGTERM)
	_ = p.cmd.Wait()
}

// server is tenantd, on default settings, with a signed-in superuser.
type server struct {
	*process
	endpoint
	// name is the application_name of its connections.
	name string
}

const loginQuery = `mutation { login(email: "` + adminEmail + `", password: "` + secret + `") { accessToken } }`

func (s *site) launch() *server { return s.launchAs(s.b.binary, "tenantd") }

func (s *site) launchAs(binary, name string) *server {
	p := s.b.start(s.url+"&application_name="+name, binary, "serve", "--addr", "127.0.0.1:0", "--outbound-allow", "127.0.0.1",
		"--data-dir", filepath.Join(s.b.dir, "server"))
	return &server{p, endpoint{url: p.awaitURL()}, name}
}

func (s *site) serve() *server { return s.launch().signIn() }

func (s *server) signIn() *server {
	s.token = s.login(adminEmail)
	return s
}

// login returns a token for a seeded account.
func (s *server) login(email string) string {
	var answer struct {
		Data struct{ Login struct{ AccessToken string } }
	}
	check(json.Unmarshal(s.ask(request{query: strings.Replace(loginQuery, adminEmail, email, 1)}), &answer))
	return answer.Data.Login.AccessToken
}

// command runs a tenantd command to its end and returns the seconds it took.
func (s *site) command(args ...string) float64 {
	cmd := exec.CommandContext(s.b.ctx, s.b.binary, append(args, "--database-url", s.url)...) //nolint:gosec // As above.
	start := time.Now()
	output, err := cmd.CombinedOutput()
	expect(err == nil, "%s: %v: %.2000s", cmd, err, output)
	return time.Since(start).Seconds()
}
