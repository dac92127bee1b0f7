import { useNavigate } from "react-router";
import { useMutate } from "../api/useMutate";
import { graphql } from "../gql";
import type { ProfileFragment } from "../gql/graphql";
import { FormDialog } from "../ui/dialogs";
import { useUpdateUser } from "./useUpdateUser";

const Delete = graphql(`
  mutation DeleteUser($id: ID!) {
    deleteUser(id: $id)
  }
`);

interface Props {
  user: ProfileFragment;
}

export function SuperuserDialog({ user }: Props) {
  const update = useUpdateUser(user);
  const { email, isSuperuser } = user;
  return (
    <FormDialog
      title={isSuperuser ? "Revoke superuser?" : "Make superuser?"}
      description={
        isSuperuser
          ? `${email} can no longer administer the platform, in person or with an API key.`
          : `${email} can then see and change every tenant and every account.`
      }
      submit={isSuperuser ? "Revoke superuser" : "Make superuser"}
      destructive
      onSubmit={async () => {
        await update({ isSuperuser: !isSuperuser });
        return isSuperuser ? `${email} is no longer a superuser.` : `${email} is a superuser.`;
      }}
    />
  );
}

export function ActivationDialog({ user }: Props) {
  const update = useUpdateUser(user);
  const { email, isActive } = user;
  return (
    <FormDialog
      title={isActive ? "Deactivate account?" : "Activate account?"}
      description={
        isActive
          ? `${email} is signed out and becomes inactive in all their tenants. Their assignments keep their seats.`
          : `${email} can sign in again, and gets back the access that their assignments give.`
      }
      submit={isActive ? "Deactivate account" : "Activate account"}
      destructive={isActive}
      onSubmit={async () => {
        await update({ isActive: !isActive });
        return isActive ? "Account deactivated." : "Account activated.";
      }}
    />
  );
}

export function DeleteUserDialog({ user }: Props) {
  const mutate = useMutate();
  const navigate = useNavigate();
  return (
    <FormDialog
      title="Delete account?"
      description={`${user.email} is removed from all their tenants, and their email and name are erased from the tenants’ tables and the audit log. This cannot be undone.`}
      submit="Delete account"
      destructive
      onSubmit={async () => {
        await mutate(Delete, { id: user.id });
        await navigate("/users");
        return "Account deleted.";
      }}
    />
  );
}
