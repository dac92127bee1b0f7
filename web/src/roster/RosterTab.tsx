import { Download } from "lucide-react";
import { useState, useTransition } from "react";
import { download, saveFile } from "../api/download";
import { useSession } from "../api/session";
import type { Tenant } from "../tenants/useTenant";
import { Button } from "../ui/Button";
import { Select } from "../ui/fields";
import { Section } from "../ui/layout";
import { toastFailure } from "../ui/toasts";
import { Importer } from "./Importer";

const separators = [
  { id: "comma", label: "Commas" },
  { id: "semicolon", label: "Semicolons", detail: "For Excel where the decimal mark is a comma." },
];

/** Excel expects semicolons where numbers are written with a decimal comma. */
const localSeparator = (0.5).toLocaleString().includes(",") ? "semicolon" : "comma";

const templateHeadings = ["email", "full_name", "role_name", "password", "is_active"];

export function RosterTab({ tenant }: { tenant: Tenant }) {
  const { token } = useSession();
  const [separator, setSeparator] = useState<string>(localSeparator);
  const [isExporting, startExport] = useTransition();

  const saveExport = () =>
    download(
      `/export/tenants/${tenant.id}/users.csv?separator=${separator}`,
      token,
      `${tenant.slug}-users.csv`,
    );

  function saveTemplate() {
    const header = templateHeadings.join(separator === "comma" ? "," : ";");
    saveFile(new Blob([`\ufeff${header}\r\n`], { type: "text/csv" }), "staff-template.csv");
  }

  return (
    <>
      <Section
        title="Import"
        description="Assign and update members from a spreadsheet. You see a preview first; then all rows apply, or none."
        actions={
          <Button icon={Download} onPress={saveTemplate}>
            Download template
          </Button>
        }
      >
        <Importer tenant={tenant} />
      </Section>
      <Section
        title="Export"
        description="All members as a CSV file, without passwords. You can edit it in Excel and import it again."
        actions={
          <div className="export-actions">
            <Select aria-label="Separator" options={separators} value={separator} onChange={setSeparator} />
            <Button
              icon={Download}
              isPending={isExporting}
              onPress={() => startExport(() => saveExport().catch(toastFailure))}
            >
              Export CSV
            </Button>
          </div>
        }
      />
    </>
  );
}
