import { Check, Copy } from "lucide-react";
import { useState } from "react";
import { useMutate } from "../api/useMutate";
import { graphql } from "../gql";
import { Button } from "../ui/Button";
import { Dialog, FormDialog, useOpenDialog } from "../ui/dialogs";
import { Field, Select } from "../ui/fields";
import { Notice } from "../ui/Notice";
import { toastFailure } from "../ui/toasts";

const Create = graphql(`
  mutation CreateApiKey($name: String!, $expiresAt: Time) {
    createApiKey(name: $name, expiresAt: $expiresAt) {
      secret
    }
  }
`);

const Revoke = graphql(`
  mutation RevokeApiKey($id: ID!) {
    revokeApiKey(id: $id)
  }
`);

const lifetimes = [
  ...[7, 30, 90, 365].map((days) => ({ id: String(days), label: `In ${days} days` })),
  { id: "never", label: "Never" },
];

function expiry(days: string): string | null {
  return days === "never" ? null : new Date(Date.now() + Number(days) * 24 * 60 * 60 * 1000).toISOString();
}

export function CreateKeyDialog() {
  const mutate = useMutate();
  const open = useOpenDialog();
  return (
    <FormDialog
      title="New API key"
      submit="Create key"
      onSubmit={async (values) => {
        const { createApiKey } = await mutate(Create, {
          name: values.text("name"),
          expiresAt: expiry(values.text("expiresAt")),
        });
        if (createApiKey) open(<SecretDialog secret={createApiKey.secret} />);
        return "API key created.";
      }}
    >
      <Field
        label="Name"
        name="name"
        hint="What it is for. The audit log shows this name."
        isRequired
        autoFocus
      />
      <Select label="Expires" name="expiresAt" options={lifetimes} defaultValue="90" />
    </FormDialog>
  );
}

function SecretDialog({ secret }: { secret: string }) {
  const [copied, setCopied] = useState(false);

  async function copy() {
    try {
      await navigator.clipboard.writeText(secret);
      setCopied(true);
    } catch {
      toastFailure("The browser refused to copy. Select the key and copy it yourself.");
    }
  }

  return (
    <Dialog title="Copy your key" description="Send it as a bearer token in the Authorization header.">
      <div className="secret">
        <code>{secret}</code>
        <Button icon={copied ? Check : Copy} onPress={() => void copy()} autoFocus>
          {copied ? "Copied" : "Copy"}
        </Button>
      </div>
      <Notice tone="warning">Only its hash is stored, so it is never shown again.</Notice>
      <div className="form-actions">
        <Button slot="close" variant="primary">
          Done
        </Button>
      </div>
    </Dialog>
  );
}

export function RevokeKeyDialog({ id, name }: { id: string; name: string }) {
  const mutate = useMutate();
  return (
    <FormDialog
      title={`Revoke ${name}?`}
      description="Scripts that use this key, or a key that was made with it, stop working at once. This cannot be undone."
      submit="Revoke key"
      destructive
      onSubmit={async () => {
        await mutate(Revoke, { id });
        return "API key revoked.";
      }}
    />
  );
}
