import { Badge, Muted } from "../ui/labels";

export function Permissions({ names }: { names: string[] }) {
  if (names.length === 0) return <Muted>No permissions</Muted>;
  return (
    <span className="badges">
      {names.map((name) => (
        <Badge key={name} tone="accent">
          {name}
        </Badge>
      ))}
    </span>
  );
}
