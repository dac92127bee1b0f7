import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Button as AriaButton, type ButtonProps } from "react-aria-components";

interface Props extends Omit<ButtonProps, "children" | "className"> {
  variant?: "primary" | "secondary" | "danger" | "quiet";
  icon?: LucideIcon;
  /** Without children the button is its icon alone, and needs an aria-label. */
  children?: ReactNode;
}

export function Button({ variant = "secondary", icon: Icon, children, ...props }: Props) {
  return (
    <AriaButton {...props} className={`button ${variant}${children ? "" : " icon-only"}`}>
      {props.isPending ? <span className="spinner" /> : Icon && <Icon />}
      {children}
    </AriaButton>
  );
}
