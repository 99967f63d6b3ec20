import { useEffect, useRef } from "react";
import type { WidgetId } from "@/components/xray/widgets";

export interface Counts {
  commits: number;
  mounts: number;
}

/** Since the page loaded. Kept outside React, so that counting causes no render. */
export const counts = new Map<WidgetId, Counts>();

/** Fires "count" after each change. */
export const probeEvents = new EventTarget();

/** Counts the commits and mounts of the component that calls it, for X-ray to show. */
export function useProbe(widget: WidgetId): void {
  // A ref outlives StrictMode's second run of effects, and a page that is hidden and shown again.
  const hasMounted = useRef(false);
  useEffect(() => {
    const { commits = 0, mounts = 0 } = counts.get(widget) ?? {};
    counts.set(widget, { commits: commits + 1, mounts: mounts + (hasMounted.current ? 0 : 1) });
    hasMounted.current = true;
    probeEvents.dispatchEvent(new Event("count"));
  });
}
