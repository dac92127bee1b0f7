import { Link } from "react-router";
import { graphql } from "../gql";
import { ErrorCode } from "../gql/enums";
import type { ImportReportFragment } from "../gql/graphql";
import { LimitDialog } from "../seats/LimitDialog";
import type { Tenant } from "../tenants/useTenant";
import { Button } from "../ui/Button";
import { DialogButton } from "../ui/DialogButton";
import { count, formatNumber } from "../ui/format";
import { Notice } from "../ui/Notice";
import { Table, type Column } from "../ui/Table";

graphql(`
  fragment ImportReport on ImportReport {
    applied
    assigned
    updated
    unchanged
    problems {
      line
      field
      code
      message
    }
  }
`);

const columns: Column<ImportReportFragment["problems"][number]>[] = [
  {
    header: "Where",
    cell: ({ line }) => <strong className="unbroken">{line === null ? "Whole file" : `Line ${line}`}</strong>,
  },
  { header: "Column", cell: ({ field }) => field && <code>{field}</code> },
  { header: "Problem", cell: ({ message }) => message },
];

interface Props {
  tenant: Tenant;
  report: ImportReportFragment;
  isPending: boolean;
  onRecheck: () => void;
  onApply: () => void;
}

export function Report(props: Props) {
  const { tenant, report, isPending, onApply } = props;
  if (report.problems.length > 0) return <Problems {...props} />;

  const changes = report.assigned + report.updated;
  const figures = { Assigned: report.assigned, Updated: report.updated, Unchanged: report.unchanged };
  const members = (
    <Link className="button secondary" to={`/tenants/${tenant.id}/members`}>
      View members
    </Link>
  );
  const apply = (
    <Button variant="primary" isPending={isPending} onPress={onApply}>
      Apply {count(changes, "change")}
    </Button>
  );
  return (
    <>
      {report.applied ? (
        <Notice tone="success" title="Imported." action={members}>
          All rows were applied.
        </Notice>
      ) : (
        <Notice title="No problems found." action={changes > 0 && apply}>
          {changes > 0
            ? "This is a preview: nothing has changed yet."
            : "The tenant already matches this file."}
        </Notice>
      )}
      <dl className="figures">
        {Object.entries(figures).map(([name, value]) => (
          <div key={name} className="card">
            <dt>{name}</dt>
            <dd>{formatNumber(value)}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}

function Problems({ tenant, report: { problems }, onRecheck }: Props) {
  const lacksSeats = problems.some(({ code }) => code === ErrorCode.UserLimitExceeded);
  const seatActions = (
    <>
      <DialogButton dialog={<LimitDialog tenant={tenant} />}>Change limit</DialogButton>
      <Button onPress={onRecheck}>Check again</Button>
    </>
  );
  return (
    <>
      <Notice
        tone="danger"
        title={`${count(problems.length, "problem")} found.`}
        action={lacksSeats && seatActions}
      >
        Nothing was imported. Correct the file and choose it again.
      </Notice>
      <Table label="Problems" rows={problems} columns={columns} />
    </>
  );
}
