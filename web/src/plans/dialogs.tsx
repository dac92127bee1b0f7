import { useMutate } from "../api/useMutate";
import { graphql } from "../gql";
import type { PlanFragment } from "../gql/graphql";
import { FormDialog } from "../ui/dialogs";
import { CountField, Field } from "../ui/fields";

const Create = graphql(`
  mutation CreatePlan($input: CreatePlanInput!) {
    createPlan(input: $input) {
      id
    }
  }
`);

const Update = graphql(`
  mutation UpdatePlan($id: ID!, $input: UpdatePlanInput!) {
    updatePlan(id: $id, input: $input) {
      id
    }
  }
`);

const Delete = graphql(`
  mutation DeletePlan($id: ID!) {
    deletePlan(id: $id)
  }
`);

/** Edits the given plan, or creates one. */
export function PlanDialog({ plan }: { plan?: PlanFragment }) {
  const mutate = useMutate();
  return (
    <FormDialog
      title={plan ? "Edit plan" : "New plan"}
      description={plan && "A new limit applies to all its tenants at once. Lowering it deactivates nobody."}
      submit={plan ? "Save" : "Create plan"}
      onSubmit={async (values) => {
        const input = {
          name: values.text("name"),
          description: values.optional("description"),
          maxUsers: Number(values.text("maxUsers")),
        };
        await (plan ? mutate(Update, { id: plan.id, input }) : mutate(Create, { input }));
        return plan ? "Plan saved." : "Plan created.";
      }}
    >
      <Field label="Name" name="name" defaultValue={plan?.name} isRequired autoFocus />
      <Field
        label="Description"
        name="description"
        defaultValue={plan?.description ?? ""}
        placeholder="Optional"
      />
      <CountField label="Seats" name="maxUsers" defaultValue={plan?.maxUsers.toString()} isRequired />
    </FormDialog>
  );
}

export function DeletePlanDialog({ plan }: { plan: PlanFragment }) {
  const mutate = useMutate();
  return (
    <FormDialog
      title={`Delete the plan ${plan.name}?`}
      description="This works only while no tenant is on it, and cannot be undone."
      submit="Delete plan"
      destructive
      onSubmit={async () => {
        await mutate(Delete, { id: plan.id });
        return "Plan deleted.";
      }}
    />
  );
}
