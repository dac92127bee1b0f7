import { useQuery } from "urql";
import { graphql } from "../gql";
import type { ProfileFragment } from "../gql/graphql";
import { FormDialog } from "../ui/dialogs";
import { EmailField, Field, NewPasswordField } from "../ui/fields";
import { formatNumber } from "../ui/format";
import { Notice } from "../ui/Notice";
import { useUpdateUser } from "./useUpdateUser";

const TenantNames = graphql(`
  query TenantNames($id: ID!) {
    user(id: $id) {
      memberships {
        tenant {
          name
        }
      }
    }
  }
`);

interface Props {
  user: ProfileFragment;
}

function EverywhereNotice({ user }: Props) {
  const [{ data }] = useQuery({ query: TenantNames, variables: { id: user.id } });
  const names = data?.user?.memberships.map(({ tenant }) => tenant.name) ?? [];
  const listed = names.length > 4 ? [...names.slice(0, 3), `${formatNumber(names.length - 3)} more`] : names;
  return (
    <Notice>
      This affects all of this user’s tenants
      {listed.length > 0 && `: ${new Intl.ListFormat("en").format(listed)}`}.
    </Notice>
  );
}

export function RenameDialog({ user }: Props) {
  const update = useUpdateUser(user);
  return (
    <FormDialog
      title="Rename"
      description={user.email}
      submit="Save name"
      onSubmit={async (values) => {
        await update({ fullName: values.optional("fullName") });
        return "Name saved.";
      }}
    >
      <Field label="Full name" name="fullName" defaultValue={user.fullName ?? ""} autoFocus />
      <EverywhereNotice user={user} />
    </FormDialog>
  );
}

export function ChangeEmailDialog({ user }: Props) {
  const update = useUpdateUser(user);
  return (
    <FormDialog
      title="Change email"
      description="They sign in with the new email from now on."
      submit="Save email"
      onSubmit={async (values) => {
        await update({ email: values.text("email") });
        return "Email saved.";
      }}
    >
      <EmailField defaultValue={user.email} autoFocus />
      <EverywhereNotice user={user} />
    </FormDialog>
  );
}

export function SetPasswordDialog({ user }: Props) {
  const update = useUpdateUser(user);
  return (
    <FormDialog
      title="Set password"
      description={`${user.email} is signed out, and needs the new password to sign in.`}
      submit="Set password"
      onSubmit={async (values) => {
        await update({ password: values.text("password") });
        return "Password set.";
      }}
    >
      <NewPasswordField label="New password" name="password" autoFocus />
      <EverywhereNotice user={user} />
    </FormDialog>
  );
}
