import { useEffect } from "react";
import { useConfirm } from "@/hooks/use-confirm";

/**
 * While `isDirty`, the browser asks before a reload or a closed tab. Returns a function that asks
 * the same before you navigate inside the app.
 */
export function useLeaveGuard(isDirty: boolean): () => Promise<boolean> {
  const confirm = useConfirm();

  useEffect(() => {
    if (!isDirty) return;
    function ask(event: BeforeUnloadEvent): void {
      event.preventDefault();
      // Chrome and Edge before 119 ask only if this is set.
      event.returnValue = true;
    }
    window.addEventListener("beforeunload", ask);
    return () => window.removeEventListener("beforeunload", ask);
  }, [isDirty]);

  return async function canLeave() {
    if (!isDirty) return true;
    return confirm({ title: "Leave without saving?", confirmLabel: "Leave", cancelLabel: "Stay" });
  };
}
