import { useEditorContext } from "@graphiql/react";
import { useEffect } from "react";

/** Mends what GraphiQL's markup does to screen readers and keyboards. It draws nothing. */
export function Accessibility() {
  const { queryEditor, variableEditor, headerEditor, responseEditor, tabs, activeTabIndex } =
    useEditorContext({ nonNull: true });

  // The editors' text areas have no name, and trap the Tab key.
  useEffect(() => {
    const editors = {
      Operation: queryEditor,
      Variables: variableEditor,
      Headers: headerEditor,
      Result: responseEditor,
    };
    for (const [name, editor] of Object.entries(editors)) {
      editor?.setOption("screenReaderLabel", name);
      editor?.addKeyMap({ Tab: false, "Shift-Tab": false });
    }
  }, [queryEditor, variableEditor, headerEditor, responseEditor]);

  // The role "tab" hides the two buttons that each tab holds, so the tabs become a plain list.
  useEffect(() => {
    document.querySelector(".graphiql-tabs")?.removeAttribute("role");
    document.querySelectorAll(".graphiql-tab").forEach((tab, index) => {
      tab.removeAttribute("role");
      tab.removeAttribute("aria-selected");
      tab.setAttribute("aria-current", String(index === activeTabIndex));
    });
  }, [tabs, activeTabIndex]);

  return null;
}
