import "@fontsource-variable/inter/wght.css";
import "graphiql/style.css";
import "./playground.css";
import { setNonce } from "get-nonce";
import { mount } from "../ui/mount";
import { Playground } from "./Playground";

// GraphiQL's dialogs add a style element, which the Content-Security-Policy admits by this nonce.
setNonce(document.querySelector<HTMLMetaElement>("meta[property=csp-nonce]")?.nonce ?? "");

mount(<Playground />);
