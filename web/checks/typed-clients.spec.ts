import { execSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { binary, repository } from "../e2e/harness/binary";
import { expect, test } from "../e2e/harness/test";
import manifest from "../package.json" with { type: "json" };

const page = readFileSync(join(repository, "docs/typed-clients.md"), "utf8");

/** The page's files: each is a code block that follows a line naming it. */
const files = [...page.matchAll(/`([\w./]+)`:\n\n```(?:ts|json)\n(.*?)```/gs)].map(
  ([, name = "", content = ""]) => ({ name, content }),
);

function commandsUnder(heading: string): string {
  const commands = new RegExp(`# ${heading}\n.*?\`\`\`sh\n(.*?)\`\`\``, "s").exec(page)?.[1];
  if (!commands) throw new Error(`docs/typed-clients.md has no commands under "${heading}".`);
  return commands;
}

test("the recipe installs only packages whose pinned versions it is tested with", () => {
  const packages = commandsUnder("Set up")
    .replaceAll("\\\n", "")
    .split("\n")
    .flatMap((line) => /^npm install (?:--save-dev )?(.*)/.exec(line)?.[1]?.split(/ +/) ?? [])
    .map((name) => name.replace(/(?<=.)@.*/, ""));
  expect(packages).toContain("@graphql-codegen/cli");
  expect(Object.keys({ ...manifest.dependencies, ...manifest.devDependencies })).toEqual(
    expect.arrayContaining(packages),
  );
});

for (const source of ["From the binary", "From a running server"]) {
  test(`${source}, the recipe gives a client that compiles and works`, async ({ server, api }) => {
    test.slow();
    const project = test.info().outputPath("client");
    const localise = (text: string) => text.replaceAll("http://127.0.0.1:8080", server.url);
    const write = (name: string, content: string) => {
      mkdirSync(dirname(join(project, name)), { recursive: true });
      writeFileSync(join(project, name), localise(content));
    };
    const env = {
      PATH: [dirname(binary), process.env.PATH].join(delimiter),
      HOME: process.env.HOME,
      TOKEN: api.token,
    };
    const shell = (commands: string) =>
      execSync(`set -e\n${localise(commands)}`, {
        cwd: project,
        env,
        encoding: "utf8",
        stdio: "pipe",
      });

    expect(files.map(({ name }) => name)).toEqual(["tsconfig.json", "codegen.ts", "src/assign.ts"]);
    for (const { name, content } of files) write(name, content);
    write("package.json", `{ "type": "module" }`);
    symlinkSync(join(repository, "web/node_modules"), join(project, "node_modules"));
    shell(commandsUnder(source));

    const tenantId = await api.tenant({ name: source });
    const assign = (email: string) =>
      shell(commandsUnder("Compile and run").replace("1 ana@example.com", `${tenantId} ${email}`));
    expect(assign("typed@example.com")).toMatch(/^Assigned on \d{4}-\d\d-\d\d/);
    expect(assign("surplus@example.com")).toContain("The tenant is full.");

    // The types are real: a misspelt code and a misused scalar do not compile.
    const example = files[2]?.content ?? "";
    write(
      "src/assign.ts",
      example.replace(".UserLimitExceeded", ".UserLimit").replace("createdAt.slice", "createdAt.toFixed"),
    );
    expect(shell("npx tsc || true")).toMatch(
      /'toFixed' does not exist on type 'string'.*'UserLimit' does not exist/s,
    );
  });
}
