import { Download } from "lucide-react";
import { useTransition } from "react";
import { download } from "../api/download";
import { useSession } from "../api/session";
import type { Tenant } from "../tenants/useTenant";
import { Button } from "../ui/Button";
import { Section } from "../ui/layout";
import { toastFailure } from "../ui/toasts";
import { Importer } from "./Importer";

export function RosterTab({ tenant }: { tenant: Tenant }) {
  const { token } = useSession();
  const [isExporting, startExport] = useTransition();
  const save = () => download(`/export/tenants/${tenant.id}/users.csv`, token, `${tenant.slug}-users.csv`);

  return (
    <>
      <Section
        title="Import"
        description="Assign and update members from a spreadsheet. You see a preview first; then all rows apply, or none."
      >
        <Importer tenant={tenant} />
      </Section>
      <Section
        title="Export"
        description="All members as a CSV file, without passwords. It opens in Excel, and you can edit it and import it again."
        actions={
          <Button
            icon={Download}
            isPending={isExporting}
            onPress={() => startExport(() => save().catch(toastFailure))}
          >
            Export CSV
          </Button>
        }
      />
    </>
  );
}
