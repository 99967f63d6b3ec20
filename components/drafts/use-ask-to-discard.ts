import { usePageConfirm } from "@/components/ui/use-page-confirm";
import { getDrafts, getStatus } from "@/lib/drafts";

const DESCRIPTIONS = {
  unsaved: "What you typed has not been saved.",
  saving: "The save has not finished, and may be lost if you leave now.",
};

/**
 * Returns the function behind every Close and Cancel. It discards a draft, but asks first if there
 * is something to lose. It resolves with false if the user keeps editing.
 */
export function useAskToDiscard(): (key: string, signal?: AbortSignal) => Promise<boolean> {
  const confirm = usePageConfirm();

  return async function askToDiscard(key, signal) {
    const status = getStatus(getDrafts().getAll().get(key));
    if (status !== "clean") {
      const isConfirmed = await confirm({
        title: "Discard your changes?",
        description: DESCRIPTIONS[status],
        confirmLabel: "Discard",
        cancelLabel: "Keep editing",
        signal,
      });
      if (!isConfirmed) return false;
    }
    getDrafts().discard(key);
    return true;
  };
}
