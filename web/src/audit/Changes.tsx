import { sentence } from "../ui/format";
import { Muted } from "../ui/labels";

function entries(value: unknown): [string, unknown][] {
  return typeof value === "object" && value !== null ? Object.entries(value) : [];
}

function show(value: unknown): string {
  if (value === null || value === undefined) return "none";
  if (Array.isArray(value)) return value.map(show).join(", ") || "none";
  if (typeof value === "boolean") return value ? "yes" : "no";
  return typeof value === "string" ? value : JSON.stringify(value);
}

function Change({ change }: { change: unknown }) {
  const { from = null, to = null } = Object.fromEntries(entries(change));
  if (from === null && to === null) return <ins>changed</ins>;
  return (
    <>
      {from !== null && <del>{show(from)}</del>}
      {from !== null && to !== null && <Muted> → </Muted>}
      {to !== null && <ins>{show(to)}</ins>}
    </>
  );
}

/** An event's `changes`, which is free JSON and so is read without trusting its shape. */
export function Changes({ changes }: { changes: unknown }) {
  return (
    <ul className="changes">
      {entries(changes).map(([field, change]) => (
        <li key={field}>
          <Muted>{sentence(field.replaceAll(/(?<=[a-z])[A-Z]/g, "_$&").replace(/^is_/, ""))}: </Muted>
          <Change change={change} />
        </li>
      ))}
    </ul>
  );
}
