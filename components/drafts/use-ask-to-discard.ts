import { usePageConfirm } from "@/hooks/page-confirm/use-page-confirm";
import { useDrafts } from "./drafts-context";

/**
 * Returns the function behind every Close and Cancel. It discards a draft, but asks first if there
 * is something to lose. It resolves with false if the user keeps editing.
 */
export function useAskToDiscard(): (key: string, signal?: AbortSignal) => Promise<boolean> {
  const drafts = useDrafts();
  const confirm = usePageConfirm();

  return async function askToDiscard(key, signal) {
    const status = drafts.getStatus(key);
    // A save cannot be taken back. It goes on with its draft, and the status area tells how it ends.
    if (status === "saving") return true;
    if (status === "unsaved") {
      const isConfirmed = await confirm({
        title: "Discard your changes?",
        description: "They have not been saved.",
        confirmLabel: "Discard",
        cancelLabel: "Keep editing",
        signal,
      });
      if (!isConfirmed) return false;
    }
    drafts.discard(key);
    return true;
  };
}
