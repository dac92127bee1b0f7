import "./styles/index.css";
import { BrowserRouter } from "react-router";
import { App } from "./shell/App";
import { applyTheme, storedTheme } from "./shell/theme";
import { mount } from "./ui/mount";

applyTheme(storedTheme());

mount(
  <BrowserRouter>
    <App />
  </BrowserRouter>,
);
