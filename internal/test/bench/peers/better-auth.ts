// Times Better Auth's addMember, in process. For each line "TENANTS COUNT CLIENTS" on standard input
// it adds COUNT existing users to organizations in turn, and prints how many it added a second.
import { randomUUID } from "node:crypto";
import { createInterface } from "node:readline";

import { betterAuth } from "better-auth";
import { getMigrations } from "better-auth/db/migration";
import { organization } from "better-auth/plugins";
import { Pool } from "pg";

const pool = new Pool({ connectionString: process.env.DATABASE_URL, max: 16, idleTimeoutMillis: 0 });
const options = {
  database: pool,
  baseURL: "http://127.0.0.1",
  secret: randomUUID() + randomUUID(),
  telemetry: { enabled: false },
  plugins: [organization({ membershipLimit: 1_000_000 })],
};
await (await getMigrations(options)).runMigrations();
const auth = betterAuth(options);

async function addUsers(count: number): Promise<string[]> {
  const { rows } = await pool.query<{ id: string }>(
    `INSERT INTO "user" (id, name, email, "emailVerified", "createdAt", "updatedAt")
     SELECT id, id, id || '@example.com', true, now(), now()
     FROM (SELECT gen_random_uuid()::text AS id FROM generate_series(1, $1)) ids RETURNING id`,
    [count],
  );
  return rows.map((row) => row.id);
}

async function countMembers(): Promise<number> {
  const { rows } = await pool.query<{ count: string }>("SELECT count(*) FROM member");
  return Number(rows[0]?.count);
}

async function round(tenants: number, count: number, clients: number): Promise<number> {
  await pool.query(
    `INSERT INTO organization (id, name, slug, "createdAt")
     SELECT n, n, n, now() FROM generate_series(0, $1 - 1) n ON CONFLICT DO NOTHING`,
    [tenants],
  );
  const users = await addUsers(count / tenants);
  const waiting = Array.from({ length: count }, (_, i) => ({
    organizationId: String(i % tenants),
    userId: users[(Math.floor(i / tenants) + (i % tenants)) % users.length],
  }));
  await pool.query("ANALYZE");
  const before = await countMembers();

  const start = performance.now();
  await Promise.all(
    Array.from({ length: clients }, async () => {
      for (let next = waiting.pop(); next; next = waiting.pop()) {
        await auth.api.addMember({ body: { ...next, role: "member" } });
      }
    }),
  );
  const seconds = (performance.now() - start) / 1000;

  if ((await countMembers()) !== before + count) throw new Error("some members were not stored");
  return count / seconds;
}

console.log("ready");
for await (const line of createInterface({ input: process.stdin })) {
  const [tenants = 0, count = 0, clients = 0] = line.split(" ").map(Number);
  console.log(await round(tenants, count, clients));
}
await pool.end();
