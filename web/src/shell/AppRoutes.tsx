import { Navigate, Route, Routes } from "react-router";
import { AccountPage } from "../account/AccountPage";
import { ApiKeysPage } from "../apikeys/ApiKeysPage";
import { AuditPage } from "../audit/AuditPage";
import { PlansPage } from "../plans/PlansPage";
import { TenantPage } from "../tenants/TenantPage";
import { TenantsPage } from "../tenants/TenantsPage";
import { UserPage } from "../users/UserPage";
import { UsersPage } from "../users/UsersPage";
import { NotFound } from "./NotFound";

/** The server enforces access; this only spares ordinary users the screens that would be refused. */
export function AppRoutes({ isSuperuser }: { isSuperuser: boolean }) {
  return (
    <Routes>
      <Route path="account" element={<AccountPage />} />
      {isSuperuser ? (
        <>
          <Route index element={<Navigate to="/tenants" replace />} />
          <Route path="tenants" element={<TenantsPage />} />
          <Route path="tenants/:id/*" element={<TenantPage />} />
          <Route path="users" element={<UsersPage />} />
          <Route path="users/:id" element={<UserPage />} />
          <Route path="plans" element={<PlansPage />} />
          <Route path="api-keys" element={<ApiKeysPage />} />
          <Route path="audit" element={<AuditPage />} />
          <Route path="*" element={<NotFound thing="page" />} />
        </>
      ) : (
        <Route path="*" element={<Navigate to="/account" replace />} />
      )}
    </Routes>
  );
}
