import { Children, type ReactNode } from "react";

/**
 * Gives each piece of bare text a `<span>`. A page translator swaps text nodes for its own, and
 * React then fails to update or remove any that has siblings. An element's only text is safe.
 */
export function wrapText(children: ReactNode): ReactNode {
  return Children.map(children, (child) =>
    typeof child === "string" || typeof child === "number" ? <span>{child}</span> : child,
  );
}
