"use client";

import { useRouter } from "next/navigation";
import { useEffect } from "react";
import { isFromEarlierDocument } from "@/lib/history/mark-entries";
import { listen } from "@/lib/hookboard/listen";

/**
 * Works around a bug in Next.js 16.5. An entry that `history.pushState` made before a reload holds
 * another search than its URL, and once Next.js has restored it, that page cannot show again. So
 * Back to such an entry navigates to its URL instead. This and `markEntries` can go when the tests
 * of Back after a reload, in e2e/history.spec.ts, pass without them.
 */
export function BackAfterReload(): null {
  const router = useRouter();
  useEffect(() => {
    function popstate(event: PopStateEvent): void {
      if (!isFromEarlierDocument(event.state)) return;
      // Next.js ignores an event that has no state. Other listeners still have to hear it.
      Object.defineProperty(event, "state", { value: null });
      router.replace(location.href, { scroll: false });
    }
    return listen(window, { popstate }, { capture: true });
  }, [router]);
  return null;
}
