import { FileSpreadsheet, Upload } from "lucide-react";
import { DropZone, FileTrigger, Text } from "react-aria-components";
import type { Tenant } from "../tenants/useTenant";
import { Button } from "../ui/Button";
import { Notice } from "../ui/Notice";
import { Columns, EmailHeading } from "./Columns";
import { Defaults } from "./Defaults";
import { Report } from "./Report";
import { useImport } from "./useImport";

export function Importer({ tenant }: { tenant: Tenant }) {
  const { attempt, choices, isPending, open, choose, apply } = useImport(tenant.id);
  const report = attempt?.report;
  const lacksHeader = report?.columns.length === 0 && report.problems.some(({ field }) => field === "email");

  return (
    <>
      <DropZone
        className={attempt ? "drop-zone chosen" : "drop-zone"}
        onDrop={({ items }) => {
          const dropped = items.find((item) => item.kind === "file");
          void dropped?.getFile().then(open);
        }}
      >
        <span className="empty-icon">
          <FileSpreadsheet />
        </span>
        <div>
          <Text slot="label" elementType="strong">
            {attempt?.file.name ?? "Drop a CSV or xlsx file here"}
          </Text>
          {!attempt && (
            <p>
              Your own list, or an export of Google Workspace, Entra ID, Okta, Clerk, Auth0, Supabase or
              Slack.
            </p>
          )}
        </div>
        <FileTrigger
          acceptedFileTypes={[".csv", ".tsv", ".txt", ".xlsx"]}
          onSelect={(files) => open(files?.[0])}
        >
          <Button icon={Upload} isPending={isPending && !attempt}>
            {attempt ? "Choose another file" : "Choose a file"}
          </Button>
        </FileTrigger>
      </DropZone>
      {attempt && !report?.applied && (
        <div className="card import-choices">
          {lacksHeader && <EmailHeading onChange={(columns) => choose({ columns })} />}
          {report && report.columns.length > 0 && (
            <Columns
              columns={report.columns}
              chosen={choices.columns}
              onChange={(columns) => choose({ columns })}
            />
          )}
          <Defaults tenantId={tenant.id} choices={choices} onChange={choose} />
        </div>
      )}
      {attempt?.failure && <Notice tone="danger">{attempt.failure}</Notice>}
      {report && (
        <div className="loaded import-report" aria-busy={isPending}>
          <Report
            tenant={tenant}
            report={report}
            isPending={isPending}
            onRecheck={() => choose()}
            onApply={apply}
          />
        </div>
      )}
    </>
  );
}
