import { useQuery } from "urql";
import { useMutate } from "../api/useMutate";
import { graphql } from "../gql";
import type { TenantQuery, UpdateTenantInput } from "../gql/graphql";

// Roles are left out: they live in the tenant's schema, and this page must open when that is broken.
const Query = graphql(`
  query Tenant($id: ID!) {
    tenant(id: $id) {
      id
      name
      slug
      schemaName
      isActive
      createdAt
      maxUsersOverride
      plan {
        id
        name
        maxUsers
      }
      seats {
        ...SeatUse
      }
    }
  }
`);

const Update = graphql(`
  mutation UpdateTenant($id: ID!, $input: UpdateTenantInput!) {
    updateTenant(id: $id, input: $input) {
      id
    }
  }
`);

export type Tenant = NonNullable<TenantQuery["tenant"]>;

export function useTenant(id: string) {
  return useQuery({ query: Query, variables: { id } });
}

/** A dialog's props are fixed when it opens; this follows the changes made since. */
export function useLiveTenant(tenant: Tenant): Tenant {
  const [{ data }] = useTenant(tenant.id);
  return data?.tenant ?? tenant;
}

export function useUpdateTenant({ id }: Tenant) {
  const mutate = useMutate();
  return (input: UpdateTenantInput) => mutate(Update, { id, input });
}
