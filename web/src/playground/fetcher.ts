import type { Fetcher } from "@graphiql/toolkit";
import type { ExecutionResult } from "graphql";
import { findOperation, learn, recall, remember, suggestVariables, type Memory } from "./memory";

/** Sends remembered values with each request. Whatever is typed under Variables or Headers wins. */
export function createFetcher(consoleToken: string | null, onLearn: (memory: Memory) => void): Fetcher {
  return async ({ query, operationName, variables }, options) => {
    const operation = findOperation(query, operationName);
    const headers = new Headers(options?.headers);
    headers.set("Content-Type", "application/json");
    const token = recall().token ?? consoleToken;
    if (token && !headers.has("Authorization")) headers.set("Authorization", `Bearer ${token}`);

    const response = await fetch("/graphql", {
      method: "POST",
      headers,
      body: JSON.stringify({
        query,
        operationName: operation ? operation.name?.value : operationName,
        variables: { ...suggestVariables(recall(), operation), ...(variables as object | undefined) },
      }),
    });
    const result = (await response.json()) as ExecutionResult;

    const memory = learn(recall(), operation, result);
    remember(memory);
    onLearn(memory);
    return result;
  };
}
