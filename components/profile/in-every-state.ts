import type { ReactNode } from "react";
import type { QueryRenderers } from "@/hooks/use-query-renderer";
import type { User } from "@/lib/user";

/** Renderers for a widget that works with the user and without, and must keep its elements. */
export function inEveryState(render: (user?: User) => ReactNode): QueryRenderers<User> {
  const without = (): ReactNode => render();
  return {
    renderSuccess: render,
    renderLoading: without,
    renderError: without,
    renderNotFound: without,
  };
}
