import { execFileSync } from "node:child_process";
import { join } from "node:path";

export const repository = join(import.meta.dirname, "../../..");
export const binary = join(repository, "bin/tenantd");

/** Builds the binary under test, which embeds web/dist as it stands. */
export default function build() {
  execFileSync("go", ["build", "-o", binary, "."], { cwd: repository, stdio: "inherit" });
}
