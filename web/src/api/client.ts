import { Client, fetchExchange, makeOperation, mapExchange, type Exchange, type Operation } from "urql";
import { pipe, tap } from "wonka";
import { ErrorCode } from "../gql/enums";
import { toFailure } from "./failure";
import { expireSession } from "./session";

/**
 * Asks every query on screen again after a mutation, even a refused one, since a refusal often means
 * that the screen is out of date. It stands in for a cache: one change can alter seats, members, drift
 * and the audit log at once, and a few small requests are cheaper than a wrong number.
 */
const refreshExchange: Exchange = ({ client, forward }) => {
  const onScreen = new Map<number, Operation>();
  const track = (operation: Operation) => {
    if (operation.kind === "query") onScreen.set(operation.key, operation);
    if (operation.kind === "teardown") onScreen.delete(operation.key);
  };
  const refresh = () => {
    for (const query of onScreen.values()) {
      client.reexecuteOperation(
        makeOperation("query", query, { ...query.context, requestPolicy: "network-only" }),
      );
    }
  };
  return (operations) =>
    pipe(
      forward(pipe(operations, tap(track))),
      tap(({ operation }) => {
        if (operation.kind === "mutation") refresh();
      }),
    );
};

export function authorization(token: string | null): Record<string, string> {
  return token === null ? {} : { Authorization: `Bearer ${token}` };
}

/** Each sign-in gets its own client, so that no result outlives the token that fetched it. */
export function createClient(token: string | null): Client {
  return new Client({
    url: "/graphql",
    // Emails and search terms stay out of URLs, and so out of proxy logs.
    preferGetMethod: false,
    fetchOptions: { headers: authorization(token) },
    exchanges: [
      refreshExchange,
      mapExchange({
        onError(error) {
          if (toFailure(error).code === ErrorCode.Unauthenticated) expireSession(token);
        },
      }),
      fetchExchange,
    ],
  });
}
