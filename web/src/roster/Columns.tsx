import { ChevronRight } from "lucide-react";
import { useState } from "react";
import type { ImportReportFragment } from "../gql/graphql";
import { Button } from "../ui/Button";
import { Field, Select } from "../ui/fields";
import { Badge, Muted } from "../ui/labels";
import type { Choices } from "./useImport";

const skip = "skip";

const options = [
  { id: skip, label: "Skip" },
  { id: "email", label: "Email" },
  { id: "full_name", label: "Full name" },
  { id: "first_name", label: "First name" },
  { id: "last_name", label: "Last name" },
  { id: "role_name", label: "Role" },
  { id: "is_active", label: "Active", detail: "Yes means active." },
  { id: "is_inactive", label: "Inactive", detail: "Yes means inactive." },
  { id: "inactive_since", label: "Inactive since", detail: "A date, such as that of leaving." },
  { id: "inactive_until", label: "Inactive until", detail: "A date, such as the end of a ban." },
  { id: "password", label: "Password" },
  { id: "password_hash", label: "Password hash" },
  { id: "hash_scheme", label: "Hash scheme" },
];

interface Props {
  columns: ImportReportFragment["columns"];
  chosen: Choices["columns"];
  onChange: (columns: Choices["columns"]) => void;
}

/** Shows how each column is read. It starts open if the file cannot be read without a choice. */
export function Columns({ columns, chosen, onChange }: Props) {
  const read = columns.filter(({ field }) => field !== null);
  const unsettled = columns.filter(({ needsChoice }) => needsChoice);
  const [startsOpen] = useState(unsettled.length > 0 || !read.some(({ field }) => field === "email"));

  function valueOf({ heading, field, needsChoice }: Props["columns"][number]) {
    const choice = chosen.find((column) => column.heading === heading);
    if (choice) return choice.field ?? skip;
    return needsChoice ? null : (field ?? skip);
  }

  return (
    <details open={startsOpen}>
      <summary>
        <ChevronRight />
        <strong>Match columns</strong>
        <Muted>{`${read.length} of ${columns.length} read`}</Muted>
        {unsettled.length > 0 && <Badge tone="danger">{`${unsettled.length} to settle`}</Badge>}
      </summary>
      <div className="field-grid">
        {columns.map((column, index) => (
          <Select
            key={index}
            label={column.heading}
            placeholder="Choose or skip"
            options={options}
            value={valueOf(column)}
            isInvalid={column.needsChoice}
            validationBehavior="aria"
            onChange={(id) =>
              onChange([
                ...chosen.filter(({ heading }) => heading !== column.heading),
                { heading: column.heading, field: id === skip ? null : id },
              ])
            }
          />
        ))}
      </div>
    </details>
  );
}

/** The server shows no cell of a row that it cannot tell from a person's, so the first heading is typed. */
export function EmailHeading({ onChange }: Pick<Props, "onChange">) {
  const [heading, setHeading] = useState("");
  return (
    <form
      className="field-grid"
      onSubmit={(event) => {
        event.preventDefault();
        onChange([{ heading: heading.trim(), field: "email" }]);
      }}
    >
      <Field label="Heading of the email column" value={heading} onChange={setHeading} isRequired />
      <Button type="submit">Find columns</Button>
    </form>
  );
}
