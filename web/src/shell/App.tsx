import { useMemo, useState } from "react";
import { Provider, useQuery } from "urql";
import { createClient } from "../api/client";
import { useSession } from "../api/session";
import { graphql } from "../gql";
import { SignIn } from "../signin/SignIn";
import { DialogHost } from "../ui/dialogs";
import { Loaded } from "../ui/states";
import { Toasts } from "../ui/toasts";
import { AppRoutes } from "./AppRoutes";
import { Shell } from "./Shell";

const ViewerQuery = graphql(`
  query Viewer {
    me {
      id
      email
      fullName
      isSuperuser
    }
  }
`);

/** The sign-in form takes the screen's place without changing the URL, so signing in returns to it. */
export function App() {
  const { token, expired } = useSession();
  const client = useMemo(() => createClient(token), [token]);
  return (
    <Provider value={client}>
      {token === null ? <SignIn expired={expired} /> : <SignedIn key={token} />}
      <Toasts />
    </Provider>
  );
}

function SignedIn() {
  const query = useQuery({ query: ViewerQuery });
  const viewer = useLatest(query[0].data?.me);
  if (!viewer) {
    return (
      <main className="centred">
        <Loaded query={query}>{() => null}</Loaded>
      </main>
    );
  }
  return (
    <DialogHost>
      <Shell viewer={viewer}>
        <AppRoutes isSuperuser={viewer.isSuperuser} />
      </Shell>
    </DialogHost>
  );
}

/** Holds on to the last value, so that one failed refresh does not take down an open form. */
function useLatest<Value>(value: Value | undefined): Value | undefined {
  const [latest, setLatest] = useState(value);
  if (value !== undefined && value !== latest) setLatest(value);
  return value ?? latest;
}
