import { useMutate } from "../api/useMutate";
import { graphql } from "../gql";
import type { ProfileFragment, UpdateUserInput } from "../gql/graphql";

graphql(`
  fragment Profile on User {
    id
    email
    fullName
    isActive
    isSuperuser
    isLocked
    hasPassword
  }
`);

const Update = graphql(`
  mutation UpdateUser($id: ID!, $input: UpdateUserInput!) {
    updateUser(id: $id, input: $input) {
      id
    }
  }
`);

export function useUpdateUser({ id }: ProfileFragment) {
  const mutate = useMutate();
  return (input: UpdateUserInput) => mutate(Update, { id, input });
}
