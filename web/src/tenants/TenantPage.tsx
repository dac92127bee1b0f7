import { Navigate, NavLink, Route, Routes, useParams } from "react-router";
import { AuditTrail } from "../audit/AuditTrail";
import { DriftTab } from "../drift/DriftTab";
import { MembersTab } from "../members/MembersTab";
import { RolesTab } from "../roles/RolesTab";
import { RosterTab } from "../roster/RosterTab";
import { SeatMeter } from "../seats/SeatMeter";
import { NotFound } from "../shell/NotFound";
import { DialogButton } from "../ui/DialogButton";
import { Avatar, Status } from "../ui/labels";
import { Page } from "../ui/layout";
import { Notice } from "../ui/Notice";
import { Loaded } from "../ui/states";
import { SuspensionDialog } from "./dialogs";
import { SettingsTab } from "./SettingsTab";
import { useTenant, type Tenant } from "./useTenant";

export function TenantPage() {
  const { id = "" } = useParams();
  return (
    <Loaded query={useTenant(id)}>
      {({ tenant }) => (tenant ? <Tabs key={tenant.id} tenant={tenant} /> : <NotFound thing="tenant" />)}
    </Loaded>
  );
}

function Tabs({ tenant }: { tenant: Tenant }) {
  const base = `/tenants/${tenant.id}`;
  const tabs = [
    { path: "members", label: "Members", content: <MembersTab tenant={tenant} /> },
    { path: "roles", label: "Roles", content: <RolesTab tenantId={tenant.id} /> },
    { path: "import", label: "Import", more: " and export", content: <RosterTab tenant={tenant} /> },
    { path: "drift", label: "Drift", content: <DriftTab tenant={tenant} /> },
    {
      path: "audit",
      label: "Audit",
      more: " trail",
      content: <AuditTrail scope={{ tenantId: tenant.id }} />,
    },
    { path: "settings", label: "Settings", content: <SettingsTab tenant={tenant} /> },
  ];

  return (
    <Page
      title={tenant.name}
      back={{ to: "/tenants", label: "Tenants" }}
      avatar={<Avatar name={tenant.name} shape="tenant" />}
      description={
        <>
          <span>{tenant.slug}</span>
          <span>{tenant.plan ? `${tenant.plan.name} plan` : "No plan"}</span>
          <Status isActive={tenant.isActive} inactive="Suspended" />
        </>
      }
      actions={<SeatMeter seats={tenant.seats} />}
    >
      <nav className="tabs" aria-label="Tenant">
        {tabs.map(({ path, label, more }) => (
          <NavLink key={path} to={`${base}/${path}`}>
            {label}
            {more && <span>{more}</span>}
          </NavLink>
        ))}
      </nav>
      {!tenant.isActive && (
        <Notice
          tone="warning"
          title="This tenant is suspended."
          action={<DialogButton dialog={<SuspensionDialog tenant={tenant} />}>Resume</DialogButton>}
        >
          Its members are inactive in its application, and nobody can be assigned.
        </Notice>
      )}
      <Routes>
        {tabs.map(({ path, content }) => (
          <Route key={path} path={path} element={content} />
        ))}
        <Route path="*" element={<Navigate to={`${base}/members`} replace />} />
      </Routes>
    </Page>
  );
}
