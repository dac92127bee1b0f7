import { KeyRound, Pencil, Shield, Trash2, UserCheck, UserX } from "lucide-react";
import { useMutate } from "../api/useMutate";
import { graphql } from "../gql";
import type { MemberFragment, UpdateTenantUserInput } from "../gql/graphql";
import { RoleSelect } from "../roles/RoleSelect";
import { hasSeatNow, SeatNotice } from "../seats/SeatNotice";
import { useLiveTenant, type Tenant } from "../tenants/useTenant";
import { FormDialog } from "../ui/dialogs";
import { ActionMenu } from "../ui/Table";
import { RenameDialog, SetPasswordDialog } from "../users/profileDialogs";

graphql(`
  fragment Member on TenantUser {
    id
    roleName
    isActive
    createdAt
    user {
      ...Profile
    }
  }
`);

const Update = graphql(`
  mutation UpdateTenantUser($tenantId: ID!, $userId: ID!, $input: UpdateTenantUserInput!) {
    updateTenantUser(tenantId: $tenantId, userId: $userId, input: $input) {
      id
    }
  }
`);

const Remove = graphql(`
  mutation RemoveTenantUser($tenantId: ID!, $userId: ID!) {
    removeTenantUser(tenantId: $tenantId, userId: $userId)
  }
`);

interface Props {
  tenant: Tenant;
  member: MemberFragment;
}

export function MemberMenu(props: Props) {
  const { user, isActive } = props.member;
  return (
    <ActionMenu
      subject={user.email}
      actions={[
        { label: "Change role", icon: Shield, dialog: <ChangeRoleDialog {...props} /> },
        { label: "Rename", icon: Pencil, dialog: <RenameDialog user={user} /> },
        { label: "Set password", icon: KeyRound, dialog: <SetPasswordDialog user={user} /> },
        isActive
          ? { label: "Deactivate", icon: UserX, dialog: <DeactivateDialog {...props} /> }
          : { label: "Activate", icon: UserCheck, dialog: <ActivateDialog {...props} /> },
        { label: "Remove", icon: Trash2, dialog: <RemoveDialog {...props} />, destructive: true },
      ]}
    />
  );
}

function useMember({ tenant, member: { user } }: Props) {
  const mutate = useMutate();
  const ids = { tenantId: tenant.id, userId: user.id };
  return {
    name: user.fullName ?? user.email,
    update: (input: UpdateTenantUserInput) => mutate(Update, { ...ids, input }),
    remove: () => mutate(Remove, ids),
  };
}

function ChangeRoleDialog(props: Props) {
  const { name, update } = useMember(props);
  return (
    <FormDialog
      title="Change role"
      description={`For ${name}, in ${props.tenant.name} only.`}
      submit="Save role"
      onSubmit={async (values) => {
        await update({ roleName: values.text("roleName") });
        return "Role changed.";
      }}
    >
      <RoleSelect tenantId={props.tenant.id} current={props.member.roleName} />
    </FormDialog>
  );
}

function ActivateDialog(props: Props) {
  const tenant = useLiveTenant(props.tenant);
  const { name, update } = useMember(props);
  return (
    <FormDialog
      title={`Activate ${name}?`}
      description={`They take a seat in ${props.tenant.name} and get their access back.`}
      submit="Activate"
      isOutdated={(failure) => hasSeatNow(tenant, failure)}
      onSubmit={async () => {
        await update({ isActive: true });
        return `${name} is active.`;
      }}
    >
      <SeatNotice tenant={tenant} />
    </FormDialog>
  );
}

function DeactivateDialog(props: Props) {
  const { name, update } = useMember(props);
  return (
    <FormDialog
      title={`Deactivate ${name}?`}
      description={`They lose access to ${props.tenant.name} and free their seat. Their other tenants are not affected.`}
      submit="Deactivate"
      destructive
      onSubmit={async () => {
        await update({ isActive: false });
        return `${name} is deactivated.`;
      }}
    />
  );
}

function RemoveDialog(props: Props) {
  const { name, remove } = useMember(props);
  return (
    <FormDialog
      title={`Remove ${name}?`}
      description={`They are no longer a member of ${props.tenant.name}. Their account stays, and so do their records in the tenant’s application.`}
      submit="Remove"
      destructive
      onSubmit={async () => {
        await remove();
        return `${name} is removed.`;
      }}
    />
  );
}
