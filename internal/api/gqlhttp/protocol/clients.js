// Calls the URL in the first argument through the client named in the second, with the token in
// TOKEN. Prints, as JSON, what the client returned and which requests it made.
import { createHash } from "node:crypto";
import { ApolloClient, HttpLink, InMemoryCache, gql } from "@apollo/client";
import { BatchHttpLink } from "@apollo/client/link/batch-http";
import { PersistedQueryLink } from "@apollo/client/link/persisted-queries";
import { Client, fetchExchange } from "@urql/core";
import { persistedExchange } from "@urql/exchange-persisted";

const [url, name] = process.argv.slice(2);
const headers = { Authorization: `Bearer ${process.env.TOKEN}` };

const requests = [];
function recordingFetch(target, options) {
  const hasText = options.body ? "query" in JSON.parse(options.body) : new URL(target).searchParams.has("query");
  requests.push(`${options.method} ${hasText ? "text" : "hash"}`);
  return fetch(target, options);
}
const http = { uri: url, headers, fetch: recordingFetch };

function apollo(link) {
  const client = new ApolloClient({ link, cache: new InMemoryCache() });
  return {
    query: (query, variables) => client.query({ query, variables, fetchPolicy: "no-cache" }),
    mutate: (mutation, variables) => client.mutate({ mutation, variables }),
  };
}

function apolloPersisted(useGETForHashedQueries) {
  const sha256 = (text) => createHash("sha256").update(text).digest("hex");
  return apollo(new PersistedQueryLink({ sha256, useGETForHashedQueries }).concat(new HttpLink(http)));
}

function urqlPersisted(preferGetForPersistedQueries) {
  const client = new Client({
    url,
    fetch: recordingFetch,
    fetchOptions: { headers },
    exchanges: [persistedExchange({ preferGetForPersistedQueries, enableForMutation: true }), fetchExchange],
  });
  return {
    query: (query, variables) => client.query(query, variables).toPromise(),
    mutate: (mutation, variables) => client.mutation(mutation, variables).toPromise(),
  };
}

const client = {
  "apollo-post": () => apolloPersisted(false),
  "apollo-get": () => apolloPersisted(true),
  "apollo-batch": () => apollo(new BatchHttpLink({ uri: url, headers })),
  "urql-post": () => urqlPersisted(false),
  "urql-get": () => urqlPersisted(true),
}[name]();

const create = gql`
  mutation Create($name: String!) {
    createTenant(input: { name: $name }) {
      slug
    }
  }
`;
const find = gql`
  query Find($slug: String!) {
    tenantBySlug(slug: $slug) {
      name
    }
  }
`;

const results = [];
for (const call of [
  () => client.mutate(create, { name: "Ñandú" }),
  () => client.mutate(create, { name: "Second" }),
  () => client.query(find, { slug: "nandu" }),
  () => client.query(find, { slug: "second" }),
]) {
  const { data, error } = await call().catch((error) => ({ error }));
  results.push(error ? (error.bodyText ?? error.message) : (data.createTenant?.slug ?? data.tenantBySlug.name));
}
console.log(JSON.stringify({ results, requests }));
