import { usePathname } from "next/navigation";
import { useEffect, useEffectEvent, useLayoutEffect } from "react";
import { listen } from "@/lib/hookboard/listen";

/**
 * Calls `callback` when the user goes to another page, or Back or Forward to another view of this
 * one. Use it to close a panel or a menu: Next.js keeps a layout, and only hides a page.
 * StrictMode also calls it on mount, so use it in a component that mounts with the panel closed.
 */
export function useOnLeave(callback: () => void): void {
  const pathname = usePathname();
  const onLeave = useEffectEvent(callback);
  // Before the new page is painted, or this would close what the user has just opened there.
  useLayoutEffect(() => () => onLeave(), [pathname]);
  useEffect(() => listen(window, { popstate: () => onLeave() }), []);
}
