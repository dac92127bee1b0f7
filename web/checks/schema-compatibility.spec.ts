import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { buildSchema, findBreakingChanges, findDangerousChanges } from "graphql";

// `make verify-generate` holds this file to what the server serves. Comparing with its history,
// not with a copy, means that regenerating it cannot hide a break.
const path = "../docs/schema.graphql";
const current = readFileSync(path, "utf8");

function git(...args: string[]): string {
  return execFileSync("git", args, { encoding: "utf8" });
}

function breaks(before: string, after: string): string[] {
  const [from, to] = [buildSchema(before), buildSchema(after)];
  const newDefaults = findDangerousChanges(from, to).filter(({ type }) => type.includes("DEFAULT_VALUE"));
  return [...findBreakingChanges(from, to), ...newDefaults].map((change) => change.description);
}

test("the schema breaks no client of any committed version", () => {
  const commits = git("log", "--format=%H", "--", path).split("\n").filter(Boolean);
  expect(commits).not.toHaveLength(0);
  for (const commit of commits) {
    expect(breaks(git("show", `${commit}:${path}`), current), `since ${commit}`).toEqual([]);
  }
});

test("a lost field, a looser result, a new required argument or a new default is a break", () => {
  for (const [from, to] of [
    ["  schemaName: String!\n", "  schema: String!\n"],
    ["  maxUsers: Int!\n", "  maxUsers: Int\n"],
    ["  logout: Boolean\n", "  logout(everywhere: Boolean!): Boolean\n"],
    ["dropSchema: Boolean = false", "dropSchema: Boolean = true"],
  ] as const) {
    expect(breaks(current, current.replaceAll(from, to)), to).not.toEqual([]);
  }
  expect(breaks(current, `${current}\nextend type Plan { price: Int }`)).toEqual([]);
});
