import { useRef, useState, useTransition } from "react";
import { toFailure } from "../api/failure";
import { useMutate } from "../api/useMutate";
import { graphql } from "../gql";
import type { ImportReportFragment, WithoutPassword } from "../gql/graphql";

const Import = graphql(`
  mutation ImportTenantUsers(
    $tenantId: ID!
    $file: Upload!
    $dryRun: Boolean!
    $defaultRoleName: String
    $withoutPassword: WithoutPassword
    $columns: [ColumnChoice!]
    $fingerprint: String
  ) {
    importTenantUsers(
      tenantId: $tenantId
      file: $file
      dryRun: $dryRun
      defaultRoleName: $defaultRoleName
      withoutPassword: $withoutPassword
      columns: $columns
      fingerprint: $fingerprint
    ) {
      ...ImportReport
    }
  }
`);

export interface Choices {
  defaultRoleName: string | null;
  withoutPassword: WithoutPassword;
  columns: { heading: string; field: string | null }[];
}

const noChoices: Choices = { defaultRoleName: null, withoutPassword: "REFUSE", columns: [] };

interface Attempt {
  file: File;
  report?: ImportReportFragment | null;
  failure?: string;
}

/** One file on its way in. Each change of file or choices asks for a new preview. */
export function useImport(tenantId: string) {
  const mutate = useMutate();
  const [attempt, setAttempt] = useState<Attempt>();
  const [choices, setChoices] = useState(noChoices);
  const [isPending, startTransition] = useTransition();
  const latest = useRef(0);

  function send(chosen: File, using: Choices, fingerprint?: string) {
    const request = ++latest.current;
    setChoices(using);
    startTransition(async () => {
      let outcome: Attempt;
      try {
        // A copy in memory: what is applied is what was previewed, even if the file is saved again.
        const file = new File([await chosen.arrayBuffer()], chosen.name);
        const data = await mutate(Import, { tenantId, file, ...using, dryRun: !fingerprint, fingerprint });
        outcome = { file, report: data.importTenantUsers };
      } catch (error) {
        outcome = { file: chosen, failure: toFailure(error).message };
      }
      if (request === latest.current) setAttempt(outcome);
    });
  }

  return {
    attempt,
    choices,
    isPending,
    open: (file: File | undefined) => {
      if (!file || isPending) return;
      setAttempt(undefined);
      // A corrected file keeps its defaults, but its headings may have changed. Another starts afresh.
      const isCorrection = file.name === attempt?.file.name && !attempt.report?.applied;
      send(file, isCorrection ? { ...choices, columns: [] } : noChoices);
    },
    choose: (changed: Partial<Choices> = {}) => {
      if (attempt) send(attempt.file, { ...choices, ...changed });
    },
    apply: () => {
      if (attempt?.report?.fingerprint) send(attempt.file, choices, attempt.report.fingerprint);
    },
  };
}
