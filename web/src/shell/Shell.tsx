import {
  ArrowUpRight,
  Building2,
  CircleUser,
  KeyRound,
  Layers,
  ScrollText,
  SquareTerminal,
  Users,
} from "lucide-react";
import { useEffect, useRef, type ReactNode } from "react";
import { Link, NavLink, useLocation } from "react-router";
import type { ViewerQuery } from "../gql/graphql";
import logo from "../ui/logo.svg";
import { ViewerMenu } from "./ViewerMenu";

const adminLinks = [
  { to: "/tenants", label: "Tenants", icon: Building2 },
  { to: "/users", label: "Users", icon: Users },
  { to: "/plans", label: "Plans", icon: Layers },
  { to: "/api-keys", label: "API keys", icon: KeyRound },
  { to: "/audit", label: "Audit log", icon: ScrollText },
];
const memberLinks = [{ to: "/account", label: "Your account", icon: CircleUser }];

export function Shell({ viewer, children }: { viewer: ViewerQuery["me"]; children: ReactNode }) {
  const main = useRef<HTMLElement>(null);
  const { pathname, search } = useLocation();
  const page = new URLSearchParams(search).get("after");

  // A new screen starts at its top. If the link that led there is gone, so is the keyboard's place.
  useEffect(() => {
    scrollTo(0, 0);
    if (document.activeElement === document.body) main.current?.focus({ preventScroll: true });
  }, [pathname, page]);

  return (
    <div className="shell">
      <header className="sidebar">
        <button className="button primary skip" onClick={() => main.current?.focus()}>
          Skip to content
        </button>
        <Link className="brand" to="/">
          <img src={logo} alt="" width={26} height={26} />
          tenantd
        </Link>
        <nav aria-label="Main">
          {(viewer.isSuperuser ? adminLinks : memberLinks).map(({ to, label, icon: Icon }) => (
            <NavLink key={to} to={to}>
              <Icon />
              {label}
            </NavLink>
          ))}
          {viewer.isSuperuser && (
            <a className="outside" href="/playground" target="_blank">
              <SquareTerminal />
              Playground
              <ArrowUpRight />
            </a>
          )}
        </nav>
        <ViewerMenu viewer={viewer} />
      </header>
      <main ref={main} tabIndex={-1}>
        <div className="page">{children}</div>
      </main>
    </div>
  );
}
