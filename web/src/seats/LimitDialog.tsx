import { useUpdateTenant, type Tenant } from "../tenants/useTenant";
import { FormDialog } from "../ui/dialogs";
import { count } from "../ui/format";
import { LimitFields, readLimit } from "./LimitFields";

export function LimitDialog({ tenant }: { tenant: Tenant }) {
  const update = useUpdateTenant(tenant);
  return (
    <FormDialog
      title="Change seat limit"
      description={`${tenant.name} has ${count(tenant.seats.used, "active member")}.`}
      submit="Save limit"
      onSubmit={async (values) => {
        await update(readLimit(values));
        return "Seat limit saved.";
      }}
    >
      <LimitFields tenant={tenant} />
    </FormDialog>
  );
}
