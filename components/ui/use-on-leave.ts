import { usePathname } from "next/navigation";
import { useEffect, useEffectEvent } from "react";
import { listen } from "@/lib/hookboard/listen";

/**
 * Calls `callback` when the user goes to another page, or Back or Forward to another view of this
 * one. Use it to close a panel or a menu: Next.js keeps a layout, and only hides a page.
 */
export function useOnLeave(callback: () => void): void {
  const pathname = usePathname();
  const onLeave = useEffectEvent(callback);
  useEffect(() => () => onLeave(), [pathname]);
  useEffect(() => listen(window, { popstate: () => onLeave() }), []);
}
