import { GraphiQL } from "graphiql";
import { useMemo, useState } from "react";
import { useSession } from "../api/session";
import logo from "../ui/logo.svg";
import { Accessibility } from "./Accessibility";
import { examples, newTab } from "./examples";
import { createFetcher } from "./fetcher";
import { recall, remember, rememberedIds } from "./memory";

// GraphiQL opens its first default tab with the variables in its storage, not with the tab's own.
if (sessionStorage.getItem("graphiql:tabState") === null) {
  sessionStorage.setItem("graphiql:variables", examples[0]?.variables ?? "");
}

export function Playground() {
  const { token: consoleToken } = useSession();
  const [memory, setMemory] = useState(recall);
  const fetcher = useMemo(() => createFetcher(consoleToken, setMemory), [consoleToken]);
  const forget = () => {
    remember({});
    setMemory({});
  };

  return (
    <>
      <header className="playground-bar">
        <img src={logo} alt="" width={24} height={24} />
        <h1>Playground</h1>
        <p role="status">
          <span data-signed-in={Boolean(memory.token ?? consoleToken)}>
            {memory.token ? "Signed in" : consoleToken ? "Signed in through the console" : "Not signed in"}
          </span>
          {rememberedIds.map((id) => memory[id] && <code key={id}>{`$${id} = ${memory[id]}`}</code>)}
        </p>
        {Object.keys(memory).length > 0 && <button onClick={forget}>Forget</button>}
        <a href="/">Console</a>
      </header>
      <main>
        {/* Variables may hold a password, so GraphiQL's state ends with the browser tab. */}
        <GraphiQL
          fetcher={fetcher}
          defaultTabs={examples}
          defaultQuery={newTab}
          storage={sessionStorage}
          forcedTheme="system"
          defaultEditorToolsVisibility
        >
          <GraphiQL.Logo>
            <Accessibility />
          </GraphiQL.Logo>
        </GraphiQL>
      </main>
    </>
  );
}
