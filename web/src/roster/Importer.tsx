import { FileSpreadsheet, Upload } from "lucide-react";
import { useState, useTransition } from "react";
import { DropZone, FileTrigger, Text } from "react-aria-components";
import { toFailure } from "../api/failure";
import { useMutate } from "../api/useMutate";
import { graphql } from "../gql";
import type { ImportReportFragment } from "../gql/graphql";
import type { Tenant } from "../tenants/useTenant";
import { Button } from "../ui/Button";
import { Notice } from "../ui/Notice";
import { Report } from "./Report";

const Import = graphql(`
  mutation ImportTenantUsers($tenantId: ID!, $file: Upload!, $dryRun: Boolean!) {
    importTenantUsers(tenantId: $tenantId, file: $file, dryRun: $dryRun) {
      ...ImportReport
    }
  }
`);

interface Attempt {
  file: File;
  report?: ImportReportFragment | null;
  failure?: string;
}

export function Importer({ tenant }: { tenant: Tenant }) {
  const mutate = useMutate();
  const [attempt, setAttempt] = useState<Attempt>();
  const [isPending, startTransition] = useTransition();

  function send(chosen: File | undefined, { dryRun }: { dryRun: boolean }) {
    if (!chosen || isPending) return;
    if (dryRun) setAttempt(undefined);
    startTransition(async () => {
      try {
        // A copy in memory: what is applied is what was previewed, even if the file is saved again.
        const file = new File([await chosen.arrayBuffer()], chosen.name);
        const { importTenantUsers } = await mutate(Import, { tenantId: tenant.id, file, dryRun });
        setAttempt({ file, report: importTenantUsers });
      } catch (error) {
        setAttempt({ file: chosen, failure: toFailure(error).message });
      }
    });
  }

  return (
    <>
      <DropZone
        className={attempt ? "drop-zone chosen" : "drop-zone"}
        onDrop={({ items }) => {
          const dropped = items.find((item) => item.kind === "file");
          void dropped?.getFile().then((file) => send(file, { dryRun: true }));
        }}
      >
        <span className="empty-icon">
          <FileSpreadsheet />
        </span>
        <div>
          <Text slot="label" elementType="strong">
            {attempt?.file.name ?? "Drop a CSV or xlsx file here"}
          </Text>
          <p>Columns: email, full_name, role_name, password or password_hash, and is_active.</p>
        </div>
        <FileTrigger
          acceptedFileTypes={[".csv", ".tsv", ".txt", ".xlsx"]}
          onSelect={(files) => send(files?.[0], { dryRun: true })}
        >
          <Button icon={Upload} isPending={isPending && !attempt}>
            {attempt ? "Choose another file" : "Choose a file"}
          </Button>
        </FileTrigger>
      </DropZone>
      {attempt?.failure && <Notice tone="danger">{attempt.failure}</Notice>}
      {attempt?.report && (
        <Report
          tenant={tenant}
          report={attempt.report}
          isPending={isPending}
          onRecheck={() => send(attempt.file, { dryRun: true })}
          onApply={() => send(attempt.file, { dryRun: false })}
        />
      )}
    </>
  );
}
