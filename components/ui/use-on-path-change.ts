import { usePathname } from "next/navigation";
import { useEffect, useEffectEvent } from "react";

/**
 * Calls `callback` when the user leaves the page, from a component in a layout, which stays. Inside
 * a page, an effect's cleanup is enough: it runs when Next.js hides that page.
 */
export function useOnPathChange(callback: () => void): void {
  const pathname = usePathname();
  const onLeave = useEffectEvent(callback);
  useEffect(() => () => onLeave(), [pathname]);
}
