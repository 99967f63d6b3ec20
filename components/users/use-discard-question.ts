import { useConfirm } from "@/hooks/use-confirm";
import type { CanClose } from "@/hooks/use-panel";

const DESCRIPTIONS = {
  unsaved: "What you typed has not been saved.",
  saving: "The save has not finished, and may be lost if you leave now.",
};

/** A `canClose` for a panel that frames a form: it asks only when there is something to lose. */
export function useDiscardQuestion(): CanClose {
  const confirm = useConfirm();
  return ({ status, signal }) =>
    status === "clean" ||
    confirm({
      title: "Discard your changes?",
      description: DESCRIPTIONS[status],
      confirmLabel: "Discard",
      cancelLabel: "Keep editing",
      signal,
    });
}
